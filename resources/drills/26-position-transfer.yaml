title: {en: A position transfer, ja: 建玉の移管}
briefing:
  en: A give-up moves one trade, by a deadline that follows soon after it. A transfer moves an open position to another firm, up to the contract's last trading day. That it takes effect at once, with the other firm's consent taken for granted, is Kitahama's assumption.
  ja: ギブアップは個々の取引を、約定後の所定の時限までに移します。移管は、取引最終日までの間に、未決済の建玉を別の取引参加者に移します。移管先の同意を前提に直ちに移る点は、Kitahama の仮定です。
skills: [clearing]
values:
  ref: {from: 64000, to: 66000, step: 10}
  held: {from: 12, to: 20}
  qty: {from: 3, to: 9}
start: 2026-12-18 15:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, ask: $(ref - 120), asks: [$held, 0, 0, 0, 0, 6]}
  - {do: order, side: buy, qty: $held, price: $(ref - 120), account: customer, customer: C-101}
  - {do: order, side: buy, qty: 6, price: $(ref - 70), account: customer, customer: C-202}
  - {book: NK225F-202703, bid: $ref, bids: [5], ask: $ref, asks: [5]}
  - {do: clock, to: 2026-12-21 10:00}
  - {book: NK225F-202703, bid: $(ref + 80), bids: [18, 26, 31], ask: $(ref + 80), asks: [4, 25, 19]}
tasks:
  - say:
      en: Customer C-101 has been long $held lots since Friday. Transfer $qty of them to BRAVO.
      ja: 顧客 C-101 は金曜日から $held 枚の買建玉を持っています。そのうち $qty 枚を BRAVO に移管してください。
    goals:
      - {want: transfer, qty: $qty, to: BRAVO, account: customer, customer: C-101}
    answer:
      - {do: transfer, qty: $qty, to: BRAVO, account: customer, customer: C-101}
      - {expect: transfer, price: $ref}
    hints:
      - {en: "Open Trade > Back office, at Transfers, and name the customer's account.", ja: バックオフィスの移管のページで、顧客の口座を指定します。}
    lesson:
      en: The position has moved, and nothing has traded in the market.
      ja: 市場で売買することなく、建玉が移りました。
    rule: Outline V
  - ask:
      en: The customer bought at $(ref - 120), and Friday's settlement price was $ref. Suppose that today's is $(ref + 150), and that the rest are transferred tomorrow, with the market at $(ref + 230). At what price do they move?
      ja: 顧客の買値は $(ref - 120) 円、金曜日の清算値段は $ref 円です。本日の清算値段が $(ref + 150) 円となり、明日、相場が $(ref + 230) 円のときに残りを移管するとします。いくらで移管されますか。
    answer: $(ref + 150)
    hints:
      - {en: Gains up to the last daily settlement have been paid already., ja: 前回の値洗いまでの損益は、すでに受払いが済んでいます。}
    lesson:
      en: An index future is transferred at the previous trading day's settlement price. A give-up, by contrast, keeps the trade's own price.
      ja: 指数先物は前取引日の清算値段で移管されます。これに対し、ギブアップでは元の約定値段のままです。
    rule: Outline V
