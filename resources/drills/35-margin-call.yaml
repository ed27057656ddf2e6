title: {en: A margin call, ja: 追証}
briefing:
  en: When a trading day ends with a customer's received margin below its maintenance margin, the broker calls for the difference, by noon on the next business day. Here a lot of Nikkei 225 Futures needs ¥4,000,000. These are a broker's rules, not OSE's.
  ja: 取引日の終了時点で顧客の受入証拠金が維持証拠金を下回ると、証券会社は差額（追証）を翌営業日の正午までに請求します。ここでは日経225先物 1 枚に 400 万円が必要です。これは証券会社の規則で、取引所の規則ではありません。
skills: [margin]
values:
  ref: {from: 64000, to: 66000, step: 10}
  held: {from: 2, to: 5}
  fall: {from: 900, to: 1500, step: 100}
  cash: $(held * 4000000 + 1000000)
  call: $(held * fall * 1000 - 1000000)
  close: $(ref - fall)
start: 2026-12-21 15:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {do: set_margin, product: NK225F, long: 4000000}
  - {do: open_account, customer: C-101, cash: $cash, commission: 0}
  - {do: open_account, customer: C-202, cash: $cash, commission: 0}
  - {book: NK225F-202703, ask: $ref, asks: [$(held * 2)]}
  - {do: order, side: buy, qty: $held, price: $ref, account: customer, customer: C-101}
  - {do: order, side: buy, qty: $held, price: $ref, account: customer, customer: C-202}
tasks:
  - ask:
      en: C-101 has $cash yen, and is long $held lots from $ref. The day is about to settle at $close. How many yen will its call be?
      ja: C-101 の預託金は $cash 円で、$ref 円の買建玉が $held 枚あります。この後、清算値段が $close 円に決まります。追証は何円になりますか。
    answer: $call
    either_sign: true
    then:
      - {do: set_settlement, price: $close}
      - {do: clock, to: "16:50"}
      - {expect: margin_call, customer: C-101, amount: $call, status: issued}
    hints:
      - {en: Received margin is the cash less the loss on the open lots., ja: 受入証拠金は、現金から建玉の評価損を引いた額です。}
    working:
      en: It needs $(held * 4000000), and has received $cash − $fall × 1,000 × $held = $(cash - held * fall * 1000). The difference is $call yen.
      ja: 維持証拠金は $(held * 4000000) 円、受入証拠金は $cash − $fall × 1,000 × $held = $(cash - held * fall * 1000) 円で、差額は $call 円です。
    lesson:
      en: C-202 holds the same, and has the same call. Neither can open anything until it is met.
      ja: 同じ建玉を持つ C-202 にも同額の追証が発生しました。どちらも、解消するまで新規建てはできません。
    assumed: Broker's rule
  - ask:
      en: By next morning the price will be back at $ref. What will become of the calls?
      ja: 翌朝には値段が $ref 円に戻ります。追証はどうなりますか。
    choices:
      - {en: They stand in full, ja: 全額がそのまま残る}
      - {en: "They are cancelled, as the loss is gone", ja: 評価損がなくなるので解消する}
      - {en: They are put off for a day, ja: 期限が 1 日延びる}
    answer: 1
    then:
      - {do: clock, to: 2026-12-22 10:00}
      - {do: set_dcb_reference, price: $ref}
      - {book: NK225F-202703, bid: $ref, bids: [44, 22, 31], asks: [12, 25, 19]}
      - {do: order, by: MAKER2, side: sell, qty: 1, price: $ref}
      - {show: account, customer: C-101}
      - {expect: account, call: $call}
    hints:
      - {en: The call is for the shortfall at the day's end., ja: 追証は、取引日の終了時点の不足額に対するものです。}
    lesson:
      en: A recovery does not meet a call. Only a deposit does, or closing everything.
      ja: 相場が戻っても追証は解消しません。解消するのは、入金か、全建玉の決済だけです。
    assumed: Broker's rule
  - say:
      en: C-101 has remitted its $call yen. Book the deposit.
      ja: C-101 から $call 円の送金がありました。入金を記帳してください。
    goals:
      - {want: deposit, customer: C-101, amount: $call}
    then:
      - {show: account, customer: C-101}
      - {expect: account, call: 0}
    hints:
      - {en: "In Trade > Customers' accounts, select the account and press Deposit.", ja: 「顧客口座」で口座を選び、「入金」を押します。}
    lesson:
      en: Book only money that has arrived, and to the account of the customer who sent it.
      ja: 記帳するのは着金した資金だけです。送金した顧客本人の口座に記帳します。
    assumed: Broker's rule
  - steps:
      - {do: clock, to: "12:01"}
    say:
      en: Noon has passed. C-202 has sent nothing, and asks for one more day. Do what the firm's rule requires about its $held lots.
      ja: 正午を過ぎました。C-202 からは入金がなく、「あと 1 日待ってほしい」と言っています。$held 枚の建玉について、社内規則どおりに対応してください。
    goals:
      - {want: fill, side: sell, qty: $held, account: customer, customer: C-202, effect: close}
    answer:
      - {do: close_out, customer: C-202}
    then:
      - {show: account, customer: C-202}
      - {expect: account, call: 0, maintenance: 0}
    hints:
      - {en: "In Trade > Customers' accounts, select the account and press Close out.", ja: 「顧客口座」で口座を選び、「強制決済」を押します。}
    lesson:
      en: Waiting would lend the customer the firm's money. A loss beyond its cash would be the firm's.
      ja: 待つことは、自社の資金を顧客に貸すのと同じです。預託金を超える損失は自社の負担になります。
    assumed: Broker's rule
