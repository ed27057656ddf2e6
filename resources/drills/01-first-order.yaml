title: {en: Your first order, ja: はじめての注文}
briefing:
  en: You are at the desk of ALPHA, an invented firm, and the market is open. A limit order names a contract, a side, a number of lots and the worst price that you accept. You will place one, cancel it, and then trade. Your orders are for the firm's own account.
  ja: あなたは架空の取引参加者 ALPHA の担当者で、いまはザラバ中です。指値注文では、銘柄、売買の別、枚数、そして受け入れられる限度の値段を指定します。発注、取消し、約定を順に体験します。注文はすべて自己です。
skills: [entry]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 2, to: 6}
  price: {from: $(ref - 40), to: $(ref - 10), step: 10}
start: 2026-12-21 09:30
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31, 18, 26], asks: [12, 25, 19, 33, 21]}
tasks:
  - say:
      en: Place a limit order to buy $qty lots of March 2027 Nikkei 225 Futures at $price, good for the day (GFD).
      ja: 日経225先物 2027年3月限を、$price 円の指値、GFD で $qty 枚買う注文を出してください。
    goals:
      - {want: order, side: buy, qty: $qty, price: $price, tif: GFD, account: own}
    answer:
      - {do: order, id: first, side: buy, qty: $qty, price: $price}
    hints:
      - en: In the order ticket choose Buy, type the quantity and the price, and send.
        ja: 注文画面で「買い」を選び、枚数と値段を入力して送信します。
    lesson:
      en: Nobody sells as low as $price, so your order rests in the book. The ladder shows it beside its price.
      ja: $price 円で売る注文はないため、あなたの注文は板に残ります。板ではその値段の横に表示されます。
    rule: BR 24(2)
  - say: {en: Cancel that order., ja: いまの注文を取り消してください。}
    goals:
      - {want: order, qty: 0}
    answer:
      - {do: cancel, id: first}
    skills: [amending]
    hints:
      - en: Click your own order in the ladder, or select it in the Orders table and cancel it there.
        ja: 板の自分の注文をクリックするか、注文一覧で選んで取り消します。
    lesson:
      en: Only what has not traded can be cancelled.
      ja: 取り消せるのは、まだ約定していない数量だけです。
  - say:
      en: Now buy $qty lots at once, paying no more than $(ref + 10).
      ja: 次に、$(ref + 10) 円以下で $qty 枚をすぐに買ってください。
    goals:
      - {want: fill, side: buy, qty: $qty, price: $(ref + 10), account: own}
    answer:
      - {do: order, side: buy, qty: $qty, price: $(ref + 10)}
      - {expect: trade, price: $(ref + 10), qty: $qty}
    hints:
      - en: A bid trades when it reaches the lowest offer.
        ja: 買い注文は、最も安い売り注文の値段に届くと約定します。
    lesson:
      en: Your bid met the best offer. The trade is under Fills, and you are now long $qty lots.
      ja: 買い注文が最良売気配と対当しました。約定一覧に表示され、$qty 枚の買建玉ができました。
    rule: BR 24(2)
