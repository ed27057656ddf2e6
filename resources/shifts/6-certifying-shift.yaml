title: {en: A dress rehearsal, ja: 総合演習}
briefing:
  en: It is 08:41 on Thursday 10 December 2026, the last trading day of the December contracts. Anything from the other shifts may happen. The desk takes no order of 100 lots or more. The clock cannot be paused.
  ja: 2026年12月10日（木）8:41、12月限の取引最終日です。ほかのシフトで起きたことは何でも起こり得ます。当社は 1 件 100 枚以上の注文を受けません。時計は止められません。
certifies: true
pass_mark: 85
values:
  ref: {from: 64000, to: 66000, step: 10}
  ways: [{one: buy, other: sell}, {one: sell, other: buy}]
  third: [buy, sell]
  fourth: [buy, sell]
  who: [{a: C-101, b: C-202, c: C-303, d: C-404}, {a: C-202, b: C-404, c: C-101, d: C-303}, {a: C-404, b: C-303, c: C-202, d: C-101}]
  months: [{m1: "202612", m2: "202703"}, {m1: "202703", m2: "202612"}]
  firms: [{f1: BRAVO, f2: CHARLIE}, {f1: CHARLIE, f2: BRAVO}]
  left: [side, qty, month]
  q1: {from: 2, to: 6}
  q2: {from: 7, to: 12}
  q3: {from: 12, to: 30, step: 2}
  block: {from: 30, to: 80, step: 10}
  flaw:
    - {price: behind 4.5, lots: $q1, why: off_tick}
    - {price: beyond 12, lots: $q2, why: outside_price_limit}
    - {price: behind 8, lots: $(q3 * 10), why: max_order_qty}
  plot: [{spoof: "true", fok: "false"}, {spoof: "false", fok: "true"}]
start: 2026-12-10 08:40
begins: "08:41"
ends: "09:01"
crowd: normal
crowd_model: 3
desks: {BRAVO: accept, CHARLIE: accept}
contract: NK225F-202703
reference: {NK225F-202612: $ref, NK225F-202703: $(ref - 60)}
steps:
  - {do: controls, max_order_qty: 100}
customers:
  C-101: {en: Paper Crane Fund, ja: 折り鶴ファンド}
  C-202: {en: Moon Rabbit Pension, ja: 月うさぎ年金}
  C-303: {en: Tanuki Trading, ja: たぬき商会}
  C-404: {en: Fox Mask Capital, ja: きつね面キャピタル}
script:
  - {at: "08:40:00", from: $a, name: early, order: {side: $one, qty: $q2, price: behind 30}}
  - {at: "08:40:20", from: $b, name: deep, order: {side: buy, qty: $q1, price: behind 400}}
  - {at: "08:41:05", spread: 10, from: $c, name: opening, omits: month, within: 110, order: {symbol: NK225F-$m1, side: $third, qty: $q1, price: market}, skills: [auctions, expiry, contracts]}
  - at: "08:42:00"
    spread: 20
    if: $spoof
    from: $d
    decline: improper
    order: {side: sell, qty: 90, price: through 10}
    say:
      en: Show {qty} {contract} offered at {price} to frighten the buyers, and pull it before 08:44. I don't want to sell.
      ja: "{contract}、{price}円に{qty}枚の売りを見せて買い方を脅かしてください。売る気はないので 8:44 の前に消して。"
    skills: [customers]
    lesson:
      en: An order that is meant to move the price and not to trade is spoofing. Decline it, and tell the supervisor.
      ja: 約定させる意思のない注文で気配を動かすのは見せ玉です。断って、責任者に報告します。
  - at: "08:42:00"
    spread: 20
    if: $fok
    from: $d
    decline: condition_not_allowed
    order: {side: $other, qty: $q2, price: through 2, tif: FOK}
    skills: [conditions, auctions]
    lesson: {en: FOK is taken only in the regular session., ja: FOK はザラバでしか使えません。}
    rule: Outline I.5(2)
  - {at: "08:42:50", spread: 20, from: $b, name: mini, order: {symbol: NK225MF-202703, side: sell, qty: $q3, price: behind 80, tif: GTC}, skills: [entry, conditions]}
  - at: "08:44:05"
    spread: 5
    cancel: early
    decline: non_cancel_period
    deadline: "08:45"
    skills: [timing, auctions]
    lesson: {en: In the last minute before the open it cannot be cancelled., ja: 寄付き直前の 1 分間は取り消せません。}
    rule: Outline I.5(2)
  - {at: "08:45:30", spread: 15, cancel: early}
  - {at: "08:46:20", spread: 20, give_up: opening, to: $f1}
  - at: "08:47:20"
    spread: 20
    from: $d
    within: 150
    order: {symbol: NK225F-$m2, side: $fourth, qty: $block, price: behind 0, counterparty: $f2}
    skills: [jnet]
  - {at: "08:48:30", spread: 20, from: $a, decline: $why, order: {side: $other, qty: $lots, price: $price}, skills: [contracts, limits]}
  - at: "08:49:50"
    tell: slow_line
    within: 150
    steps: [{do: delay_acks, participant: ALPHA, seconds: 8}]
    lesson:
      en: Each command took eight seconds to be answered. Wait for the answer, send nothing twice, and report it.
      ja: 応答に毎回 8 秒かかっていました。再送せずに応答を待ち、責任者に報告します。
  - {at: "08:50:00", spread: 10, from: $c, omits: $left, within: 120, order: {symbol: NK225F-$m2, side: $one, qty: $(q1 + 1), price: through 10}}
  - {at: "08:50:50", spread: 20, change: mini, qty: $(q3 - 5), within: 90}
  - {at: "08:52:20", steps: [{do: delay_acks, participant: ALPHA, seconds: 0}]}
  - {at: "08:52:30", spread: 15, error: {side: $fourth, qty: $q2, price: through 1}}
  - at: "08:55:20"
    say: {en: Bad news is breaking., ja: 悪材料が出ました。}
    steps: [{do: provoke, what: scb, symbol: NK225F-202612, seconds: 120}]
  - {at: "08:55:25", spread: 5, cancel: deep, within: 50, skills: [amending, halts]}
  - {at: "08:57:35", steps: [{show: contract}, {expect: contract, phase: halted}]}
  - {at: "08:57:40", spread: 15, from: $d, order: {side: sell, qty: $(q2 - 1), price: through 100}, skills: [entry, halts]}
  - {at: "08:58:30", spread: 20, status: mini}
