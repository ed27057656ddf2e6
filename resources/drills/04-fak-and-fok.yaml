title: {en: FAK against FOK, ja: FAK と FOK}
briefing:
  en: Two conditions leave nothing in the book. Fill and Kill (FAK) trades what it can at once and cancels the rest. Fill or Kill (FOK) trades everything at once, or nothing. Your orders are for the firm's own account.
  ja: 板に注文を残さない執行数量条件が二つあります。FAK は直ちに約定できる分だけ約定し、残りは失効します。FOK は全量が直ちに約定しなければ、全量が失効します。注文はすべて自己です。
skills: [conditions]
values:
  ref: {from: 64000, to: 66000, step: 10}
  there: {from: 4, to: 9}
  qty: {from: 12, to: 18}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [$there, 22, 31, 18], asks: [$there, 25, 19, 33]}
tasks:
  - say:
      en: Buy up to $qty lots at $(ref + 10). Take whatever is there now, and leave nothing in the book.
      ja: $(ref + 10) 円で最大 $qty 枚買ってください。いま買える分だけ買い、板には何も残しません。
    goals:
      - {want: order, side: buy, qty: $qty, price: $(ref + 10), tif: FAK, account: own}
    answer:
      - {do: order, side: buy, qty: $qty, price: $(ref + 10), tif: FAK}
      - {expect: trade, qty: $there}
      - {expect: cancelled, qty: $(qty - there), reason: fak}
    hints:
      - {en: "A part is welcome, so this is FAK.", ja: 一部だけの約定でもよいので FAK です。}
    lesson:
      en: $there lots traded, and the other $(qty - there) lapsed.
      ja: $there 枚が約定し、残りの $(qty - there) 枚は失効しました。
    rule: Outline I.5(2)
  - say:
      en: Sell $qty lots at $ref, all at once or not at all.
      ja: $ref 円で $qty 枚売ってください。全量が直ちに約定しないなら、1 枚も売りません。
    goals:
      - {want: order, side: sell, qty: $qty, price: $ref, tif: FOK, account: own}
    answer:
      - {do: order, side: sell, qty: $qty, price: $ref, tif: FOK}
      - {expect: cancelled, qty: $qty, reason: fok}
      - {expect_no: trade}
    hints:
      - {en: "A part is of no use, so this is FOK.", ja: 一部だけでは困るので FOK です。}
    lesson:
      en: Only $there lots were bid at $ref, so the whole order was killed and the book is as it was.
      ja: $ref 円の買い注文は $there 枚しかないため全量が失効し、板は変わっていません。
    rule: Outline I.5(2)
  - ask:
      en: What is the highest limit price at which a FOK order to sell $qty lots would now trade?
      ja: いま $qty 枚の FOK 売り注文が約定する、最も高い指値はいくらですか。
    answer: $(ref - 10)
    then:
      - {do: order, side: sell, qty: $qty, price: $(ref - 10), tif: FOK}
      - {expect: trade, price: $ref, qty: $there}
      - {expect: trade, price: $(ref - 10), qty: $(qty - there)}
    working:
      en: At $ref only $there lots are bid, which is less than $qty. Down to $(ref - 10) there are $there + 22 = $(there + 22), which is enough.
      ja: $ref 円の買いは $there 枚で、$qty 枚に足りません。$(ref - 10) 円まで含めると $there + 22 = $(there + 22) 枚となり、足ります。
    skills: [conditions, book]
    hints:
      - {en: Add up the bids from the top until there are enough., ja: 買い注文を高い方から、足りるまで合計します。}
    lesson:
      en: A FOK order may trade at several prices. This one sold $there at $ref and $(qty - there) at $(ref - 10).
      ja: FOK は複数の値段で約定してもかまいません。$ref 円で $there 枚、$(ref - 10) 円で $(qty - there) 枚が約定しました。
    rule: BR 24(2)
