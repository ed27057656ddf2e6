title: {en: An expiry day, ja: 取引最終日と SQ}
briefing:
  en: Trading in a Nikkei 225 future ends on the business day before its month's second Friday. What is still open is settled in cash at the special quotation (SQ), which comes from the shares' opening prices on that Friday. It is Thursday 10 December 2026.
  ja: 日経225先物の取引は、限月の第2金曜日の前営業日に終わります。残った建玉は、その金曜日の構成銘柄の始値から算出される特別清算数値（SQ）で差金決済されます。今日は 2026年12月10日（木）です。
skills: [expiry]
values:
  ref: {from: 64000, to: 66000, step: 10}
  held: {from: 7, to: 12}
  kept: {from: 2, to: 4}
  sq: {from: $(ref + 40.25), to: $(ref + 190.25), step: 10}
start: 2026-12-10 15:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202612: $ref, NK225F-202703: $(ref - 60)}
steps:
  - {book: NK225F-202612, bid: $ref, bids: [44, 22, 31], asks: [32, 25, 19]}
  - {book: NK225F-202703, bid: $(ref - 60), bids: [24, 18, 35], asks: [21, 30, 17]}
  - {do: order, symbol: NK225F-202612, side: buy, qty: $held, price: $(ref + 10)}
tasks:
  - say:
      en: The firm is long $held lots of the month that expires today, and wants to take only $kept into the SQ. Sell the rest now, at $ref or better.
      ja: 自己勘定に、本日が取引最終日の限月の買建玉が $held 枚あります。SQ に持ち込むのは $kept 枚だけです。残りを $ref 円以上ですぐに売ってください。
    goals:
      - {want: fill, symbol: NK225F-202612, side: sell, qty: $(held - kept), price: $ref, account: own}
    answer:
      - {do: order, symbol: NK225F-202612, side: sell, qty: $(held - kept), price: $ref}
    working:
      en: $held − $kept = $(held - kept) lots, of December. The ladder opened on March, which is another contract.
      ja: 12月限を $held − $kept = $(held - kept) 枚売ります。最初に板に表示されていた 3月限は別の銘柄です。
    hints:
      - {en: "The ladder shows March. Your position is in NK225F-202612.", ja: 板に表示されているのは 3月限です。建玉は NK225F-202612 です。}
    lesson:
      en: After today's close the December contract cannot be traded, not even in tonight's session.
      ja: 本日の引け後は、今夜の夜間立会でも 12月限は取引できません。
    rule: BR 7(1)
  - contract: NK225F-202612
    ask:
      en: Today's settlement price turns out to be $ref, and tomorrow's SQ $sq. How many yen does the final settlement pay on your $kept lots?
      ja: 本日の清算値段は $ref 円、翌日の SQ は $sq 円になりました。$kept 枚の最終決済で受け取るのは何円ですか。
    answer: $((sq - ref) * 1000 * kept // 1)
    then:
      - {do: clock, to: 2026-12-11 09:30}
      - {do: final_price, underlying: NK225, month: "202612", value: $sq}
      - {do: clock, to: 2026-12-11 16:00}
      - {expect: final_settlement, participant: ALPHA, amount: $((sq - ref) * 1000 * kept)}
    working:
      en: ($sq − $ref) × 1,000 × $kept = $((sq - ref) * 1000 * kept // 1) yen.
      ja: ($sq − $ref) × 1,000 × $kept = $((sq - ref) * 1000 * kept // 1) 円です。
    hints:
      - {en: "Multiply the difference by 1,000 yen and by the lots.", ja: "差額に 1,000 円と枚数を掛けます。"}
    lesson:
      en: $(sq - ref) × 1,000 × $kept. The SQ is an index value, so it need not be on the future's tick.
      ja: $(sq - ref) × 1,000 × $kept です。SQ は指数の値なので、先物の呼値の単位には縛られません。
    rule: BR 35, 36(1)
