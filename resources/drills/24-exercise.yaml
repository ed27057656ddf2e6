title: {en: Exercising an option, ja: オプションの権利行使}
briefing:
  en: An index option is exercised only on the day after its last trading day, and pays cash. An option on JGB futures can be exercised on any day up to its last, and becomes a futures position. The firm holds calls on 10-year JGB Futures.
  ja: 指数オプションの権利行使は取引最終日の翌日に限られ、差金で決済されます。国債先物オプションは取引最終日までいつでも権利行使でき、先物の建玉になります。自己勘定で長期国債先物のコールを保有しています。
skills: [expiry]
values:
  strike: [130.5, 131, 131.5]
  call: JGBLFE-202702-C-$strike
  premium: $(132.20 - strike)
  held: {from: 12, to: 20}
  qty: {from: 3, to: 9}
start: 2026-12-21 14:00
crowd_model: 3
contract: $call
reference: {JGBLF-202703: 132, $call: $premium}
steps:
  - {do: order, by: BRAVO, side: sell, qty: $held, price: $premium}
  - {do: order, side: buy, qty: $held, price: $premium}
tasks:
  - say:
      en: Give notice to exercise $qty of your $held calls, and keep the rest.
      ja: 保有するコール $held 枚のうち $qty 枚の権利行使を申告してください。残りは保有を続けます。
    goals:
      - {want: exercise, qty: $qty, account: own}
    answer:
      - {do: exercise, qty: $qty}
    hints:
      - {en: "Open Trade > Back office, at Expiry and exercise. With no quantity, all are exercised.", ja: バックオフィスの満期・権利行使のページを使います。数量を指定しないと全量が対象になります。}
    lesson:
      en: The rule leaves to OSE the time at which a notice takes effect. Kitahama assumes the afternoon's close.
      ja: 申告の効力が生じる時刻は取引所の定めに委ねられており、Kitahama では後場の引けと仮定しています。
    assumed: BR 34-2
  - ask:
      en: The future trades at 132. At what price will you buy your $qty lots of it?
      ja: 先物は 132 円で取引されています。$qty 枚の先物は、いくらで買うことになりますか。
    answer: $strike
    then:
      - {do: clock, to: 2026-12-21 15:05}
      - {expect: trade, kind: exercise, buyer: ALPHA, seller: BRAVO, qty: $qty, price: $strike}
    hints:
      - {en: A call is the right to buy at its strike., ja: コールは、権利行使価格で買う権利です。}
    lesson:
      en: You are now long $qty lots of March futures at the strike, and BRAVO, which sold the calls, is short.
      ja: 権利行使価格で 3月限の先物 $qty 枚の買建玉ができ、コールの売り方の BRAVO には売建玉ができました。
    rule: BR 34-2
  - ask: {en: Can that futures trade be given up?, ja: この先物の取引はギブアップできますか。}
    choices:
      - {en: "No", ja: できない}
      - {en: "Yes, like any trade", ja: 他の取引と同様にできる}
      - {en: Only to the firm that sold the calls, ja: コールの売り方に対してのみできる}
    answer: 1
    hints:
      - {en: The give-up rule leaves out one kind of futures trade., ja: ギブアップの規定は、ある種類の先物取引を対象から除いています。}
    lesson:
      en: A futures trade that results from an exercise cannot be given up.
      ja: 権利行使により成立した国債先物の取引は、ギブアップの対象外です。
    rule: BR 42(1)
