title: {en: A crash, ja: 急落}
briefing:
  en: It is 13:00, and there are rumours. If the lead contract reaches its price limit, the circuit breaker halts every Nikkei contract for ten minutes. Orders are still taken during a halt.
  ja: 13:00、不穏な噂が流れています。中心限月が制限値幅に達すると、サーキット・ブレーカーで日経225の全銘柄が 10 分間中断します。中断中も注文は受け付けられます。
values:
  ref: {from: 64000, to: 66000, step: 10}
  who: [{a: C-101, b: C-202, c: C-303}, {a: C-202, b: C-303, c: C-101}, {a: C-303, b: C-101, c: C-202}]
  way: [buy, sell]
  q1: {from: 2, to: 6}
  q2: {from: 7, to: 12}
  q3: {from: 12, to: 30, step: 2}
  left: [month, qty]
start: 2026-12-22 12:59
begins: "13:00"
ends: "13:16"
crowd: normal
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
customers:
  C-101: {en: Paper Crane Fund, ja: 折り鶴ファンド}
  C-202: {en: Moon Rabbit Pension, ja: 月うさぎ年金}
  C-303: {en: Tanuki Trading, ja: たぬき商会}
script:
  - {at: "12:59:30", from: $a, name: dip, order: {side: buy, qty: $q2, price: behind 150}}
  - {at: "12:59:40", from: $b, name: deep, order: {side: buy, qty: $q1, price: behind 400}}
  - {at: "13:00:10", spread: 15, from: $c, order: {side: sell, qty: $(q1 + 1), price: market}}
  - {at: "13:01:20", spread: 15, from: $b, name: high, order: {symbol: NK225MF-202703, side: sell, qty: $q3, price: behind 50}}
  - at: "13:02:30"
    say: {en: Bad news is breaking. Stay calm and keep reading back., ja: 悪材料が出ました。落ち着いて、復唱を省かないように。}
    steps: [{do: provoke, what: scb, seconds: 120}]
  - at: "13:02:35"
    spread: 5
    cancel: deep
    within: 50
    say: {en: "Get me out of that bid, quick! Confirm when it's out.", ja: その買い、至急取消し！ 消えたら連絡ください。}
    lesson: {en: In a falling market a bid is cancelled first., ja: 急落時は、買い注文の取消しを最優先にします。}
  - {at: "13:04:45", steps: [{show: contract}, {expect: contract, phase: halted}]}
  - {at: "13:04:50", spread: 15, status: high}
  - at: "13:05:30"
    spread: 15
    from: $c
    decline: condition_not_allowed
    order: {side: sell, qty: $q2, price: through 30, tif: FOK}
    skills: [halts, conditions]
    lesson: {en: FOK is not taken during a halt., ja: 中断中は FOK を使えません。}
    published: Outline I.5(2)
  - at: "13:06:20"
    spread: 20
    from: $a
    name: out
    omits: $left
    within: 110
    order: {side: sell, qty: $(q2 - 2), price: through 150}
    skills: [entry, halts]
    lesson:
      en: The halt has widened the lower limit, and the order waits for the auction with which trading resumes.
      ja: 中断で下限は拡大されています。注文は再開時の板寄せを待ちます。
    rule: SCB 2(1), BR 24(4)
  - at: "13:07:40"
    spread: 20
    from: $b
    decline: outside_price_limit
    order: {side: buy, qty: $q1, price: beyond 20}
    skills: [halts]
    lesson: {en: Even the widened limit is a limit., ja: 拡大後の制限値幅の外には発注できません。}
    rule: Outline I.5(4)
  - {at: "13:08:40", spread: 20, from: $c, order: {symbol: TOPIXF-202703, side: $way, qty: $q1, price: market}, skills: [halts, contracts],
     lesson: {en: TOPIX has a breaker of its own., ja: TOPIX 先物のサーキット・ブレーカーは別に判定されます。}, rule: "SCB 1(1)"}
  - {at: "13:10:00", spread: 20, change: out, qty: $(q2 + 1)}
  - {at: "13:11:10", spread: 20, cancel: high}
  - {at: "13:12:10", spread: 20, from: $b, order: {symbol: NK225MF-202703, side: buy, qty: $(q3 + 4), price: market}, skills: [entry, halts]}
  - {at: "13:13:10", spread: 20, status: out}
