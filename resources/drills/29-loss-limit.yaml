title: {en: The desk's loss limit, ja: 社内の損失リミット}
briefing:
  en: The desk may lose ¥1,000,000 in a trading day, valued at last prices. Beyond that, only orders that reduce a position are taken. The limit is the firm's own and no rule of OSE, and it closes nothing by itself. Your orders are for the firm's own account.
  ja: このデスクの 1 取引日の損失リミットは、直近の約定値段での評価で 100 万円です。超えると、建玉を減らす注文しか出せません。これは社内のリミットで取引所の規則ではなく、建玉が自動で決済されることもありません。注文はすべて自己です。
skills: [limits]
values:
  ref: {from: 64000, to: 66000, step: 10}
  held: {from: 7, to: 12}
  fall: {from: 160, to: 280, step: 20}
  kept: {from: 2, to: 4}
  last: $(ref - fall)
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {do: controls, max_loss: 1000000}
  - {book: NK225F-202703, ask: $ref, asks: [$held]}
  - {do: order, side: buy, qty: $held, price: $ref}
  - {do: clock, to: 2026-12-21 10:40}
  - {book: NK225F-202703, bid: $(ref - 10), bids: [35, 22, 31], asks: [12, 25, 19]}
tasks:
  - ask:
      en: You bought $held lots of Nikkei 225 Futures at $ref this morning, and the market is about to fall. Once the last price is $last, how many yen has the desk lost?
      ja: 今朝、日経225先物を $ref 円で $held 枚買いました。この後、相場が下がります。直近の約定値段が $last 円になったとき、デスクの損失は何円ですか。
    answer: $(held * fall * 1000)
    either_sign: true
    then:
      - {book: NK225F-202703, bid: $last, bids: [35, 22, 31], asks: [12, 25, 19]}
      - {do: order, by: MAKER2, side: sell, qty: 1, price: $last}
      - {show: limits}
      - {expect: limits, loss: $(held * fall * 1000)}
    hints:
      - {en: "One lot is 1,000 times the price.", ja: "1 枚は値段の 1,000 倍です。"}
    working:
      en: ($ref − $last) × 1,000 × $held = $(held * fall * 1000) yen.
      ja: ($ref − $last) × 1,000 × $held = $(held * fall * 1000) 円です。
    lesson:
      en: A loss counts before the position is closed. The desk is beyond its limit.
      ja: 決済する前の評価損も損失に数えます。デスクはリミットを超えています。
  - ask: {en: Which of these orders would still be taken?, ja: 次のうち、いまも受け付けられる注文はどれですか。}
    choices:
      - {en: Sell 2 lots, ja: 2 枚の売り}
      - {en: Buy 2 lots to lower the average price, ja: 平均単価を下げるための 2 枚の買い}
      - {en: Sell $(held * 2) lots to go short, ja: ドテンのための $(held * 2) 枚の売り}
    answer: 1
    hints:
      - {en: The order must leave the desk with less risk., ja: リスクが小さくなる注文でなければなりません。}
    lesson:
      en: Only a sale of up to $held lots reduces the position. Buying adds to it, and selling $(held * 2) opens a new one.
      ja: 建玉が減るのは $held 枚までの売りだけです。買えば増え、$(held * 2) 枚売れば反対の建玉ができます。
  - say:
      en: The risk manager says, "Get down to $kept lots now, at $last or better."
      ja: リスク管理者から「$last 円以上で、いますぐ $kept 枚まで減らしてください」との指示です。
    goals:
      - {want: fill, side: sell, qty: $(held - kept), price: $last, account: own}
    answer:
      - {do: order, side: sell, qty: $(held - kept), price: $last}
    then:
      - {show: limits}
      - {expect: limits, position: $kept, loss: $(held * fall * 1000)}
    hints:
      - {en: $kept is what remains., ja: $kept 枚は、売った後に残す枚数です。}
    working:
      en: $held held − $kept to keep = $(held - kept) lots to sell.
      ja: 建玉 $held − 残す $kept = 売り $(held - kept) 枚です。
    lesson:
      en: The loss is as large as before, so the desk still cannot buy. But each further tick now costs $(kept * 10000) yen, not $(held * 10000).
      ja: 損失額は変わらないため、まだ買い注文は出せません。ただし 1 ティックあたりの損失は $(held * 10000) 円から $(kept * 10000) 円に減りました。
