title: {en: Market orders, ja: 成行注文}
briefing:
  en: A market order names no price. It goes before every limit order and takes whatever the book offers, which in a thin book can be far from the last price. Your orders are for the firm's own account.
  ja: 成行注文は値段を指定しません。すべての指値注文に優先し、板にある注文と順に約定するため、板が薄いと直近の値段から大きく離れることがあります。注文はすべて自己です。
skills: [conditions, book]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 3, to: 8}
start: 2026-12-21 10:30
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31], asks: [12, 25, 19]}
tasks:
  - say: {en: Buy $qty lots with a market order., ja: 成行で $qty 枚買ってください。}
    goals:
      - {want: order, side: buy, qty: $qty, price: market, account: own}
    answer:
      - {do: order, side: buy, qty: $qty, price: market}
      - {expect: trade, price: $(ref + 10)}
    hints:
      - {en: "In the ticket choose Market, with FAK or FOK.", ja: 注文画面で成行を選び、FAK か FOK を付けます。}
    lesson:
      en: A market order cannot be GFD, GTD or GTC, so in the regular session it never rests.
      ja: 成行注文には GFD・GTD・GTC を付けられないため、ザラバで板に残ることはありません。
    rule: Outline I.5(2)
  - steps:
      - &thin {book: NK225F-202703, bid: $ref, bids: [2, 0, 0, $qty, 0, 0, 0, 20], asks: [9, 25, 19]}
    ask:
      en: The bids have thinned. At what price would the last lot of a market order to sell $(qty + 5) trade?
      ja: 買い板が薄くなりました。$(qty + 5) 枚の成行売りを出すと、最後の 1 枚はいくらで約定しますか。
    answer: $(ref - 70)
    then:
      - {do: order, by: MAKER2, side: sell, qty: $(qty + 5), price: market}
      - {expect: trade, price: $(ref - 70), qty: 3}
    working:
      en: 2 lots trade at $ref and $qty at $(ref - 30), which makes $(qty + 2). The last 3 of the $(qty + 5) reach the next bid, $(ref - 70).
      ja: $ref 円で 2 枚、$(ref - 30) 円で $qty 枚、計 $(qty + 2) 枚が約定します。$(qty + 5) 枚のうち残りの 3 枚は、次の買い注文の $(ref - 70) 円に届きます。
    hints:
      - {en: "Count down the bids, from the highest.", ja: 買い注文を高い方から順に数えます。}
    lesson:
      en: Another firm has just done it, and its last three lots went 70 yen below the best bid.
      ja: 他社がいま実際に出し、最後の 3 枚は最良買気配より 70 円安く約定しました。
    rule: BR 24(2)
  - steps: [*thin]
    say:
      en: The same thin book is back. Sell as many as you can of $(qty + 5) lots at once, but none below $(ref - 30), and leave nothing in the book.
      ja: 同じ薄い板に戻りました。$(qty + 5) 枚のうち売れるだけをすぐに売ってください。ただし $(ref - 30) 円未満では売らず、板にも残しません。
    goals:
      - {want: order, side: sell, qty: $(qty + 5), price: $(ref - 30), tif: FAK, account: own}
    answer:
      - {do: order, side: sell, qty: $(qty + 5), price: $(ref - 30), tif: FAK}
      - {expect: cancelled, qty: 3, reason: fak}
    hints:
      - {en: A limit order with FAK is as quick as a market order., ja: FAK の指値注文なら、成行と同じ速さで約定します。}
    lesson:
      en: The limit stopped the order at $(ref - 30), and the three lots that a market order would have sold cheaply lapsed.
      ja: 指値により $(ref - 30) 円で止まり、成行なら安値で売れていた 3 枚は失効しました。
    rule: Outline I.5(2)
