title: {en: A steady shift, ja: 落ち着いたシフト}
briefing:
  en: It is 12:40 on Tuesday 22 December 2026. Every sitting is drawn afresh, and the customers mostly write one at a time. The desk takes no order of 100 lots or more. The shift ends with a reconciliation and a handover.
  ja: 2026年12月22日（火）12:40 です。内容は毎回変わります。顧客の連絡は、たいてい一件ずつです。当社は 1 件 100 枚以上の注文を受けません。最後に照合と引継ぎがあります。
pressure: 1
values:
  ref: {from: 64000, to: 66000, step: 10}
start: 2026-12-21 15:38
begins: "12:40"
ends: "12:52:00"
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
  - {at: "12:50:10", reconcile: fills}
  - {at: "12:51:00", handover: working}
