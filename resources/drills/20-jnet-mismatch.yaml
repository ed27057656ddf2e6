title: {en: A J-NET mismatch, ja: J-NET の不一致}
briefing:
  en: Two firms trade on J-NET by each entering an order that names the other. By JPX's published notes, the two match only if contract, price and quantity agree. Always check against what was agreed, and not against what the other firm typed. Both deals are for the firm's own account.
  ja: 二社間の J-NET 取引では、双方が相手方を指定して注文を入力します。JPX の公表情報によれば、銘柄・値段・数量が一致したときだけ約定します。相手の入力ではなく、必ず合意した内容と照合してください。どちらの取引も自己です。
skills: [jnet]
values:
  ref: {from: 64000, to: 66000, step: 10}
  price: $(ref + 2.5)
  qty: {from: 30, to: 90, step: 10}
start: 2026-12-21 11:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [15, 22, 31], asks: [12, 25, 19]}
  - {do: jnet, id: J1, side: buy, qty: $qty, price: $(ref + 5.2), counterparty: BRAVO}
  - {do: jnet, by: BRAVO, id: J2, side: sell, qty: $qty, price: $price, counterparty: ALPHA}
  - {expect: jnet_mismatch, field: price}
tasks:
  - say:
      en: You agreed to buy $qty lots of March Nikkei 225 Futures from BRAVO at $price. Both firms have entered orders, and nothing has traded. Put it right, and leave no stray order.
      ja: BRAVO から日経225先物 3月限を $price 円で $qty 枚買うことで合意しました。双方が入力済みですが、約定していません。余計な注文を残さずに正してください。
    goals:
      - {want: jnet, side: buy, qty: $qty, price: $price, counterparty: BRAVO, account: own}
      - {want: jnet, qty: 0, price: $(ref + 5.2)}
    answer:
      - {do: cancel, id: J1}
      - {do: jnet, side: buy, qty: $qty, price: $price, counterparty: BRAVO}
      - {expect: trade, sell: J2, qty: $qty}
    hints:
      - {en: Compare the two prices in the J-NET panel., ja: J-NET の画面で二つの値段を比べてください。}
      - {en: "Cancel your own order, and enter it again.", ja: 自社の注文を取り消し、入力し直します。}
    lesson:
      en: Your own price was wrong. Left standing, that order could have matched later.
      ja: 誤っていたのは自社の値段でした。残したままだと、後で約定してしまうおそれがあります。
    published: J-NET 4
  - steps:
      - {do: jnet, by: CHARLIE, id: J3, side: buy, qty: $(qty * 10), price: $(ref + 7), counterparty: ALPHA}
    say:
      en: You agreed to sell $qty lots to CHARLIE at $(ref + 7). Its order has arrived. Match it if it is right, and decline it if it is not.
      ja: CHARLIE に $(ref + 7) 円で $qty 枚売ることで合意し、相手の注文が届きました。正しければ応じ、誤っていれば拒否してください。
    goals:
      - {want: refuse, id: J3}
    answer:
      - {do: refuse, id: J3}
      - {expect: cancelled, id: J3, reason: declined}
    agreed: {want: jnet, side: sell, qty: $qty, price: $(ref + 7), counterparty: CHARLIE, account: own}
    working:
      en: You agreed $qty lots, and CHARLIE's order is for $(qty * 10). An order that is not as agreed is declined, and the other firm enters it again.
      ja: 合意は $qty 枚ですが、CHARLIE の注文は $(qty * 10) 枚です。合意と異なる注文は拒否し、相手に入力し直してもらいます。
    hints:
      - {en: Count the zeros in the quantity., ja: 数量の桁を確認してください。}
    lesson:
      en: CHARLIE had typed $(qty * 10) lots. Matching it would have made that trade, whatever was said on the telephone.
      ja: CHARLIE は $(qty * 10) 枚と入力していました。応じていれば、電話での合意にかかわらず、その数量で約定していました。
    assumed: J-NET 4
