title: {en: Buying power, ja: 余力}
briefing:
  en: Your firm answers to the clearing house for its customers' losses, so it checks each order against the customer's money first. Buying power is the margin received less the margin required, and a working order counts as filled. Here a lot of Nikkei 225 Futures needs ¥4,000,000. This is the broker's check, not OSE's.
  ja: 顧客の損失について清算機関に責任を負うのは自社です。そのため、注文は発注前に顧客の資金と照合します。余力は受入証拠金から必要証拠金を引いた額で、注文中の分も約定したものとして数えます。ここでは日経225先物 1 枚に 400 万円が必要です。これは証券会社のチェックで、取引所のものではありません。
skills: [margin]
values:
  ref: {from: 64000, to: 66000, step: 10}
  most: {from: 3, to: 7}
  spare: {from: 500000, to: 3500000, step: 500000}
  cash: $(most * 4000000 + spare)
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {do: set_margin, product: NK225F, long: 4000000}
  - {do: open_account, customer: C-101, cash: $cash, commission: 0}
  - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31], asks: [12, 25, 19]}
tasks:
  - ask:
      en: C-101 has $cash yen, and neither lots nor orders. It is about to bid for 2 lots. How many more could it then order?
      ja: C-101 の預託金は $cash 円で、建玉も注文もありません。これから 2 枚の買い注文を出します。その後、さらに何枚まで注文できますか。
    answer: $(most - 2)
    then:
      - {do: order, side: buy, qty: 2, price: $(ref - 100), account: customer, customer: C-101}
      - {show: account, customer: C-101}
      - {expect: account, buying_power: $(cash - 8000000)}
    hints:
      - {en: The bid uses margin before it trades., ja: 注文は、約定する前から証拠金を使います。}
    working:
      en: $cash − 2 × 4,000,000 leaves $(cash - 8000000) yen, which covers $(most - 2) lots.
      ja: $cash − 2 × 4,000,000 = $(cash - 8000000) 円で、$(most - 2) 枚分です。
    lesson:
      en: An order can trade at any moment, so its margin is set aside from the start.
      ja: 注文はいつ約定するか分からないため、証拠金は発注の時点から拘束されます。
    assumed: Broker's rule
  - say:
      en: C-101 asks to bid for $(most - 1) more at $(ref - 50). Send it, and read the refusal.
      ja: C-101 から、さらに $(ref - 50) 円で $(most - 1) 枚の買い注文です。送信して、拒否の理由を読んでください。
    goals:
      - {want: rejected, reason: insufficient_margin, side: buy, qty: $(most - 1), price: $(ref - 50), account: customer, customer: C-101}
    hints:
      - {en: The ticket warns you first. Send it all the same., ja: 注文画面に警告が出ますが、そのまま送信します。}
    lesson:
      en: The exchange never saw it. Never get round the check by using another reference or the firm's own account.
      ja: この注文は取引所に届いていません。別の顧客番号や自己勘定を使ってチェックを回避してはいけません。
    assumed: Broker's rule
  - say:
      en: The customer has remitted the $(4000000 - spare) yen that it lacked. Book that deposit, and then bid for its $(most - 1) lots at $(ref - 50), for the day.
      ja: 顧客から不足額 $(4000000 - spare) 円の送金がありました。入金を記帳してから、$(ref - 50) 円で $(most - 1) 枚の買いを当日限りで発注してください。
    goals:
      - {want: deposit, customer: C-101, amount: $(4000000 - spare)}
      - {want: order, side: buy, qty: $(most - 1), price: $(ref - 50), tif: GFD, account: customer, customer: C-101}
    then:
      - {show: account, customer: C-101}
      - {expect: account, buying_power: 0}
    hints:
      - {en: "In Trade > Customers' accounts, select the account and press Deposit.", ja: 「顧客口座」で口座を選び、「入金」を押します。}
    lesson:
      en: Its buying power is now nil. If these orders fill, the first tick against it leaves it short of margin.
      ja: 余力はゼロになりました。注文が約定すれば、1 ティック逆に動いただけで証拠金が不足します。
    assumed: Broker's rule
