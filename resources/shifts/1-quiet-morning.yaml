title: {en: A quiet morning, ja: 静かな午前}
briefing:
  en: It is 10:00 on Monday 21 December 2026, and little is moving. Your customers trade the March contracts, but some also trade June. "Nikkei large" is NK225F, and "mini" is NK225MF. To "pay" or "bid" is to buy; to "offer" or have lots "to go" is to sell. Take this shift first, to learn the chat.
  ja: 2026年12月21日（月）10:00、相場は落ち着いています。顧客の中心は3月限ですが、6月限を使う顧客もいます。「ラージ」は NK225F、「ミニ」は NK225MF です。まずこのシフトでチャットに慣れてください。
values:
  ref: {from: 64000, to: 66000, step: 10}
  ways: [{one: buy, other: sell}, {one: sell, other: buy}]
  third: [buy, sell]
  who: [{a: C-101, b: C-202, c: C-303}, {a: C-202, b: C-303, c: C-101}, {a: C-303, b: C-101, c: C-202}]
  month: ["202703", "202706"]
  q1: {from: 2, to: 6}
  q2: {from: 7, to: 11}
  q3: {from: 12, to: 30, step: 2}
  flaw: [{price: behind 4.5, why: off_tick}, {price: beyond 12, why: outside_price_limit}]
start: 2026-12-21 10:00
ends: "10:10"
crowd: quiet
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
customers:
  C-101: {en: Paper Crane Fund, ja: 折り鶴ファンド}
  C-202: {en: Moon Rabbit Pension, ja: 月うさぎ年金}
  C-303: {en: Tanuki Trading, ja: たぬき商会}
script:
  - at: "10:00:00"
    say:
      en: Good morning. Read each order back before you send it, and tell the customer when it has filled.
      ja: おはようございます。注文は必ず復唱してから発注し、出来たら顧客に連絡してください。
  - {at: "10:00:05", from: $a, name: resting, within: 120, order: {side: $one, qty: $q2, price: behind 14}}
  - {at: "10:01:20", spread: 15, from: $b, within: 120, order: {side: $other, qty: $q1, price: market}}
  - {at: "10:02:50", spread: 15, status: resting}
  - at: "10:03:20"
    spread: 20
    from: $c
    name: vague
    omits: month
    within: 120
    order: {symbol: NK225F-$month, side: $third, qty: $(q1 + 1), price: behind 16}
    skills: [entry, contracts]
    lesson: {en: The nearest month is only the likeliest. Ask., ja: 期近とは限りません。限月は必ず確認します。}
  - {at: "10:04:50", spread: 20, change: resting, qty: $(q2 - 3), price: behind 11, within: 90}
  - at: "10:05:50"
    spread: 20
    from: $b
    decline: $why
    order: {side: $one, qty: $q1, price: $price}
    skills: [contracts]
    lesson:
      en: Never mend a customer's price yourself. Say why it cannot be entered.
      ja: 顧客の値段を勝手に直してはいけません。発注できない理由を伝えます。
  - {at: "10:06:40", spread: 15, from: $a, within: 120, order: {symbol: NK225MF-202703, side: $third, qty: $q3, price: through 8}}
  - {at: "10:07:50", spread: 20, cancel: vague, within: 75}
