title: {en: An opening auction, ja: 寄付きの板寄せ}
briefing:
  en: How the orders that gather before the open become one opening price.
  ja: 寄付き前に集まった注文から、一つの始値が決まるまでを見ます。
start: 2026-12-21 08:30
contract: NK225F-202703
reference: {NK225F-202703: 65000}
steps:
  - {book: NK225F-202703, bid: 64980, bids: [18, 24, 15], ask: 65030, asks: [28, 16, 21]}
scenes:
  - light: ladder
    say:
      en: It is 08:30. The exchange has been taking orders since 08:00, but nothing trades until 08:45.
      ja: いまは 8:30 です。注文は 8:00 から受け付けていますが、8:45 までは約定しません。
  - light: ladder
    steps:
      - {book: NK225F-202703, bid: 65020, bids: [10, 25, 30, 22, 18], ask: 64990, asks: [8, 12, 20, 35, 28, 16]}
      - {show: book}
      - {expect: book, indicative_price: 65010, indicative_qty: 35}
    say:
      en: Traders have cancelled, moved and added orders. Bids now stand above offers, which could never last in continuous trading. If the auction were now, 35 lots would trade at 65,010.
      ja: 取消しや訂正、新しい注文で板が入れ替わりました。売り注文より高い買い注文が並んでいます。ザラバではありえない形です。いま板寄せをすれば、65,010 円で 35 枚が約定します。
  - light: ladder
    steps:
      - {do: order, id: A1, side: buy, qty: 40, price: market}
      - {show: book}
      - {expect: book, indicative_price: 65020, indicative_qty: 50}
    say:
      en: ALPHA sends a market order to buy 40. It counts as demand at every price, and lifts the indicative price to 65,020.
      ja: ALPHA が 40 枚の成行買いを出します。成行はどの値段でも買い累計に入るため、予想約定値段は 65,020 円に上がります。
  - light: why
    steps:
      - {do: clock, to: "08:44:20"}
      - {do: cancel, id: A1}
      - {expect: rejected, reason: non_cancel_period}
    say:
      en: At 08:44:20 ALPHA tries to cancel, and is refused. In the last minute, orders in this product can be neither amended nor cancelled.
      ja: 8:44:20 に ALPHA が取り消そうとしますが、拒否されます。この商品では、直前の 1 分間は訂正も取消しもできません。
  - light: why
    steps:
      - {do: clock, to: "08:45"}
      - {expect: auction, price: 65020, qty: 50}
    say:
      en: 08:45. Itayose takes the price with the most volume, and 50 lots trade at 65,020. Had prices tied, the least imbalance would have come next (BR 24(3)).
      ja: 8:45 です。板寄せは約定数量が最大の値段を選び、65,020 円で 50 枚が約定します。同数なら、次に不均衡数量の小さい値段が選ばれます（業務規程第24条第3項）。
  - light: fills
    steps:
      - {show: position}
      - {expect: position, net: 40}
    say:
      en: ALPHA's market order was filled first, all at the one price. What did not trade stays in the book, and continuous trading has begun.
      ja: ALPHA の成行注文は最優先で、すべて同じ値段で約定しました。約定しなかった注文は板に残り、ザラバが始まっています。
