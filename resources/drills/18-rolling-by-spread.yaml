title: {en: Rolling by spread, ja: 限月間スプレッドでのロール}
briefing:
  en: To keep a position beyond its month, close it and open the same in a later month. A calendar spread does both in one trade. By JPX's published notes, buying an index spread buys the far month and sells the near one. Kitahama assumes that its price is the far month's less the near month's, and may be negative. The position is the firm's own.
  ja: 建玉を限月の先まで持ち越すには、期近を決済して期先で建て直します。限月間スプレッドなら一度の取引で両方を行えます。JPX の公表情報によれば、指数先物のスプレッドの買いは期先の買いと期近の売りです。値段は期先から期近を引いた値（Kitahama の仮定）で、マイナスにもなります。建玉は自己のものです。
skills: [contracts]
values:
  ref: {from: 64000, to: 66000, step: 10}
  gap: {from: -180, to: -120, step: 10}
  qty: {from: 5, to: 20}
  position:
    - {side: buy, other: sell, net: $qty, held: long, held_ja: 買建玉, price: $(gap + 1)}
    - {side: sell, other: buy, net: $(-qty), held: short, held_ja: 売建玉, price: $gap}
start: 2027-03-08 10:00
crowd_model: 3
contract: NK225F-202703/202706
reference: {NK225F-202703: $ref, NK225F-202706: $(ref + gap)}
steps:
  - {do: order, by: MAKER2, symbol: NK225F-202703, side: $other, qty: $qty, price: $ref}
  - {do: order, symbol: NK225F-202703, side: $side, qty: $qty, price: $ref}
  - {book: NK225F-202703/202706, bid: $gap, bids: [150, 320, 210], asks: [180, 260, 340]}
tasks:
  - ask:
      en: What do you get if you sell the March/June spread in Nikkei 225 Futures?
      ja: 日経225先物の 3月限/6月限スプレッドを売ると、どうなりますか。
    choices:
      - {en: "March sold, June bought", ja: 3月限の売りと 6月限の買い}
      - {en: "March bought, June sold", ja: 3月限の買いと 6月限の売り}
      - {en: Both months bought, ja: 両限月の買い}
    answer: 2
    hints:
      - {en: The side of an index spread is the side of its far month., ja: 指数先物のスプレッドの売買は、期先の売買と同じ向きです。}
    lesson:
      en: Take care with JGB futures, where buying the spread buys the near month.
      ja: 国債先物では逆に、スプレッドの買いが期近の買いになるので注意してください。
    published: BR 17(2)
  - say:
      en: You are $held $qty lots of March, which expires this week. Roll it all into June now, at the spread's best price.
      ja: 今週が最終売買の 3月限に $qty 枚の$held_jaがあります。スプレッドの最良気配で、すべてを 6月限にロールしてください。
    goals:
      - {want: fill, side: $side, qty: $qty, price: $price, account: own}
    answer:
      - {do: order, side: $side, qty: $qty, price: $price}
    then:
      - {show: position, symbol: NK225F-202703}
      - {expect: position, net: 0}
      - {show: position, symbol: NK225F-202706}
      - {expect: position, net: $net}
    skills: [contracts, expiry]
    hints:
      - {en: You want to end up $held June., ja: 6月限の$held_jaが残るようにします。}
      - {en: Mind the minus sign. The price is $price., ja: マイナスの符号に注意してください。値段は $price 円です。}
    lesson:
      en: One spread trade made two legs. Under Positions, March is flat and you are $held $qty lots of June.
      ja: 一つのスプレッド約定から二つの約定が生まれました。建玉一覧では 3月限がなくなり、6月限が $qty 枚の$held_jaになっています。
    rule: BR 17(1)
