title: {en: "Itayose: the least imbalance", ja: 板寄せ：最小不均衡数量}
briefing:
  en: Several prices may trade the same, largest volume. Step 3 then keeps those with the least imbalance, which is the difference between supply and demand at the price.
  ja: 約定数量が最大となる値段が複数ある場合、第3段階で不均衡数量（その値段での売り累計と買い累計の差）が最小の値段に絞ります。
skills: [auctions]
values:
  low: {from: 64000, to: 66000, step: 10}
  lots: {from: 15, to: 30}
  few: {from: 2, to: 5}
  many: {from: 7, to: 12}
  shape:
    - {sellers: $few, buyers: $many, open: $(low + 10)}
    - {sellers: $many, buyers: $few, open: $low}
start: 2026-12-21 08:30
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $low}
tasks:
  - ask:
      en: In this book $lots lots could trade at $low or at $(low + 10). How many lots is the imbalance at $low?
      ja: 次の板では、$low 円でも $(low + 10) 円でも $lots 枚が約定できます。$low 円での不均衡数量は何枚ですか。
    paper: &book {book: NK225F-202703, ask: $low, asks: [$lots, $sellers, 15], bid: $(low + 10), bids: [$lots, $buyers, 12]}
    answer: $buyers
    either_sign: true
    hints:
      - {en: "Take the bids at $low and above, less the offers at $low and below.", ja: $low 円以上の買い累計から、$low 円以下の売り累計を引きます。}
    lesson:
      en: Demand is $(lots + buyers) and supply $lots, which leaves $buyers lots of buying.
      ja: 買い累計 $(lots + buyers) 枚に対し売り累計は $lots 枚で、$buyers 枚の買い越しです。
    rule: BR 24(3)(3)
  - ask: {en: At what price will it open?, ja: この板はいくらで寄り付きますか。}
    paper: *book
    answer: $open
    then:
      - *book
      - {do: clock, to: 2026-12-21 08:45}
      - {expect: auction, price: $open, qty: $lots}
    working:
      en: At $low, demand of $(lots + buyers) less supply of $lots leaves $buyers. At $(low + 10), supply of $(lots + sellers) less demand of $lots leaves $sellers. The smaller is at $open.
      ja: $low 円では買い累計 $(lots + buyers) 枚 − 売り累計 $lots 枚 = $buyers 枚、$(low + 10) 円では売り累計 $(lots + sellers) 枚 − 買い累計 $lots 枚 = $sellers 枚です。小さいのは $open 円です。
    hints:
      - {en: "Work out the imbalance at $(low + 10) too, and compare.", ja: $(low + 10) 円の不均衡数量も求めて比べます。}
    lesson:
      en: It opened at $open, where the imbalance is $few lots against $many. Select the auction under Messages to see the steps.
      ja: 不均衡数量が $many 枚ではなく $few 枚となる $open 円で寄り付きました。メッセージで板寄せを選ぶと、各段階を確認できます。
    rule: BR 24(3)(3)
