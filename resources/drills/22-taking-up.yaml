title: {en: Taking up against the deadline, ja: 時限までのテイクアップ}
briefing:
  en: You are now at CHARLIE, a clearing firm. Check each give-up against your customer's own advice, and take it up or refuse it in time. The rule leaves the time to OSE; Kitahama assumes 17:45. It is 17:42, and the clock will be running.
  ja: 今回は清算を受ける側の CHARLIE の担当者です。届いたギブアップを顧客からの連絡と照合し、時限までにテイクアップか拒否をします。規則は時限を取引所の定めに委ねており、Kitahama では 17:45 と仮定しています。いまは 17:42 で、時計は進みます。
skills: [clearing]
values:
  ref: {from: 64000, to: 66000, step: 10}
  first: {from: 5, to: 12}
  second: {from: 14, to: 20}
  slip:
    - {good: G1, bad: G2, advised1: $first, advised2: $(second - 4)}
    - {good: G2, bad: G1, advised1: $(first - 2), advised2: $second}
start: 2026-12-21 15:00
crowd_model: 3
desk: CHARLIE
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [45, 22, 31], asks: [32, 25, 19]}
  - {do: order, by: ALPHA, side: buy, qty: $first, price: $(ref + 10), account: customer, customer: C-101}
  - {do: order, by: BRAVO, side: sell, qty: $second, price: $ref, account: customer, customer: C-202}
  - {do: order, by: ALPHA, side: buy, qty: 3, price: $(ref + 10), account: customer, customer: C-303}
  - {do: clock, to: 2026-12-21 17:25}
  - {do: give_up, by: ALPHA, id: G1, trade: T1, side: buy, to: CHARLIE, customer: C-101}
  - {do: give_up, by: BRAVO, id: G2, trade: T2, side: sell, to: CHARLIE, customer: C-202}
  - {do: give_up, by: ALPHA, id: G3, trade: T3, side: buy, to: CHARLIE, customer: C-303}
  - {do: clock, to: 2026-12-21 17:42}
tasks:
  - say:
      en: C-101 advises that it bought $advised1 lots, and C-202 that it sold $advised2. Take up the give-up that agrees, and refuse the one that does not. Leave C-303's alone.
      ja: 顧客 C-101 からは買い $advised1 枚、C-202 からは売り $advised2 枚との連絡がありました。一致するものはテイクアップし、一致しないものは拒否してください。C-303 の分には応答しないでください。
    deadline: 2026-12-21 17:45
    goals:
      - {want: take_up, id: $good}
      - {want: refuse, id: $bad}
    answer:
      - {do: take_up, id: $good}
      - {do: refuse, id: $bad}
    skills: [clearing, timing]
    working:
      en: G1 is for $first lots, against an advice of $advised1. G2 is for $second, against $advised2. Only $good agrees.
      ja: G1 は $first 枚で連絡は $advised1 枚、G2 は $second 枚で連絡は $advised2 枚です。一致するのは $good だけです。
    hints:
      - {en: Compare the quantities in the Give-up panel., ja: ギブアップの画面で数量を照合してください。}
    lesson:
      en: $good is now your firm's to settle. $bad stays with the firm that executed it.
      ja: $good は自社が決済することになりました。$bad は執行した取引参加者に残ります。
    assumed: BR 44(1)
  - ask:
      en: You cannot reach C-303, and the deadline passes with no answer from you. What becomes of its give-up?
      ja: C-303 とは連絡がつかず、応答しないまま時限を過ぎました。このギブアップはどうなりますか。
    choices:
      - {en: It counts as refused, ja: 拒否したものとみなされる}
      - {en: It counts as taken up, ja: テイクアップしたものとみなされる}
      - {en: It waits for the next day, ja: 翌日に持ち越される}
    answer: 1
    then:
      - {do: clock, to: 2026-12-21 17:45}
      - {expect: give_up, id: G3, status: refused, deemed: true}
    hints:
      - {en: No firm is made to settle a trade that it has not accepted., ja: 引き受けていない取引の決済を負わされることはありません。}
    lesson:
      en: Silence is refusal, and the three lots stay with ALPHA.
      ja: 応答がなければ拒否とみなされ、3 枚は ALPHA に残ります。
    rule: BR 44(2)
