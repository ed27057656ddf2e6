title: {en: The certifying shift, ja: 認定シフト}
briefing:
  en: It is 12:40 on Tuesday 22 December 2026. Anything may happen, read-backs and reports are typed, and the clock cannot be paused. Three passes in a row earn the certificate, and an attempt counts from Start. The desk takes no order of 100 lots or more. The shift ends with a reconciliation and a handover.
  ja: 2026年12月22日（火）12:40 です。何でも起こり得ます。復唱と出来連絡は入力式で、時計は止められません。3 回続けて合格すると修了証が発行されます。開始した時点で 1 回と数えます。当社は 1 件 100 枚以上の注文を受けません。最後に照合と引継ぎがあります。
pressure: 3
certifies: true
pass_mark: 85
max_loss: 5000000
values:
  ref: {from: 64000, to: 66000, step: 10}
start: 2026-12-21 15:38
begins: "12:40"
ends: "13:00:00"
crowd: normal
crowd_model: 3
desks: {BRAVO: accept, CHARLIE: accept}
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {do: controls, max_order_qty: 100}
customers:
  C-101: {en: Paper Crane Fund, ja: 折り鶴ファンド}
  C-202: {en: Moon Rabbit Pension, ja: 月うさぎ年金}
  C-303: {en: Tanuki Trading, ja: たぬき商会}
  C-404: {en: Fox Mask Capital, ja: きつね面キャピタル}
script:
  - {at: "12:58:10", reconcile: fills}
  - {at: "12:59:00", handover: working}
