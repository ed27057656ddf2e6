title: {en: A fat finger and the DCB, ja: 誤発注と DCB}
briefing:
  en: The dynamic circuit breaker (DCB) stops one order from carrying the price far. In the regular session, Nikkei 225 Futures trade at once only within 0.8% of the last price. A trade beyond that halts the contract, as a rule for 30 seconds. Your orders are for the firm's own account.
  ja: 即時約定可能値幅（DCB）は、一つの注文で値段が大きく動くのを防ぎます。日経225先物のザラバでは、直近の約定値段の上下 0.8% 以内でのみ直ちに約定し、それを超える場合は原則 30 秒間、取引が中断されます。注文はすべて自己です。
skills: [halts]
values:
  ref: {from: 62500, to: 67500, step: 1250}
  qty: {from: 11, to: 19}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $(ref + 370), bids: [5, 2], asks: [12, 25, 19]}
  - {do: order, by: MAKER2, side: buy, qty: 300, price: $(ref - 900)}
  - {do: order, by: MAKER3, side: sell, qty: 1, price: $(ref + 370)}
tasks:
  - ask:
      en: The market is about to fall. Once the last price is $ref, what is the lowest price at which a sell order can trade without a halt?
      ja: この後、相場が下がります。直近の約定値段が $ref 円になったとき、売り注文が中断なしに約定できる最も安い値段はいくらですか。
    answer: $(ref - ref * 8 // 1000)
    then:
      - {book: NK225F-202703, bid: $ref, bids: [5, 2], asks: [12, 25, 19]}
      - {do: order, by: MAKER3, side: sell, qty: 1, price: $ref}
      - {show: contract}
      - {expect: contract, last_price: $ref}
    working:
      en: $ref × 0.8% = $(ref * 8 // 1000), and $ref − $(ref * 8 // 1000) = $(ref - ref * 8 // 1000).
      ja: $ref × 0.8% = $(ref * 8 // 1000)、$ref − $(ref * 8 // 1000) = $(ref - ref * 8 // 1000) 円です。
    hints:
      - {en: Take 0.8% off $ref., ja: $ref 円から 0.8% を引きます。}
    lesson:
      en: 0.8% of $ref is $(ref * 8 // 1000) yen, on either side. The range follows the last price.
      ja: $ref 円の 0.8% は $(ref * 8 // 1000) 円で、上下に適用されます。この範囲は直近の約定値段とともに動きます。
    rule: Outline I.6(2)
  - steps:
      - {do: clock, to: 2026-12-21 10:05}
      - {do: order, id: slip, side: sell, qty: $(qty * 10), price: $(ref - 1000)}
      - {expect: halted, cause: dcb, until: "10:05:30"}
      - {do: order, by: MAKER3, side: buy, qty: 300, price: $(ref - 400)}
      - {show: book}
      - {expect: book, indicative_price: $(ref - 400), indicative_qty: $(qty * 10 - 6)}
    say:
      en: Your desk meant to sell $qty at $ref, and has sent $(qty * 10) at $(ref - 1000). Six lots have traded and the DCB has halted the contract. Cancel the rest before the auction at 10:05:30 sells it to a new bid at $(ref - 400)!
      ja: $ref 円で $qty 枚売るつもりが、$(ref - 1000) 円で $(qty * 10) 枚の売りを出してしまいました。6 枚が約定し、DCB で中断しています。10:05:30 の板寄せで $(ref - 400) 円の新しい買い注文と約定する前に、残りを取り消してください。
    deadline: 2026-12-21 10:05:30
    goals:
      - {want: order, side: sell, qty: 0}
    answer:
      - {do: cancel, id: slip}
      - {expect: cancelled, qty: $(qty * 10 - 6)}
    then:
      - {do: clock, to: "2026-12-21 10:05:30"}
      - {expect: resumed}
      - {expect_no: trade}
    skills: [recovery, halts]
    hints:
      - {en: Orders can be cancelled during the halt. Use the Orders table., ja: 中断中も取消しはできます。注文一覧から取り消しましょう。}
    lesson:
      en: The halt gave you time. Kitahama assumes that the rest of such an order stays for the reopening auction, where it would have sold $(qty * 10 - 6) lots 400 yen down.
      ja: 中断のおかげで間に合いました。Kitahama では残りの注文が再開時の板寄せに残ると仮定しており、放置すれば 400 円下で $(qty * 10 - 6) 枚が約定するところでした。
    rule: Outline I.6(2)
  - ask: {en: What becomes of the six lots that did trade?, ja: 約定してしまった 6 枚はどうなりますか。}
    choices:
      - {en: They stand, ja: 約定は有効なまま}
      - {en: The DCB undoes them, ja: DCB により取り消される}
      - {en: The desk may cancel them that day, ja: 当日中なら自分で取り消せる}
    answer: 1
    skills: [recovery]
    hints:
      - {en: Another firm bought them in good faith., ja: 相手方は正当に買い付けています。}
    lesson:
      en: OSE may cancel an erroneous trade only where settling it would be extremely hard and is likely to throw the market into disorder.
      ja: 取引所が誤発注の約定を取り消せるのは、決済が極めて困難で市場が混乱するおそれがある場合に限られます。
    rule: BR 25(1)
  - say:
      en: The desk meant to sell $qty lots, and some are sold already. Offer only what is still to sell, at $ref, GFD.
      ja: 本来の注文は $qty 枚の売りで、一部はすでに約定しています。まだ売れていない枚数だけを、$ref 円、GFD で出してください。
    goals:
      - {want: order, side: sell, qty: $(qty - 6), price: $ref, tif: GFD, account: own}
    answer:
      - {do: order, side: sell, qty: $(qty - 6), price: $ref}
    skills: [recovery]
    working:
      en: $qty were meant and 6 are sold, which leaves $qty − 6 = $(qty - 6) to offer.
      ja: 本来の $qty 枚のうち 6 枚は約定済みなので、発注するのは $qty − 6 = $(qty - 6) 枚です。
    hints:
      - {en: Six are sold already., ja: 6 枚はすでに売れています。}
    lesson:
      en: After a slip, cancel first, then count what has traded, and only then send again.
      ja: 誤発注の後は、まず取り消し、約定数量を確認し、それから発注し直します。
