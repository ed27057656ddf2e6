title: {en: Rolling by a calendar spread, ja: 限月間スプレッドでのロール}
briefing:
  en: In the week before the SQ, a long position moves from March to June in one trade.
  ja: SQ の週に、買建玉を一度の取引で 3月限から 6月限へ移します。
start: 2027-03-08 10:00
contract: NK225F-202703
reference: {NK225F-202703: 65000, NK225F-202706: 64850}
steps:
  - {do: order, by: MAKER2, side: sell, qty: 200, price: 65000}
  - {do: order, side: buy, qty: 200, price: 65000}
  - {book: NK225F-202703, bid: 65000, bids: [44, 62, 81, 78], asks: [32, 55, 69, 93]}
  - {book: NK225F-202706, bid: 64840, ask: 64860, bids: [12, 18, 25, 20], asks: [10, 15, 22, 30]}
  - {book: NK225F-202703/202706, bid: -151, bids: [850, 1320, 910], asks: [780, 1260, 940]}
scenes:
  - light: positions
    picture: [ladder, positions]
    say:
      en: ALPHA is long 200 lots of March, whose last trading day is Thursday. It wants to stay long.
      ja: ALPHA は 3月限の買建玉を 200 枚持っています。取引最終日は木曜日ですが、買い持ちは続けたいと考えています。
  - light: ladder
    picture: [ladder, positions]
    contract: NK225F-202706
    say:
      en: It could sell March and then buy June. But June offers only 77 lots, and the market could move between the two orders.
      ja: 3月限を売ってから 6月限を買うこともできます。しかし 6月限の売りは 77 枚しかなく、二つの注文の間に相場が動くおそれもあります。
  - light: ladder
    picture: spread
    contract: NK225F-202703/202706
    say:
      en: The spread has a book of its own, with a tick of 1 yen. Buying it buys June and sells March. Kitahama assumes that its price is June's less March's, so here it is negative.
      ja: スプレッドには専用の板があり、呼値の単位は 1 円です。買いは 6月限の買いと 3月限の売りです。値段は 6月限から 3月限を引いた値（Kitahama の仮定）で、ここではマイナスです。
  - light: fills
    picture: spread
    contract: NK225F-202703/202706
    steps:
      - {do: order, id: A1, side: buy, qty: 200, price: -150}
      - {expect: trade, kind: spread, price: -150, qty: 200}
      - {expect: trade, kind: leg, symbol: NK225F-202703, seller: ALPHA, price: 65000}
      - {expect: trade, kind: leg, symbol: NK225F-202706, buyer: ALPHA, price: 64850}
    say:
      en: ALPHA buys 200 at −150. That makes two trades at once, March sold at 65,000 and June bought at 64,850. Neither month's own book is touched.
      ja: ALPHA が −150 円で 200 枚を買います。3月限の売り（65,000 円）と 6月限の買い（64,850 円）が同時に成立します。各限月の板は動きません。
  - light: positions
    picture: [positions, fills]
    contract: NK225F-202706
    steps:
      - {show: position, symbol: NK225F-202703}
      - {expect: position, net: 0}
      - {show: position}
      - {expect: position, net: 200}
    say:
      en: March is flat, and ALPHA is long 200 lots of June. It was never out of the market, and never in it twice.
      ja: 3月限の建玉はなくなり、6月限の買建玉が 200 枚になりました。建玉が途切れることも、二重になることもありませんでした。
