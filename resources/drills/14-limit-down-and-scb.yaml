title: {en: Limit down and the SCB, ja: ストップ安とサーキット・ブレーカー}
briefing:
  en: No order may be priced outside the day's price limits, which for Nikkei 225 Futures lie 8% either side of the reference price. When the lead contract reaches a limit, the static circuit breaker (SCB) halts trading for at least ten minutes and widens that limit, first to 12% and then to 16%. Your orders are for the firm's own account.
  ja: 制限値幅を超える注文は出せません。日経225先物の制限値幅は基準値段の上下 8% です。中心限月が制限値段に達するとサーキット・ブレーカー（SCB）が発動して 10 分以上中断し、その方向の値幅が 12%、次いで 16% に拡大されます。注文はすべて自己です。
skills: [halts]
values:
  ref: {from: 62000, to: 68000, step: 500}
  lower: $(ref * 92 // 100)
  wider: $(ref * 88 // 100)
  qty: {from: 2, to: 8}
start: 2026-12-18 15:30
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $(ref + 370)}
tasks:
  - ask:
      en: It is Friday afternoon. Today's settlement price will be $ref, and becomes Monday's reference price. What will Monday's lower price limit be?
      ja: いまは金曜日の午後です。本日の清算値段は $ref 円となり、これが月曜日の基準値段になります。月曜日の制限値幅の下限はいくらですか。
    answer: $lower
    then:
      - {book: NK225F-202703, bid: $ref, bids: [5], ask: $ref, asks: [5]}
      - {do: clock, to: 2026-12-21 10:00}
      - {show: contract}
      - {expect: contract, lower_limit: $lower}
    working:
      en: $ref × 8% = $(ref - lower), and $ref − $(ref - lower) = $lower.
      ja: $ref × 8% = $(ref - lower)、$ref − $(ref - lower) = $lower 円です。
    hints:
      - {en: Take 8% off the reference price., ja: 基準値段から 8% を引きます。}
    lesson:
      en: It is now Monday. The reference price is as a rule the previous trading day's settlement price, so the limits do not follow the market.
      ja: 月曜日になりました。基準値段は原則として前取引日の清算値段なので、制限値幅は相場に合わせて動きません。
    rule: Outline I.5(4)
  - say:
      en: Bad news has driven every buyer away. Try to sell $qty lots at $(lower - 100), and read what the exchange says.
      ja: 悪材料で買い注文が消えました。$(lower - 100) 円で $qty 枚の売りを試し、取引所の応答を確認してください。
    goals:
      - {want: rejected, reason: outside_price_limit, side: sell, qty: $qty, account: own}
    answer:
      - {do: order, side: sell, qty: $qty, price: $(lower - 100)}
    hints:
      - {en: Send it even though the ticket warns you., ja: 警告が出ても、そのまま送信してください。}
    lesson:
      en: An order outside the limits is refused, and is not kept for later.
      ja: 制限値幅の外の注文は拒否され、後のために保留されることもありません。
    rule: Outline I.5(4)
  - steps:
      - {do: order, by: MAKER2, side: sell, qty: 120, price: $lower}
      - {expect: halted, product: NK225F, cause: scb}
      - {expect: halted, product: NK225MF}
      - {expect: halted, product: NK225E}
      - {expect_no: halted, product: TOPIXF}
    ask:
      en: Another firm has offered at the lower limit, and the SCB has fired. Which of these can you still trade?
      ja: 他社が下限値段に売り注文を出し、SCB が発動しました。次のうち、いまも取引できるのはどれですか。
    choices:
      - {en: TOPIX Futures, ja: TOPIX 先物}
      - {en: Nikkei 225 mini, ja: 日経225mini}
      - {en: Nikkei 225 Options, ja: 日経225オプション}
      - {en: Nikkei 225 Futures on J-NET, ja: 日経225先物の J-NET 取引}
    answer: 1
    hints:
      - {en: The halt follows the underlying index., ja: 中断の範囲は原資産の指数で決まります。}
    lesson:
      en: Every future and option on the same index halts, with its spreads and J-NET. TOPIX has a breaker of its own.
      ja: 同じ指数の先物とオプションは、ストラテジー取引と J-NET 取引を含めてすべて中断します。TOPIX は別に判定されます。
    rule: SCB 1(1), (2)
  - say:
      en: By JPX's published notes, orders are taken during the halt. Offer $qty lots, GFD, at the lowest price that is now allowed.
      ja: JPX の公表情報によれば、中断中も注文は受け付けられます。いま発注できる最も安い値段で、$qty 枚の売りを GFD で出してください。
    goals:
      - {want: order, side: sell, qty: $qty, price: $wider, tif: GFD, account: own}
    answer:
      - {do: order, side: sell, qty: $qty, price: $wider}
      - {show: contract}
      - {expect: contract, lower_limit: $wider, upper_limit: $(ref * 108 // 100)}
    working:
      en: The lower limit is now 12% down. $ref − $(ref - wider) = $wider.
      ja: 下限は 12% 下に拡大されています。$ref − $(ref - wider) = $wider 円です。
    hints:
      - {en: The lower limit is now 12% below the reference price of $ref., ja: 下限は、基準値段 $ref 円の 12% 下に拡大されています。}
    lesson:
      en: Only the lower limit was widened. Your order waits for the Itayose with which trading resumes.
      ja: 拡大されたのは下限だけです。注文は再開時の板寄せを待ちます。
    rule: SCB 2(1), BR 24(4)
