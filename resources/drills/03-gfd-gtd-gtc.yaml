title: {en: "GFD, GTD and GTC", ja: GFD・GTD・GTC}
briefing:
  en: A resting order needs an end. GFD ends with the day or night session in which it was entered, GTD with the day session of a date that you name, and GTC when you cancel it. It is the afternoon of Monday 21 December 2026.
  ja: 板に残る注文には有効期間があります。GFD は発注した日中立会または夜間立会の終了まで、GTD は指定日の日中立会の終了まで、GTC は取り消すまで有効です。いまは 2026年12月21日（月）の午後です。
skills: [conditions]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 2, to: 7}
  day: [22, 23, 24, 25]
start: 2026-12-21 15:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31, 18, 26], asks: [12, 25, 19, 33, 21]}
tasks:
  - say:
      en: Customer C-101 says, "Buy $qty at $(ref - 20), for this session only." Use the customer account, with that reference.
      ja: 顧客 C-101 から「$(ref - 20) 円で $qty 枚買い。この立会限りで」との注文です。委託とし、顧客番号を付けて発注してください。
    goals:
      - {want: order, side: buy, qty: $qty, price: $(ref - 20), tif: GFD, account: customer, customer: C-101}
    answer:
      - {do: order, id: day, side: buy, qty: $qty, price: $(ref - 20), account: customer, customer: C-101}
    skills: [conditions, customers]
    hints:
      - {en: "The condition is GFD, the account is customer, and the reference is C-101.", ja: 有効期間条件は GFD、口座は委託、顧客番号は C-101 です。}
    lesson:
      en: Every order also tells the exchange whether it is a customer's or the firm's own.
      ja: 注文では、委託か自己かの別も必ず取引所に明示します。
    rule: BR 26(1)
  - say:
      en: Customer C-202 says, "Buy $(qty + 1) at $(ref - 30), and keep it until the day session of $day December ends."
      ja: 顧客 C-202 から「$(ref - 30) 円で $(qty + 1) 枚買い。12月$day日の日中立会の終わりまで」との注文です。
    goals:
      - {want: order, side: buy, qty: $(qty + 1), price: $(ref - 30), tif: GTD, until: 2026-12-$day, account: customer, customer: C-202}
    answer:
      - {do: order, id: dated, side: buy, qty: $(qty + 1), price: $(ref - 30), tif: GTD, until: 2026-12-$day, account: customer, customer: C-202}
    skills: [conditions, customers]
    hints:
      - {en: "Choose GTD, give the last day, and change the reference.", ja: GTD を選び、最終日を指定します。顧客番号も変えます。}
    lesson:
      en: If the last day is not a business day, a GTD order ends on the business day before it.
      ja: 指定日が休業日の場合、GTD はその前の営業日で終了します。
    rule: Outline I.5(2)
  - say:
      en: Customer C-303 says, "Sell $qty at $(ref + 40), until I tell you otherwise."
      ja: 顧客 C-303 から「$(ref + 40) 円で $qty 枚売り。こちらから連絡するまで有効で」との注文です。
    goals:
      - {want: order, side: sell, qty: $qty, price: $(ref + 40), tif: GTC, account: customer, customer: C-303}
    answer:
      - {do: order, id: open, side: sell, qty: $qty, price: $(ref + 40), tif: GTC, account: customer, customer: C-303}
    skills: [conditions, customers]
    hints:
      - {en: GTC is good till cancelled., ja: GTC は取り消すまで有効です。}
    lesson:
      en: A GTC order is easily forgotten. Look through your open orders each morning.
      ja: GTC の注文は忘れやすいものです。毎朝、残っている注文を確認しましょう。
    rule: Outline I.5(2)
  - ask:
      en: None of the three trades. Which are still in the book when tonight's session opens?
      ja: 三つとも約定しませんでした。今夜の夜間立会の開始時に板に残っているのはどれですか。
    choices:
      - {en: The GTD and the GTC, ja: GTD と GTC}
      - {en: All three, ja: 三つすべて}
      - {en: Only the GTC, ja: GTC のみ}
    answer: 1
    then:
      - {do: clock, to: 2026-12-21 17:00}
      - {expect: cancelled, id: day, reason: expired}
      - {expect_no: cancelled, id: dated}
      - {expect_no: cancelled, id: open}
    hints:
      - {en: The day of "good for day" is one session., ja: GFD の「Day」は一つの立会を指します。}
    lesson:
      en: The GFD order lapsed when the day session closed at 15:45. For the night, it would have to be entered again.
      ja: GFD の注文は 15:45 の日中立会終了で失効しました。夜間立会でも必要なら、発注し直します。
    rule: Outline I.5(2)
  - ask:
      en: The GTC order is still in the book on Friday 8 January. Monday the 11th is a national holiday, on which OSE holds holiday trading. What has become of the order when Tuesday's session opens?
      ja: GTC の注文は 1月8日（金）にも板に残っています。11日（月）は祝日で、祝日取引が行われます。火曜日の立会の開始時、この注文はどうなっていますか。
    choices:
      - {en: "It has lapsed, as has every GTD and GTC order", ja: すべての GTD・GTC 注文とともに失効している}
      - {en: It is still in the book, ja: 板に残っている}
      - {en: "It is in the book, but at the back of the queue", ja: 板に残っているが、順位は最後になっている}
    answer: 1
    steps:
      - {do: clock, to: 2027-01-08 15:00}
    then:
      - {do: clock, to: 2027-01-12 08:45}
      - {expect: cancelled, id: open, reason: expired, time: 2027-01-12 06:00}
    hints:
      - {en: "\"Till cancelled\" has an exception, and it comes with holiday trading.", ja: 「取り消すまで有効」には、祝日取引にかかわる例外があります。}
    lesson:
      en: When holiday trading is over, every GTD and GTC order lapses, in every product, even one that did not trade on the holiday. The customer still expects the order to be working, so enter it again that morning.
      ja: 祝日取引が終わると、祝日取引の対象外の商品も含め、すべての GTD・GTC 注文が失効します。顧客は注文が生きていると思っているので、その朝に発注し直しましょう。
    published: BR 19(3), 26(7)
