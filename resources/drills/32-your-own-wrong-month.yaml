title: {en: "Your own error: the wrong month", ja: 自分の誤発注：限月の取り違え}
briefing:
  en: A trade in the wrong month is two errors. The firm has a position that nobody wanted, and lacks the one that was wanted. Each month is a contract of its own, so neither offsets the other. Your orders are for the firm's own account.
  ja: 限月を誤った約定は、二つの誤りです。不要な建玉ができ、必要な建玉がありません。限月が違えば別の銘柄なので、互いに相殺されません。注文はすべて自己です。
skills: [recovery, contracts]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 3, to: 8}
  june: $(ref - 160)
  wide: [30, 40, 50]
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref, NK225F-202706: $june}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [44, 22, 31], asks: [32, 25, 19]}
  - {book: NK225F-202706, bid: $june, bids: [$qty, 6, 9], ask: $(june + wide), asks: [12, 8, 5]}
  - {do: order, symbol: NK225F-202706, side: sell, qty: $qty, price: market}
tasks:
  - ask:
      en: You were told to sell $qty lots of March at the market, and your order has filled. Check it. What did you do?
      ja: 3月限を成行で $qty 枚売る指示を受け、注文は約定しました。内容を確認してください。実際には何をしましたか。
    choices:
      - {en: Sold $qty of June, ja: 6月限を $qty 枚売った}
      - {en: Sold $qty of March, ja: 3月限を $qty 枚売った}
      - {en: Bought $qty of June, ja: 6月限を $qty 枚買った}
    answer: 1
    hints:
      - {en: Read the contract under Fills., ja: 約定一覧で銘柄を確認してください。}
    lesson:
      en: The fill is in NK225F-202706, at $june. Read every fill against its instruction, as most errors are found that way.
      ja: 約定は NK225F-202706 の $june 円です。約定は毎回、指示と照合します。誤りの多くはそこで見つかります。
  - say:
      en: You have told the supervisor, who says, "Put both months right now. Pay up to $(june + wide) for June, and take no less than $ref for March."
      ja: 責任者に報告したところ、「両限月をいますぐ正してください。6月限は $(june + wide) 円まで、3月限は $ref 円以上で」との指示です。
    goals:
      - {want: fill, symbol: NK225F-202706, side: buy, qty: $qty, price: $(june + wide), account: own}
      - {want: fill, side: sell, qty: $qty, price: $ref, account: own}
    answer:
      - {do: order, symbol: NK225F-202706, side: buy, qty: $qty, price: $(june + wide)}
      - {do: order, side: sell, qty: $qty, price: $ref}
    then:
      - {show: position, symbol: NK225F-202706}
      - {expect: position, net: 0}
      - {show: position}
      - {expect: position, net: $(-qty)}
    hints:
      - {en: "It takes two orders. Look at the contract before each.", ja: 注文は二つ必要です。それぞれ送信前に銘柄を確認してください。}
    working:
      en: Buying $qty of June makes it flat. Selling $qty of March does what was asked.
      ja: 6月限を $qty 枚買えば建玉がなくなり、3月限を $qty 枚売れば本来の指示どおりになります。
    lesson:
      en: The second error is usually made while mending the first. Slow down, and read each ticket back.
      ja: 二つ目の誤りは、一つ目を直している最中に起こりがちです。落ち着いて、注文ごとに内容を復唱しましょう。
  - ask:
      en: No price has moved. How many yen did the round trip in June cost, from $june to $(june + wide)?
      ja: 相場は動いていません。6月限を $june 円で売り、$(june + wide) 円で買い戻した損失は何円ですか。
    answer: $(wide * 1000 * qty)
    either_sign: true
    hints:
      - {en: "Multiply the difference by 1,000 yen and by the lots.", ja: "差額に 1,000 円と枚数を掛けます。"}
    working:
      en: $wide × 1,000 × $qty = $(wide * 1000 * qty) yen.
      ja: $wide × 1,000 × $qty = $(wide * 1000 * qty) 円です。
    lesson:
      en: A far month is thin and its quotes are wide, so an error there costs money even in a still market.
      ja: 期先は板が薄く気配の差が大きいため、相場が動かなくても誤発注は損失になります。
