title: {en: The night session and the trading day, ja: 夜間立会と取引日}
briefing:
  en: A trading day in index futures begins in the evening. It holds the night session, from 17:00 to 06:00, and then the next business day's day session. It is 15:30 on Friday 18 December 2026.
  ja: 指数先物の取引日は夕方に始まり、17:00 から翌 6:00 までの夜間立会と、翌営業日の日中立会からなります。いまは 2026年12月18日（金）の 15:30 です。
skills: [timing]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 2, to: 8}
start: 2026-12-18 15:30
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [8, 12, 15, 9], asks: [6, 14, 11, 17]}
tasks:
  - ask:
      en: To which trading day will a trade made at 20:00 tonight belong? Write it as year-month-day.
      ja: 今夜 20:00 に約定する取引は、どの取引日に属しますか。年-月-日の形で答えてください。
    answer: 2026-12-21
    then:
      - {book: NK225F-202703, bid: $ref, bids: [5], ask: $ref, asks: [5]}
      - {do: clock, to: 2026-12-18 20:00}
      - {book: NK225F-202703, bid: $ref, bids: [8, 12, 15, 9], asks: [6, 14, 11, 17]}
      - {show: contract}
      - {expect: contract, trading_day: 2026-12-21}
    hints:
      - {en: A trading day is named after the business day on which it ends., ja: 取引日の日付は、その取引日が終わる営業日です。}
    lesson:
      en: Friday night belongs to Monday's trading day. It is now 20:00, and the bar at the top says so.
      ja: 金曜日の夜間立会は、月曜日の取引日に属します。20:00 になりました。画面上部の取引日も変わっています。
    rule: BR 4(11)
  - say:
      en: Customer C-101 says, "Buy $qty at $(ref - 20), for tonight only." Use the customer account, with that reference.
      ja: 顧客 C-101 から「$(ref - 20) 円で $qty 枚買い。今夜限りで」との注文です。委託とし、顧客番号を付けて発注してください。
    goals:
      - {want: order, side: buy, qty: $qty, price: $(ref - 20), tif: GFD, account: customer, customer: C-101}
    answer:
      - {do: order, id: tonight, side: buy, qty: $qty, price: $(ref - 20), account: customer, customer: C-101}
    skills: [timing, conditions, customers]
    hints:
      - {en: "GFD lasts for one session, not for the trading day.", ja: GFD の有効期間は取引日ではなく、一つの立会です。}
    lesson:
      en: This order will lapse at 06:00 on Saturday.
      ja: この注文は土曜日の 6:00 に失効します。
    rule: Outline I.5(2)
  - say:
      en: Customer C-202 says, "Sell $(qty + 1) at $(ref + 30), for tonight and Monday's day session, and no longer."
      ja: 顧客 C-202 から「$(ref + 30) 円で $(qty + 1) 枚売り。今夜から月曜の日中立会の終わりまで」との注文です。
    goals:
      - {want: order, side: sell, qty: $(qty + 1), price: $(ref + 30), tif: GTD, until: 2026-12-21, account: customer, customer: C-202}
    answer:
      - {do: order, id: monday, side: sell, qty: $(qty + 1), price: $(ref + 30), tif: GTD, until: 2026-12-21, account: customer, customer: C-202}
    then:
      - {do: clock, to: 2026-12-21 08:45}
      - {expect: cancelled, id: tonight, reason: expired, time: 2026-12-19 06:00}
      - {expect_no: cancelled, id: monday}
    skills: [timing, conditions, customers]
    hints:
      - {en: "Use GTD, with Monday's date.", ja: GTD で、月曜日の日付を指定します。}
    lesson:
      en: It is now Monday morning. The GFD order has lapsed and the GTD order stands, although the trading day is the same.
      ja: 月曜日の朝になりました。同じ取引日ですが、GFD の注文は失効し、GTD の注文は残っています。
    rule: Outline I.5(2)
