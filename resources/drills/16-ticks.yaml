title: {en: Ticks across products, ja: 商品ごとの呼値の単位}
briefing:
  en: A price must be a multiple of its product's tick. When a customer's limit falls between two ticks, round it in the customer's favour, which is down for a buyer and up for a seller. All the orders here are GFD, for customer C-101.
  ja: 値段は、商品ごとの呼値の単位の整数倍でなければなりません。顧客の限度が呼値の間にあるときは、限度を超えないよう、買いは切り下げ、売りは切り上げます。ここでの注文はすべて顧客 C-101 の委託注文で、GFD です。
skills: [contracts]
values:
  ref: {from: 64000, to: 66000, step: 10}
  topix: {from: 4050, to: 4110}
  jgb: {from: 131.50, to: 132.50, step: 0.01}
  qty: {from: 2, to: 9}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225MF-202703
reference: {NK225F-202703: $ref, NK225MF-202703: $ref, TOPIXF-202703: $topix, JGBLF-202703: $jgb}
steps:
  - {book: NK225MF-202703, bid: $ref, bids: [80, 120, 95, 140], asks: [60, 110, 130, 90]}
  - {book: TOPIXF-202703, bid: $topix, bids: [18, 22, 35, 14], asks: [16, 31, 23, 19]}
  - {book: JGBLF-202703, bid: $jgb, bids: [45, 62, 38, 51], asks: [36, 57, 49, 70]}
tasks:
  - say:
      en: For customer C-101, bid for $qty Nikkei 225 mini at the highest price that is not above $(ref - 12).
      ja: 顧客 C-101 の注文です。日経225mini を $qty 枚、$(ref - 12) 円を超えない最も高い値段で買い注文を出してください。
    goals:
      - {want: order, side: buy, qty: $qty, price: $(ref - 15), tif: GFD, account: customer, customer: C-101}
    answer:
      - {do: order, side: buy, qty: $qty, price: $(ref - 15), account: customer, customer: C-101}
    working:
      en: In steps of 5, $(ref - 12) lies between $(ref - 15) and $(ref - 10). A buyer's limit is rounded down.
      ja: 5 円刻みでは、$(ref - 12) 円は $(ref - 15) 円と $(ref - 10) 円の間です。買いの限度は切り下げます。
    hints:
      - {en: The mini's tick is 5 yen., ja: mini の呼値の単位は 5 円です。}
    lesson:
      en: The mini and the micro move in 5 yen, and the large contract in 10.
      ja: mini とマイクロの呼値の単位は 5 円、ラージは 10 円です。
    rule: BR 26(9)
  - contract: TOPIXF-202703
    say:
      en: For customer C-101, offer $qty TOPIX Futures at the lowest price that is not below $(topix + 1.2).
      ja: 顧客 C-101 の注文です。TOPIX 先物を $qty 枚、$(topix + 1.2) ポイントを下回らない最も安い値段で売り注文を出してください。
    goals:
      - {want: order, side: sell, qty: $qty, price: $(topix + 1.5), tif: GFD, account: customer, customer: C-101}
    answer:
      - {do: order, side: sell, qty: $qty, price: $(topix + 1.5), account: customer, customer: C-101}
    working:
      en: In steps of 0.5, $(topix + 1.2) lies between $(topix + 1) and $(topix + 1.5). A seller's limit is rounded up.
      ja: 0.5 刻みでは、$(topix + 1.2) は $(topix + 1) と $(topix + 1.5) の間です。売りの限度は切り上げます。
    hints:
      - {en: The tick is 0.5 points., ja: 呼値の単位は 0.5 ポイントです。}
    lesson:
      en: TOPIX Futures move in 0.5 points, and mini-TOPIX in 0.25.
      ja: TOPIX 先物の呼値の単位は 0.5 ポイント、ミニ TOPIX 先物は 0.25 ポイントです。
    rule: BR 26(9)
  - contract: JGBLF-202703
    say:
      en: For customer C-101, bid for $qty 10-year JGB Futures three ticks below the best bid.
      ja: 顧客 C-101 の注文です。長期国債先物を $qty 枚、最良買気配の 3 ティック下で買い注文を出してください。
    goals:
      - {want: order, side: buy, qty: $qty, price: $(jgb - 0.03), tif: GFD, account: customer, customer: C-101}
    answer:
      - {do: order, side: buy, qty: $qty, price: $(jgb - 0.03), account: customer, customer: C-101}
    working:
      en: $jgb − 3 × 0.01 = $(jgb - 0.03).
      ja: $jgb − 3 × 0.01 = $(jgb - 0.03) 円です。
    hints:
      - {en: "The tick is 0.01 yen, and the best bid is $jgb.", ja: 呼値の単位は 1 銭で、最良買気配は $jgb 円です。}
    lesson:
      en: The price is for 100 yen of face value, and one lot is 100 million yen of it.
      ja: 値段は額面 100 円あたりで、1 枚は額面 1 億円です。
    rule: BR 26(9), 29
  - contract: JGBLF-202703
    ask:
      en: How many yen is one tick worth on those $qty lots?
      ja: その $qty 枚では、1 ティックは何円に相当しますか。
    answer: $(qty * 10000)
    working:
      en: 100,000,000 × 0.01 ÷ 100 = 10,000 yen a lot, and 10,000 × $qty = $(qty * 10000).
      ja: 1 枚あたり 1 億円 × 0.01 ÷ 100 = 10,000 円で、10,000 × $qty = $(qty * 10000) 円です。
    hints:
      - {en: "One tick is 0.01 yen in every 100, on 100 million yen a lot.", ja: 1 枚は額面 1 億円で、1 ティックは 100 円につき 1 銭です。}
    lesson:
      en: A tick is 10,000 yen a lot, as it is in Nikkei 225 Futures.
      ja: 1 ティックは 1 枚あたり 1 万円で、日経225先物と同じです。
    rule: BR 26(9), 29
