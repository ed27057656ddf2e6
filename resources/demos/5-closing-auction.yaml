title: {en: A closing auction, ja: 引けの板寄せ}
briefing:
  en: How the last five minutes of the day session become one closing price.
  ja: 日中立会の最後の 5 分間から、一つの終値が決まるまでを見ます。
start: 2026-12-21 15:39
contract: NK225F-202703
reference: {NK225F-202703: 65000}
steps:
  - {book: NK225F-202703, bid: 65000, bids: [34, 22, 31, 18], asks: [12, 25, 19, 33]}
  - {do: order, by: MAKER2, side: sell, qty: 4, price: 65000}
  - {do: order, id: A1, side: buy, qty: 5, price: 64950}
scenes:
  - light: ladder
    say:
      en: It is 15:39, and the last price is 65,000. ALPHA has a bid for 5 at 64,950, good for the day.
      ja: いまは 15:39、直近の約定値段は 65,000 円です。ALPHA は 64,950 円に 5 枚の買い注文（GFD）を出しています。
  - light: ladder
    steps:
      - {do: clock, to: "15:40:10"}
      - {do: order, id: A2, side: sell, qty: 60, price: market, account: customer, customer: C-101}
      - {expect_no: trade}
      - {show: book}
      - {expect: book, indicative_price: 64980, indicative_qty: 60}
    say:
      en: At 15:40 continuous trading ends. ALPHA sells 60 at the market for a customer, and nothing trades. If the auction were now, the price would be 64,980.
      ja: 15:40 にザラバが終わります。ALPHA が顧客の 60 枚を成行で売りますが、約定はしません。いま板寄せをすれば 64,980 円です。
  - light: ladder
    lasts: 5
    steps:
      - {do: clock, to: "15:41"}
      - {do: order, by: MAKER2, side: buy, qty: 25, price: 65020}
      - {do: clock, to: "15:42"}
      - {do: order, by: MAKER3, side: buy, qty: 45, price: market}
      - {do: clock, to: "15:43"}
      - {do: order, by: NOISE1, side: buy, qty: 30, price: 65030}
      - {show: book}
      - {expect: book, indicative_price: 65020, indicative_qty: 97}
    meanwhile:
      en: Others see the seller, and buyers come in. Each order moves the indicative price.
      ja: 売り注文を見て買い方が集まります。注文が入るたびに予想約定値段が動きます。
    say:
      en: Others see the seller, and buyers come in. With each order the indicative price moves, and it ends at 65,020.
      ja: 売り注文を見て買い方が集まります。注文が入るたびに予想約定値段が動き、65,020 円になります。
  - light: why
    picture: [why, tape]
    steps:
      - {do: clock, to: "15:45"}
      - {expect: auction, occasion: closing, price: 65020, qty: 97}
      - {expect: cancelled, id: A1}
    say:
      en: At 15:45 one Itayose trades 97 lots at 65,020, the closing price. Had that been more than 1.5% from the last price, nothing would have traded (BR 24(5)).
      ja: 15:45 の板寄せで 97 枚が 65,020 円で約定し、これが終値になります。直近の約定値段から 1.5% を超えて離れていれば、売買は成立しませんでした。
  - light: orders
    picture: orders
    steps:
      - {show: position}
      - {expect: position, net: -60}
    say:
      en: The customer's 60 lots were all sold at the closing price. The bid at 64,950 did not trade, and lapsed with the session.
      ja: 顧客の 60 枚はすべて終値で売れました。64,950 円の買い注文は約定せず、立会の終了とともに失効しました。
