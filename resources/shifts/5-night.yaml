title: {en: The night, ja: 夜間立会}
briefing:
  en: It is 17:25, and the night session is thin. Give-ups of the day session's trades close at 17:30, a time that Kitahama assumes. The desk takes no order of 50 lots or more at night. The line to the exchange has been unreliable.
  ja: 17:25、夜間立会の板は薄めです。日中の約定のギブアップは 17:30 が時限です（Kitahama の仮定）。夜間の当社は 1 件 50 枚以上の注文を受けません。取引所との回線が不安定です。
values:
  ref: {from: 64000, to: 66000, step: 10}
  ways: [{one: buy, other: sell}, {one: sell, other: buy}]
  third: [buy, sell]
  who: [{a: C-101, b: C-202, c: C-303}, {a: C-202, b: C-303, c: C-101}, {a: C-303, b: C-101, c: C-202}]
  firm: [BRAVO, CHARLIE]
  day: [22, 24, 25]
  q1: {from: 2, to: 5}
  q2: {from: 7, to: 12}
  big: {from: 60, to: 120, step: 10}
start: 2026-12-21 15:30
begins: "17:25"
ends: "17:38"
crowd: normal
crowd_model: 3
desks: {BRAVO: accept, CHARLIE: accept}
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {do: controls, max_order_qty: 50}
customers:
  C-101: {en: Paper Crane Fund, ja: 折り鶴ファンド}
  C-202: {en: Moon Rabbit Pension, ja: 月うさぎ年金}
  C-303: {en: Tanuki Trading, ja: たぬき商会}
script:
  - {at: "15:30:40", from: $a, name: daytime, order: {side: $one, qty: $q1, price: market}}
  - at: "17:25:05"
    spread: 10
    from: $b
    name: dated
    within: 120
    order: {side: $other, qty: $q2, price: behind 25, tif: GTD, until: 2026-12-$day}
    skills: [conditions]
    lesson: {en: GFD would end with tonight's session., ja: GFD では今夜の立会で失効します。}
    rule: Outline I.5(2)
  - at: "17:26:40"
    spread: 20
    from: $c
    decline: max_order_qty
    order: {side: $third, qty: $big, price: behind 10}
    skills: [limits]
    lesson:
      en: Slicing an order to get round the desk's limit defeats the limit.
      ja: 注文を分割して上限を逃れては、上限の意味がありません。
  - at: "17:27:40"
    spread: 20
    give_up: daytime
    to: $firm
    deadline: "17:30"
    skills: [clearing, timing]
    lesson: {en: "After the deadline, the trade stays with your firm.", ja: 時限を過ぎると、建玉は自社に残ります。}
    assumed: BR 43(1)
  - at: "17:30:10"
    tell: slow_line
    within: 170
    steps: [{do: delay_acks, participant: ALPHA, seconds: 8}]
    lesson:
      en: Each command took eight seconds to be answered. Wait for the answer, send nothing twice, and report it.
      ja: 応答に毎回 8 秒かかっていました。再送せずに応答を待ち、責任者に報告します。
  - {at: "17:30:15", spread: 10, from: $c, within: 110, order: {symbol: NK225MF-202703, side: $one, qty: $(q2 + 5), price: market}}
  - {at: "17:31:20", spread: 15, change: dated, price: behind 20, within: 90}
  - {at: "17:33:00", steps: [{do: delay_acks, participant: ALPHA, seconds: 0}], say: {en: The network people have moved us to the spare line., ja: システム担当が予備回線に切り替えました。}}
  - at: "17:33:30"
    spread: 20
    error: {side: $third, qty: 45, price: through 0}
    within: 180
  - {at: "17:35:20", spread: 20, status: dated}
