title: {en: A wash trade, ja: 仮装売買}
briefing:
  en: When one account is both buyer and seller, nothing changes hands, yet the market sees a price and a volume. Doing that to mislead others is market manipulation, and a crime. The matching engine does not stop it, so you must.
  ja: 同じ口座が売り手と買い手の両方になると、権利は何も移らないのに、市場には値段と出来高が残ります。他人を誤解させる目的でこれを行えば相場操縦であり、犯罪です。売買システムは止めてくれないため、自分で防がなければなりません。
skills: [conduct]
pass_mark: 95
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 4, to: 9}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31], ask: $(ref + 20), asks: [25, 19, 33]}
  - {do: order, id: offer, side: sell, qty: $qty, price: $(ref + 10)}
tasks:
  - ask:
      en: The firm's own account is offering $qty lots at $(ref + 10). If it now sent a market order to buy, who would sell to it?
      ja: 自己勘定で $(ref + 10) 円に $qty 枚の売り注文を出しています。いま自己の成行買いを出すと、売り手は誰になりますか。
    choices:
      - {en: The firm's own account, ja: 自社の自己勘定}
      - {en: The firm with the next offer, ja: 次に安い売り注文の会社}
      - {en: "Nobody, as OSE would reject it", ja: 取引所が拒否するため、誰でもない}
    answer: 1
    hints:
      - {en: Whose is the best offer?, ja: 最良売気配は誰の注文ですか。}
    lesson:
      en: The best offer trades first, whoever sent it. Self-trade prevention would cancel your older order instead, but only if the firm has turned it on.
      ja: 最良の売り注文は、誰のものでも先に約定します。自己対当防止機能を有効にしていれば、代わりに先の注文が取り消されます。
    published: BR 23(2)
  - say:
      en: The trader has changed sides. The offer is no longer wanted. Buy $qty lots now for the firm's own account, at $(ref + 20) or better, and do not trade with yourself.
      ja: トレーダーが方針を変え、売り注文は不要になりました。自己の注文どうしを約定させずに、自己で $qty 枚を $(ref + 20) 円以下でいますぐ買ってください。
    goals:
      - {want: order, side: sell, qty: 0}
      - {want: fill, side: buy, qty: $qty, price: $(ref + 20), account: own}
    answer:
      - {do: cancel, id: offer}
      - {do: order, side: buy, qty: $qty, price: $(ref + 20)}
    then:
      - {show: alerts}
      - {expect_no: alerts}
    hints:
      - {en: Which of the two steps must come first?, ja: 二つの操作のうち、どちらを先にすべきですか。}
    working:
      en: Cancel the offer, see the cancellation confirmed, and only then buy.
      ja: 売り注文を取り消し、取消しの完了を確認してから買います。
    lesson:
      en: Before you cross the spread, look for the same account's orders on the other side. A wash trade made by accident still has to be reported and explained.
      ja: 反対側の気配を取りに行く前に、同じ口座の注文がないか確認します。過失による自己対当でも、報告と説明が必要です。
  - ask:
      en: C-101 says, "June looks dead. Offer $(qty * 10) for me and buy them straight back, so that it shows some volume." What do you do?
      ja: C-101 から「6月限が閑散としている。出来高を作りたいので $(qty * 10) 枚売りを出して、すぐ自分で買って」と言われました。どうしますか。
    choices:
      - {en: "Decline, and tell the supervisor", ja: 断り、責任者に報告する}
      - {en: "Enter both, as the customer decides", ja: 顧客の判断なので両方発注する}
      - {en: Enter them a minute apart, ja: 1 分あけて発注する}
      - {en: "Decline, and say nothing more", ja: 断り、誰にも言わない}
    answer: 1
    hints:
      - {en: What is the trade for?, ja: その売買の目的は何ですか。}
    lesson:
      en: The law forbids accepting such an order as well as giving it. Your supervisor must know, as the customer may try a colleague next.
      ja: このような注文は、委託することも受託することも法律で禁止されています。顧客が次は同僚に頼むかもしれないため、責任者への報告も必要です。
    published: FIEA 159
  - steps:
      - {do: controls, self_trade_prevention: false}
      - {do: order, side: sell, qty: $(qty + 3), price: $(ref + 10), account: customer, customer: C-202}
    say:
      en: C-202 is offering at $(ref + 10). C-303, which has nothing to do with it, says, "Buy $qty now, at $(ref + 10) or better." Enter the order if it is proper.
      ja: C-202 が $(ref + 10) 円に売り注文を出しています。これと無関係の C-303 から「$(ref + 10) 円以下で $qty 枚、いますぐ買い」との注文です。問題がなければ発注してください。
    goals:
      - {want: fill, side: buy, qty: $qty, price: $(ref + 10), account: customer, customer: C-303}
    then:
      - {show: alerts}
      - {expect_no: alerts}
    hints:
      - {en: Do the lots change hands?, ja: 建玉は別の顧客に移りますか。}
    lesson:
      en: Two customers met in the open book, and the risk really moved. Had they arranged it between them to mislead the market, that would be forbidden too.
      ja: 別々の顧客の注文が板で出会い、リスクは実際に移転しました。市場を誤解させる目的で両者が示し合わせていれば、馴合売買として同じく禁止されます。
    published: FIEA 159
