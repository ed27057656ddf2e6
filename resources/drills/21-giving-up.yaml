title: {en: Giving up, ja: ギブアップ}
briefing:
  en: A customer may have one firm execute a trade and another clear it. The executing firm sends a give-up that names the trade, the clearing firm and the customer. You have executed two trades this morning.
  ja: 顧客は、注文の執行と清算を別々の取引参加者に任せることができます。注文執行取引参加者は、取引、清算執行取引参加者、顧客を指定してギブアップ申告を行います。あなたは今朝、二つの取引を執行しました。
skills: [clearing]
values:
  ref: {from: 64000, to: 66000, step: 10}
  bought: {from: 5, to: 12}
  sold: {from: 14, to: 20}
  part: {from: 4, to: 9}
start: 2026-12-21 11:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
desks: {BRAVO: accept, CHARLIE: accept}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [45, 22, 31], asks: [32, 25, 19]}
  - {do: order, side: buy, qty: $bought, price: $(ref + 10), account: customer, customer: C-101}
  - {do: order, side: sell, qty: $sold, price: $ref, account: customer, customer: C-202}
tasks:
  - say:
      en: Customer C-101 clears with CHARLIE. Give up the whole of its purchase of $bought lots.
      ja: 顧客 C-101 の清算先は CHARLIE です。この顧客の買い $bought 枚をすべてギブアップしてください。
    goals:
      - {want: give_up, trade: T1, side: buy, qty: $bought, to: CHARLIE, customer: C-101}
    answer:
      - {do: give_up, trade: T1, side: buy, to: CHARLIE, customer: C-101}
      - {expect: give_up, status: pending}
    hints:
      - {en: "The trade is T1. Use the Give-up panel, and name CHARLIE and C-101.", ja: 取引は T1 です。ギブアップの画面で CHARLIE と C-101 を指定します。}
    lesson:
      en: The exchange has passed your notification on to CHARLIE.
      ja: 申告の内容は、取引所から CHARLIE に通知されました。
    rule: BR 43
  - ask:
      en: CHARLIE has not answered yet. Whose position are those $bought lots?
      ja: CHARLIE はまだ応答していません。この $bought 枚は、いま誰の建玉ですか。
    choices:
      - {en: ALPHA's, ja: ALPHA}
      - {en: CHARLIE's, ja: CHARLIE}
      - {en: Nobody's until the answer, ja: 応答があるまで誰のものでもない}
    answer: 1
    then:
      - {show: position, by: CHARLIE}
      - {expect: position, net: 0}
      - {do: wait, seconds: 10}
      - {expect: give_up, status: taken_up}
    hints:
      - {en: A give-up takes two notifications., ja: ギブアップの成立には二つの申告が必要です。}
    lesson:
      en: A give-up takes effect only with the take-up. CHARLIE has now sent it, and the position has moved at the original price.
      ja: ギブアップはテイクアップ申告があって初めて成立します。いま CHARLIE が申告し、建玉は元の約定値段のまま移りました。
    rule: BR 42(2), (3)
  - say:
      en: Customer C-202 wants $part of the $sold lots that it sold cleared by BRAVO. The rest stay with you.
      ja: 顧客 C-202 は、売った $sold 枚のうち $part 枚を BRAVO で清算したいとのことです。残りは自社で清算します。
    goals:
      - {want: give_up, trade: T2, side: sell, qty: $part, to: BRAVO, customer: C-202}
    answer:
      - {do: give_up, trade: T2, side: sell, qty: $part, to: BRAVO, customer: C-202}
    then:
      - {do: wait, seconds: 10}
      - {show: position}
      - {expect: position, net: $(part - sold)}
    hints:
      - {en: "The trade is T2. Give the quantity, or all of it goes.", ja: 取引は T2 です。数量を指定しないと全量が対象になります。}
    lesson:
      en: A part of a trade can be given up. The deadline of 17:30 is Kitahama's assumption, as the rule leaves the time to OSE.
      ja: 取引の一部だけをギブアップすることもできます。規則は時限を取引所の定めに委ねており、17:30 という時限は Kitahama の仮定です。
    published: BR 43(1)
