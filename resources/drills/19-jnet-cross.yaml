title: {en: A J-NET cross, ja: J-NET クロス取引}
briefing:
  en: J-NET is OSE's market for trades agreed away from the auction. In a cross, one firm is both buyer and seller. The price may be far finer than the tick, but must lie within J-NET's own range.
  ja: J-NET は、立会外で合意した取引のための市場です。クロス取引では、一つの取引参加者が売り方と買い方の両方になります。値段は立会の呼値よりはるかに細かく指定できますが、J-NET の値幅の範囲内に限られます。
skills: [jnet]
values:
  ref: {from: 64000, to: 66000, step: 10}
  price: {from: $(ref + 1.25), to: $(ref + 8.25)}
  qty: {from: 120, to: 280, step: 20}
start: 2026-12-21 11:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [15, 22, 31], asks: [12, 25, 19]}
  - {do: order, by: MAKER2, side: sell, qty: 1, price: $ref}
tasks:
  - say:
      en: Customer C-101 will buy $qty lots of March Nikkei 225 Futures at $price from your firm's own account. Enter the cross.
      ja: 顧客 C-101 が日経225先物 3月限を $price 円で $qty 枚買い、自社の自己勘定が売り向かいます。クロス取引を入力してください。
    goals:
      - {want: jnet_cross, qty: $qty, price: $price, account: customer, customer: C-101, sell_account: own}
    answer:
      - {do: jnet_cross, qty: $qty, price: $price, account: customer, customer: C-101, sell_account: own}
      - {expect: trade, kind: jnet, price: $price}
    skills: [jnet, customers]
    hints:
      - {en: "Use the J-NET panel, not the order ticket.", ja: 通常の注文画面ではなく、J-NET の画面を使います。}
      - {en: "The buying account is customer C-101, and the selling account is own.", ja: 買い方は委託（C-101）、売り方は自己です。}
    lesson:
      en: All $qty lots traded at one price, which the book could not have given. J-NET prices for this future go down to 0.0001 yen.
      ja: 板では不可能な $qty 枚が、一つの値段で約定しました。この先物の J-NET の値段は 0.0001 円単位です。
    rule: J-NET 3(1)
  - ask:
      en: What is the last price in the auction market now?
      ja: いま、立会の直近の約定値段はいくらですか。
    answer: $ref
    then:
      - {show: contract}
      - {expect: contract, last_price: $ref}
    hints:
      - {en: J-NET is a separate market. Look at the ladder., ja: J-NET は立会とは別の市場です。板を見てください。}
    lesson:
      en: The cross made positions, but left the book and its last price as they were.
      ja: クロス取引で建玉はできましたが、板も直近の約定値段も変わっていません。
