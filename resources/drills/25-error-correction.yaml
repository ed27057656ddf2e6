title: {en: An erroneous order and its correction, ja: 誤発注と過誤訂正}
briefing:
  en: If a truly unavoidable error keeps a firm from executing a customer's order, the firm may, with OSE's approval, trade with the customer itself outside the auction, at a price that OSE finds reasonable.
  ja: 真にやむを得ない過誤で顧客の注文を執行できなかった場合、取引参加者は取引所の承認を受け、取引所が適正と認める値段で、立会によらず自己が相手方となって取引できます。
skills: [recovery]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 3, to: 9}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [14, 22], ask: $ref, asks: [40, 25]}
  - {do: order, id: garbled, side: buy, qty: $qty, price: $(ref - 1000), account: customer, customer: C-101}
  - {do: order, id: other, side: buy, qty: $(qty + 4), price: $(ref - 50), account: customer, customer: C-202}
  - {do: clock, to: 2026-12-21 10:20}
  - {book: NK225F-202703, bid: $(ref + 60), bids: [18, 26, 31], asks: [12, 25, 19]}
tasks:
  - say:
      en: Customer C-101 ordered $qty lots bought at $ref, which would have traded. A fault in the firm's system sent it as $(ref - 1000), and the market has risen. First cancel the erroneous order.
      ja: 顧客 C-101 の注文は $ref 円で $qty 枚の買いで、本来なら約定していました。自社のシステム障害で $(ref - 1000) 円として発注され、その後相場は上昇しました。まず誤った注文を取り消してください。
    goals:
      - {want: order, qty: 0, customer: C-101}
    answer:
      - {do: cancel, id: garbled}
    hints:
      - {en: Leave C-202's order alone., ja: C-202 の注文には触れないでください。}
    lesson:
      en: Left in the book, it could trade later and give the customer twice what it ordered.
      ja: 残したままだと後で約定し、顧客の注文が二重になるおそれがあります。
  - say:
      en: Now apply for an error correction that gives C-101 the trade that it should have had, $qty lots bought at $ref.
      ja: C-101 に本来の約定（$ref 円で $qty 枚の買い）を付けるため、過誤訂正のための取引を申請してください。
    goals:
      - {want: apply_for_correction, side: buy, qty: $qty, price: $ref, customer: C-101}
    answer:
      - {do: apply_for_correction, side: buy, qty: $qty, price: $ref, customer: C-101}
      - {expect: application, status: pending}
      - {expect_no: trade}
    hints:
      - {en: "Open Trade > Back office, at Applications.", ja: バックオフィスの申請のページを使います。}
      - {en: "The side is the customer's. It buys $qty at $ref.", ja: 売買の別は顧客の側で指定します。$ref 円で $qty 枚の買いです。}
    lesson:
      en: Nothing trades until the exchange approves.
      ja: 取引所が承認するまで、取引は成立しません。
    rule: BR 34(1)
  - ask: {en: "Once it is approved, who sells to the customer?", ja: 承認されると、顧客に売るのは誰ですか。}
    choices:
      - {en: Your firm's own account, ja: 自社の自己勘定}
      - {en: The firm that was offering at the time, ja: 当時売り注文を出していた会社}
      - {en: The exchange, ja: 取引所}
    answer: 1
    hints:
      - {en: Whose error was it?, ja: 過誤は誰のものでしたか。}
    lesson:
      en: Your firm will be short $qty lots at $ref in a market that has risen, and bears the cost.
      ja: 相場が上昇した中で、自社は $ref 円で $qty 枚の売建玉を持つことになり、その損失を負担します。
    rule: BR 34(1)
