title: {en: A crash and a margin call, ja: 急落と追証}
briefing:
  en: A customer is long with little to spare when the market falls. The customer and the news are invented, and the margin rules are a typical broker's, not OSE's.
  ja: 余力の乏しい顧客が買い建てているところへ、相場が急落します。顧客とニュースは架空のもので、証拠金の扱いは大阪取引所ではなく一般的な証券会社の規則です。
start: 2026-12-21 14:00
contract: NK225F-202703
reference: {NK225F-202703: 65000}
crowd: quiet
crowd_model: 3
headlines:
  - {at: "14:15", say: {en: "The yen jumps, and exporters' shares slide", ja: 円が急伸し、輸出株が下落}}
  - {at: "15:00", say: {en: Selling spreads across Asia, ja: 売りがアジア全体に波及}}
steps:
  - {do: open_account, customer: C-101, name: Example Trading, cash: 27000000, close_out: auto}
scenes:
  - light: positions
    picture: [ladder, account]
    customer: C-101
    steps:
      - {do: wait, seconds: 5}
      - {do: order, id: A1, side: buy, qty: 5, price: market, account: customer, customer: C-101}
      - {expect: trade, buy: A1}
      - {show: account, customer: C-101}
      - {expect: account, call: 0}
    say:
      en: The customer deposits 27 million yen and buys 5 lots, worth 325 million. The account must keep its maintenance margin, and has little more than that.
      ja: 顧客は 2,700 万円を預けて 5 枚、約 3 億 2,500 万円相当を買い建てます。口座は維持証拠金を保つ必要がありますが、それをわずかに上回るだけです。
  - light: chart
    picture: [chart, account]
    customer: C-101
    lasts: 14
    steps:
      - {do: clock, to: "14:05"}
      - {do: clock, to: "14:10"}
      - {do: clock, to: "14:15"}
      - {do: shock, underlying: NK225, percent: -3.5, seconds: 4800}
      - {do: clock, to: "14:20"}
      - {do: clock, to: "14:25"}
      - {do: clock, to: "14:30"}
      - {do: clock, to: "14:35"}
      - {do: clock, to: "14:40"}
      - {do: clock, to: "14:45"}
      - {do: clock, to: "14:50"}
      - {do: clock, to: "14:55"}
      - {do: clock, to: "15:00"}
      - {do: clock, to: "15:05"}
      - {do: clock, to: "15:10"}
      - {do: clock, to: "15:15"}
      - {do: clock, to: "15:20"}
      - {do: clock, to: "15:25"}
      - {do: clock, to: "15:30"}
      - {do: clock, to: "15:35"}
      - {do: clock, to: "15:45"}
      - {expect_no: margin_call}
    meanwhile:
      en: Every 100 yen of the index is 500,000 yen to this account. The loss on open lots comes straight off the received margin.
      ja: この口座では、指数の 100 円が 50 万円に当たります。建玉の評価損は、そのまま受入証拠金から差し引かれます。
    say:
      en: The day closes with the received margin well below maintenance. No call has been made yet. That is judged at the end of the trading day.
      ja: 受入証拠金が維持証拠金を大きく下回ったまま引けました。追証はまだ発生していません。判定は取引日の終了時に行われます。
  - light: why
    picture: [account, why]
    customer: C-101
    steps:
      - {do: clock, to: "16:45"}
      - {expect: margin_call, customer: C-101, status: issued, due: "2026-12-22 12:00"}
    say:
      en: The broker calls for the shortfall, by noon on the next business day. A recovery in price does not cancel the call. Only a deposit does, or closing everything.
      ja: 証券会社は不足額を翌営業日の正午までに入金するよう請求します。値段が戻っても追証は消えません。解消できるのは、入金か全建玉の返済だけです。
  - light: why
    picture: [account, why]
    customer: C-101
    steps:
      - {do: clock, to: "2026-12-22 09:00"}
      - {do: order, id: A2, side: buy, qty: 1, price: market, account: customer, customer: C-101}
      - {expect: rejected, reason: margin_call}
    say:
      en: Next morning the customer wants to buy one more, to lower the average price. It is refused. Nothing can be opened while a call stands.
      ja: 翌朝、顧客は平均単価を下げようと 1 枚の買い増しを求めますが、拒否されます。追証が残っている間は、新規建てはできません。
  - light: fills
    picture: [account, fills]
    customer: C-101
    steps:
      - {do: clock, to: "12:00:20"}
      - {expect: margin_call, customer: C-101, status: overdue}
      - {expect: trade, seller: ALPHA}
      - {show: position}
      - {expect: position, net: 0}
    say:
      en: Noon passes with no deposit. The desk sells all 5 lots at the market, and the loss is final. A worse fall could have taken more than the whole deposit.
      ja: 入金のないまま正午を過ぎました。デスクは 5 枚すべてを成行で返済し、損失が確定します。下げがさらに大きければ、預けた額を超える損失になることもあります。
