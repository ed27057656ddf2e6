title: {en: "2007: the day's orders sent again", ja: 2007 年：失効した注文の再発注}
briefing:
  en: In 2007, when the evening session was new, a broker's system sent about 26,000 of the day's orders into it again. By press reports, that cost about ¥400 million. Here the firms and prices are invented. It is just before the day's close, and the clock will be running.
  ja: 2007 年、夕方の立会が始まったばかりのころ、ある証券会社のシステムが日中の注文約 26,000 件を再び発注しました。報道によれば、損失は約 4 億円でした。この演習の会社と値段は架空です。いまは日中立会の引けの前で、時計は進みます。
skills: [recovery]
pass_mark: 85
values:
  ref: {from: 64000, to: 66000, step: 10}
  a: {from: 2, to: 5}
  b: {from: 6, to: 9}
  c: {from: 10, to: 14}
start: 2026-12-21 15:35
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {do: order, side: buy, qty: $a, price: $(ref - 30), account: customer, customer: C-101}
  - {do: order, side: sell, qty: $b, price: $(ref + 40), account: customer, customer: C-202}
  - {do: order, side: buy, qty: $c, price: $(ref - 50), tif: GTC, account: customer, customer: C-303}
  - {do: order, side: sell, qty: $a, price: $(ref + 60), tif: GTD, until: 2026-12-24, account: customer, customer: C-404}
tasks:
  - ask:
      en: Look at the desk's four orders. If none trades, how many lots in all should still be working tonight?
      ja: デスクの四つの注文を見てください。どれも約定しなければ、今夜も有効であるべき注文は合計何枚ですか。
    answer: $(a + c)
    skills: [conditions]
    hints:
      - {en: Read each order's condition., ja: それぞれの執行条件を確認します。}
    working:
      en: The GFD orders end at 15:45. That leaves $c GTC + $a GTD = $(a + c) lots.
      ja: GFD の注文は 15:45 に失効します。残るのは GTC の $c + GTD の $a = $(a + c) 枚です。
    lesson:
      en: Know what should carry over before the session changes. Only then can you see what should not be there.
      ja: 立会が替わる前に、持ち越される注文を把握しておきます。そうして初めて、あるはずのない注文に気付けます。
    rule: Outline I.5(2)
  - steps:
      - {do: clock, to: 2026-12-21 16:57:30}
      - {book: NK225F-202703, bid: $ref, bids: [8, 12, 9], asks: [7, 11, 14]}
      - {do: order, id: again, side: buy, qty: $a, price: $(ref - 30), account: customer, customer: C-101}
      - {do: order, id: once more, side: sell, qty: $b, price: $(ref + 40), account: customer, customer: C-202}
    say:
      en: The night session opens at 17:00. No customer has called since the close, yet the firm's system has sent orders. Take out every order that nobody gave, while you still can.
      ja: 夜間立会は 17:00 に始まります。引けの後、顧客からの連絡はないのに、自社のシステムが注文を出しました。誰も指示していない注文を、取り消せるうちにすべて取り消してください。
    deadline: 2026-12-21 16:59:00
    goals:
      - {want: order, qty: 0, customer: C-101}
      - {want: order, qty: 0, customer: C-202}
    answer:
      - {do: cancel, id: again}
      - {do: cancel, id: once more}
    skills: [recovery, timing]
    hints:
      - {en: The GTC and GTD orders are still wanted., ja: GTC と GTD の注文は、いまも有効な指示です。}
    lesson:
      en: From 16:59 the non-cancel minute would have locked them into the auction. Cancel all would have taken two good orders with them.
      ja: 16:59 からはノンキャンセル・ピリオドで、取り消せないまま板寄せに入るところでした。全取消しでは、正しい二つの注文まで消えてしまいます。
    rule: Outline I.5(2)
  - ask:
      en: Suppose that C-101's order had traded tonight, and at a profit. Whose trade would it be?
      ja: 再発注された C-101 の注文が今夜約定し、利益が出ていたとします。それは誰の取引ですか。
    choices:
      - {en: "The firm's, as an error to report", ja: 自社の過誤であり、報告する}
      - {en: "C-101's, as it had wanted that price", ja: 希望していた値段なので C-101 のもの}
      - {en: "C-101's if it gains, else the firm's", ja: 利益なら C-101、損失なら自社のもの}
    answer: 1
    hints:
      - {en: When did the customer's instruction end?, ja: 顧客の指示はいつまで有効でしたか。}
    lesson:
      en: The instruction ended with the day session. A trade that nobody ordered is the firm's error, whichever way the price goes. Tell the supervisor, and have the system's fault found.
      ja: 顧客の指示は日中立会で終わっています。誰も指示していない約定は、損益にかかわらず自社の過誤です。責任者に報告し、システムの原因を調べてもらいます。
  - steps:
      - {do: clock, to: 2026-12-21 17:05}
    say:
      en: C-202 calls. "I would like to try again, for tonight only. Sell $b at $(ref + 50)."
      ja: C-202 から電話です。「今夜限りでもう一度。$(ref + 50) 円で $b 枚売り」
    goals:
      - {want: order, side: sell, qty: $b, price: $(ref + 50), tif: GFD, account: customer, customer: C-202}
    skills: [conditions, customers]
    hints:
      - {en: The price is not this afternoon's., ja: 値段は日中の注文とは異なります。}
    lesson:
      en: A lapsed order comes back only on a new instruction, and on that instruction's terms.
      ja: 失効した注文を出し直すのは、新たな指示があったときだけです。条件もその指示に従います。
