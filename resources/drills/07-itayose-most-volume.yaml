title: {en: "Itayose: the most volume", ja: 板寄せ：最大約定数量}
briefing:
  en: Before the open, orders gather without trading. At 08:45 one auction, Itayose, trades them at a single price. Step 1 finds the prices at which anything can trade, and step 2 keeps those at which the most does. At each price, supply is every offer at or below it, demand is every bid at or above it, and the smaller of the two trades.
  ja: 寄付き前の注文は約定せずに集められ、8:45 に板寄せで単一の値段で約定します。第1段階で売買が成立する値段を挙げ、第2段階で約定数量が最大の値段に絞ります。各値段で、その値段以下の売り累計と、その値段以上の買い累計のうち、小さい方が約定数量です。
skills: [auctions]
values:
  low: {from: 64000, to: 66000, step: 10}
  k: {from: 4, to: 9}
  shape:
    - {a1: 2, a2: 4, a3: 6, a4: 4, b1: 1, b2: 2, b3: 5, b4: 6, v2: 6, v3: 3, open: $(low + 10)}
    - {a1: 1, a2: 2, a3: 5, a4: 6, b1: 2, b2: 4, b3: 6, b4: 4, v2: 3, v3: 6, open: $(low + 20)}
start: 2026-12-21 08:30
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $low}
tasks:
  - ask:
      en: Here is a book on paper. How many lots could trade at $low?
      ja: 次の板で、$low 円では何枚が約定できますか。
    paper: &book
      book: NK225F-202703
      ask: $low
      asks: [$(a1 * k), $(a2 * k), $(a3 * k), $(a4 * k)]
      bid: $(low + 30)
      bids: [$(b1 * k), $(b2 * k), $(b3 * k), $(b4 * k)]
    answer: $(a1 * k)
    hints:
      - {en: Every buyer here accepts $low. How many sellers do?, ja: 買い方は全員 $low 円で買えます。$low 円で売れる売り方は何枚ですか。}
    lesson:
      en: Demand is $(14 * k) lots and supply $(a1 * k), so $(a1 * k) could trade.
      ja: 買い累計は $(14 * k) 枚、売り累計は $(a1 * k) 枚なので、約定できるのは $(a1 * k) 枚です。
    rule: BR 24(3)(1)
  - ask: {en: At what price will this book open?, ja: この板はいくらで寄り付きますか。}
    paper: *book
    answer: $open
    then:
      - *book
      - {show: book}
      - {expect: book, indicative_price: $open, indicative_qty: $(6 * k)}
    working:
      en: The smaller of supply and demand is $(a1 * k) lots at $low, $(v2 * k) at $(low + 10), $(v3 * k) at $(low + 20) and $(b1 * k) at $(low + 30). The most is at $open.
      ja: 売り累計と買い累計の小さい方は、$low 円で $(a1 * k) 枚、$(low + 10) 円で $(v2 * k) 枚、$(low + 20) 円で $(v3 * k) 枚、$(low + 30) 円で $(b1 * k) 枚です。最大は $open 円です。
    hints:
      - {en: "Work out the volume at each of the four prices, and take the largest.", ja: 四つの値段それぞれの約定数量を求め、最大のものを選びます。}
    lesson:
      en: $(6 * k) lots trade at $open, more than at any other price. The orders are now in the ladder, which shows the same indicative price.
      ja: $open 円では $(6 * k) 枚が約定し、どの値段よりも多くなります。同じ注文を板に入れたので、予想約定値段を確かめてください。
    rule: BR 24(3)(2)
  - say:
      en: For the firm's own account, buy 2 lots at the open, whatever its price, ahead of every limit order.
      ja: 値段を問わず、どの指値注文よりも優先して、寄付きで自己の 2 枚を買ってください。
    goals:
      - {want: order, side: buy, qty: 2, price: market, tif: FAK, account: own}
    answer:
      - {do: order, id: mine, side: buy, qty: 2, price: market}
    then:
      - {do: clock, to: 2026-12-21 08:45}
      - {expect: trade, buy: mine, price: $open, kind: auction}
    hints:
      - {en: Send a market order with FAK. An auction takes no FOK., ja: FAK の成行注文を出します。板寄せでは FOK は使えません。}
    lesson:
      en: The market has opened. Your order was filled first, at the same $open as everybody else's.
      ja: 寄り付きました。あなたの注文は最優先で、他の注文と同じ $open 円で約定しました。
    rule: BR 23(2), 24(3)
