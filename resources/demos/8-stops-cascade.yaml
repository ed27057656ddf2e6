title: {en: Stops cascade into a DCB, ja: 逆指値の連鎖と DCB}
briefing:
  en: Stops wait unseen at the brokers. One small sale sets off the first, and each sets off the next.
  ja: 逆指値は市場から見えないまま各社で待機しています。小さな売りが最初の一つを発動させ、次々に連鎖します。
start: 2026-12-21 23:30
contract: NK225F-202703
reference: {NK225F-202703: 65000}
headlines:
  - {at: "23:30:05", say: {en: US shares open lower, ja: 米国株は安く寄り付く}}
steps:
  - {do: order, by: NOISE1, side: sell, qty: 5, price: 65000}
  - {do: order, side: buy, qty: 5, price: 65000}
  - {book: NK225F-202703, bid: 65000, bids: [4, 6, 4, 5, 3, 4, 0, 5, 0, 3, 6], asks: [7, 9, 12, 8, 11, 9]}
  - {do: order, by: MAKER2, side: buy, qty: 8, price: 64850}
  - {do: order, by: MAKER2, side: buy, qty: 10, price: 64800}
  - {do: order, by: MAKER2, side: buy, qty: 7, price: 64700}
  - {do: order, by: MAKER2, side: buy, qty: 12, price: 64600}
  - {do: order, by: MAKER2, side: buy, qty: 10, price: 64500}
  - {do: order, by: MAKER2, side: buy, qty: 60, price: 64200}
scenes:
  - light: ladder
    picture: ladder
    say:
      en: It is 23:30, in the night session. ALPHA has just bought 5 at 65,000, and the bids are thin. This is all that the market can see.
      ja: 夜間立会の 23:30 です。ALPHA が 65,000 円で 5 枚を買ったところで、買い板は薄くなっています。市場から見えるのはこれだけです。
  - light: ladder
    picture: [ladder, stops]
    steps:
      - {do: hold, by: BRAVO, id: B1, side: sell, qty: 20, price: market, trigger: 64980}
      - {do: hold, by: CHARLIE, id: C1, side: sell, qty: 25, price: market, trigger: 64930}
      - {do: hold, by: DELTA, id: D1, side: sell, qty: 70, price: 64000, trigger: 64800}
      - {do: hold, id: A1, side: sell, qty: 5, price: market, trigger: 64450}
      - {expect: held, id: A1}
    say:
      en: Four desks hold stops to sell 120 lots. OSE has no stop orders, so each waits at its own desk, and none is in the book.
      ja: 四つのデスクが、合わせて 120 枚の売りの逆指値を預かっています。大阪取引所に逆指値注文はないため、各デスクで待機しており、板には出ていません。
  - light: ladder
    picture: [stops, tape]
    steps:
      - {do: wait, seconds: 10}
      - {do: order, by: NOISE1, side: sell, qty: 11, price: market}
      - {expect: trade, price: 64980, qty: 1}
      - {expect: released, id: B1}
      - {expect: trade, sell: B1, price: 64930}
      - {expect: released, id: C1}
      - {expect: trade, sell: C1, price: 64800}
      - {expect: released, id: D1}
      - {expect: trade, sell: D1, price: 64500}
      - {expect: halted, cause: dcb}
      - {expect_no: released, id: A1}
    say:
      en: Someone sells 11 lots, down to 64,980. That fires BRAVO's stop, whose sale fires CHARLIE's, whose sale fires DELTA's. The price falls 500 yen in an instant.
      ja: 11 枚の売りで 64,980 円が付きます。これで BRAVO の逆指値が発動し、その売りが CHARLIE の、さらに DELTA の逆指値を発動させます。値段は一瞬で 500 円下がります。
  - light: why
    say:
      en: DELTA's order would next have traded at 64,200, more than 0.8% from the price before it. The dynamic circuit breaker halts the contract, and no stop can fire while nothing trades.
      ja: DELTA の注文の次の約定は 64,200 円で、発注直前の値段から 0.8% を超えて離れるところでした。DCB により取引が中断します。約定がない間は、逆指値も発動しません。
  - light: ladder
    picture: [ladder, stops]
    steps:
      - {do: wait, seconds: 20}
      - {book: NK225F-202703, bid: 64420, bids: [10, 12, 17, 3, 4, 9], ask: 64460, asks: [6, 8, 11, 9]}
      - {do: wait, seconds: 10}
      - {expect: auction, price: 64400, qty: 39}
      - {expect: released, id: A1}
      - {expect: trade, sell: A1, price: 64390, qty: 3}
      - {expect: trade, sell: A1, price: 64380, qty: 2}
    say:
      en: Buyers gather, and it reopens at 64,400. That jumps over ALPHA's trigger of 64,450, so its stop fires and sells at 64,386 on average. A trigger is no promise of a price.
      ja: 買いが集まり、64,400 円で再開します。ALPHA のトリガー 64,450 円を飛び越えたため逆指値が発動し、平均 64,386 円で売れました。トリガー値段での約定は保証されません。
