title: {en: Options, ja: オプション}
briefing:
  en: An option is named by its month, by call or put, and by its strike, as in NK225E-202701-C-65000. Its price is the premium. Here you must find each contract yourself. Both orders are for the firm's own account.
  ja: オプションの銘柄は、NK225E-202701-C-65000 のように、限月、コール・プットの別、権利行使価格で決まります。値段はプレミアムです。ここでは銘柄を自分で選びます。注文はどちらも自己です。
skills: [contracts]
values:
  high: {from: 65500, to: 66500, step: 250}
  low: {from: 60000, to: 61000, step: 250}
  call: NK225E-202701-C-$high
  put: NK225E-202701-P-$low
  dear: {from: 1100, to: 1400, step: 5}
  cheap: {from: 210, to: 280}
  qty: {from: 2, to: 9}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
index: {NK225: 65000}
reference: {$call: $dear, $put: $cheap}
steps:
  - {book: $call, bid: $(dear - 10), bids: [12, 20, 15], ask: $dear, asks: [14, 22, 30]}
  - {book: $put, bid: $(cheap - 3), bids: [25, 40, 32], ask: $(cheap + 2), asks: [18, 35, 27]}
tasks:
  - say:
      en: Buy $qty lots of January 2027 Nikkei 225 calls, strike $high, at once and for no more than $dear.
      ja: 日経225オプション 2027年1月限、権利行使価格 $high 円のコールを、$dear 円以下で $qty 枚すぐに買ってください。
    goals:
      - {want: fill, symbol: $call, side: buy, qty: $qty, price: $dear, account: own}
    answer:
      - {do: order, symbol: $call, side: buy, qty: $qty, price: $dear}
    hints:
      - {en: The contract is $call., ja: 銘柄は $call です。}
    lesson:
      en: A call pays out when the index ends above its strike. Its buyer can lose no more than the premium.
      ja: コールは、指数が権利行使価格を上回って満期を迎えると価値を持ちます。買い方の損失はプレミアムが上限です。
  - contract: $call
    ask:
      en: How many yen of premium would $(qty + 10) of those calls cost at $dear?
      ja: このコールを $dear 円で $(qty + 10) 枚買うと、支払うプレミアムは合計何円ですか。
    answer: $((qty + 10) * dear * 1000)
    either_sign: true
    hints:
      - {en: "One lot is 1,000 times the price.", ja: "1 枚は値段の 1,000 倍です。"}
    lesson:
      en: $dear × 1,000 × $(qty + 10) is $((qty + 10) * dear * 1000) yen. For mini options the multiplier is 100.
      ja: $dear × 1,000 × $(qty + 10) で $((qty + 10) * dear * 1000) 円です。ミニオプションの乗数は 100 です。
    rule: BR 14(3)
  - say:
      en: Offer $qty lots of January puts, strike $low, one tick below their best offer, GFD.
      ja: 1月限、権利行使価格 $low 円のプットを $qty 枚、最良売気配の 1 ティック下で、GFD の売り注文を出してください。
    goals:
      - {want: order, symbol: $put, side: sell, qty: $qty, price: $(cheap + 1), tif: GFD, account: own}
    answer:
      - {do: order, symbol: $put, side: sell, qty: $qty, price: $(cheap + 1)}
    working:
      en: The best offer is $(cheap + 2) and the tick 1 yen, so the price is $(cheap + 1).
      ja: 最良売気配は $(cheap + 2) 円、呼値の単位は 1 円なので、$(cheap + 1) 円です。
    hints:
      - {en: The contract is $put., ja: 銘柄は $put です。}
      - {en: "Up to 300 yen, the tick is 1 yen.", ja: 300 円以下の呼値の単位は 1 円です。}
    lesson:
      en: This option's tick depends on its price. It is 1 yen up to 300, and 5 yen above that.
      ja: このオプションの呼値の単位は値段によって変わり、300 円以下は 1 円、300 円超は 5 円です。
    rule: BR 26(9)
