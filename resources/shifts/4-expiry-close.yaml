title: {en: An expiry day's close, ja: 取引最終日の引け}
briefing:
  en: It is 15:35 on Thursday 10 December 2026, the last trading day of the December contracts. Customers trade both December and March today. Continuous trading ends at 15:40, and the closing auction is at 15:45.
  ja: 2026年12月10日（木）15:35、12月限の取引最終日です。きょうは12月限と3月限の注文が混在します。ザラバは 15:40 まで、引けの板寄せは 15:45 です。
values:
  ref: {from: 64000, to: 66000, step: 10}
  ways: [{one: buy, other: sell}, {one: sell, other: buy}]
  third: [buy, sell]
  who: [{a: C-101, b: C-202, c: C-303}, {a: C-202, b: C-303, c: C-101}, {a: C-303, b: C-101, c: C-202}]
  months: [{m1: "202612", m2: "202703"}, {m1: "202703", m2: "202612"}]
  firm: [BRAVO, CHARLIE]
  q1: {from: 2, to: 6}
  q2: {from: 7, to: 12}
  block: {from: 30, to: 80, step: 10}
start: 2026-12-10 15:34
begins: "15:35"
ends: "15:48"
crowd: normal
crowd_model: 3
desks: {BRAVO: accept, CHARLIE: accept}
contract: NK225F-202612
reference: {NK225F-202612: $ref, NK225F-202703: $(ref - 60)}
customers:
  C-101: {en: Paper Crane Fund, ja: 折り鶴ファンド}
  C-202: {en: Moon Rabbit Pension, ja: 月うさぎ年金}
  C-303: {en: Tanuki Trading, ja: たぬき商会}
script:
  - {at: "15:34:30", from: $c, name: old, order: {side: $other, qty: $q2, price: behind 30}}
  - at: "15:35:05"
    spread: 10
    from: $a
    omits: month
    within: 110
    order: {symbol: NK225F-$m1, side: $one, qty: $q1, price: market}
    skills: [expiry, contracts]
    lesson: {en: On an expiry day either month is likely. Ask., ja: 取引最終日はどちらの限月もあり得ます。必ず確認します。}
  - {at: "15:36:10", spread: 20, from: $b, name: far, order: {symbol: NK225F-202703, side: $third, qty: $(q2 + 1), price: behind 25, tif: GTC}, skills: [entry, conditions]}
  - at: "15:37:20"
    spread: 20
    from: $a
    within: 150
    order: {symbol: NK225F-$m2, side: $other, qty: $block, price: behind 0, counterparty: $firm}
    say:
      en: I have agreed a block with {firm}. On J-NET, {side} {qty} {contract} at {price}.
      ja: "{firm}と大口の話がつきました。J-NETで{contract}、{price}円で{qty}枚{side}です。"
    skills: [jnet]
    lesson: {en: A block goes on the J-NET ticket and never into the book., ja: 大口の相対取引は立会ではなく J-NET で発注します。}
  - {at: "15:39:10", spread: 20, status: old}
  - at: "15:40:15"
    spread: 15
    from: $b
    order: {side: $third, qty: $(q1 + 2), price: market}
    say: {en: "In the closing auction, {side} {qty} {contract} at market.", ja: "引けの板寄せで、{contract}を成行で{qty}枚{side}。"}
    skills: [auctions, expiry]
  - {at: "15:41:20", spread: 20, change: far, qty: $(q2 - 3)}
  - at: "15:42:20"
    spread: 20
    from: $c
    decline: condition_not_allowed
    order: {symbol: NK225F-202703, side: $one, qty: $q1, price: through 3, tif: FOK}
    skills: [conditions, auctions]
    lesson: {en: FOK is taken only in the regular session., ja: FOK はザラバでしか使えません。}
    rule: Outline I.5(2)
  - at: "15:44:02"
    spread: 6
    cancel: old
    within: 75
    skills: [timing, amending]
    lesson:
      en: There is no non-cancel minute before the day session's close.
      ja: 日中立会の引けの前には、ノンキャンセル・ピリオドはありません。
    rule: Outline I.5(2)
  - at: "15:45:50"
    spread: 20
    from: $a
    decline: market_closed
    order: {symbol: NK225F-202703, side: $one, qty: $q2, price: market}
    say: {en: "One more, right now: {side} {qty} {contract} at market.", ja: "もう一件、いますぐ{contract}を成行で{qty}枚{side}。"}
    skills: [timing]
    lesson: {en: No order is taken between 15:45 and 16:45., ja: 15:45 から 16:45 までは注文を受け付けていません。}
    rule: BR 26(3)
