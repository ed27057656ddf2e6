title: Beyond the loss limit only reducing orders go, and the rate counts any second
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: controls, by: ALPHA, max_loss: 500000}
  - {do: order, by: BRAVO, id: x1, symbol: NK225F-202703, side: sell, qty: 5, price: 65000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 5, price: 65000}
  - {do: order, by: BRAVO, id: x2, symbol: NK225F-202703, side: sell, qty: 1, price: 64900}
  - {do: order, by: BRAVO, id: x3, symbol: NK225F-202703, side: buy, qty: 1, price: 64900}
  # 5 lots, 100 points, 1,000 yen a point: at the limit, and not beyond it.
  - {show: limits, by: ALPHA}
  - {expect: limits, loss: 500000}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 64000}
  - {expect: accepted, id: b2}
  - {do: order, by: BRAVO, id: x4, symbol: NK225F-202703, side: sell, qty: 1, price: 64890}
  - {do: order, by: BRAVO, id: x5, symbol: NK225F-202703, side: buy, qty: 1, price: 64890}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 1, price: 64000}
  - {expect: rejected, reason: desk_limit}
  - {do: order, by: ALPHA, id: s1, symbol: NK225F-202703, side: sell, qty: 3, price: 65500}
  - {expect: accepted, id: s1}
  - {do: order, by: ALPHA, id: s2, symbol: NK225F-202703, side: sell, qty: 3, price: 65500}
  - {expect: rejected, reason: desk_limit}
  - {do: cancel, by: ALPHA, id: b2}
  - {expect: cancelled, id: b2}
  - {do: clock, to: 2026-12-21 17:30}
  - {show: limits, by: ALPHA}
  - {expect: limits, loss: 0}
  - {do: controls, by: ALPHA, max_rate: 2}
  - {do: order, by: ALPHA, id: r1, symbol: NK225F-202703, side: buy, qty: 2, price: 64000}
  - {do: wait, seconds: 0.6}
  - {do: amend, by: ALPHA, id: r1, qty: 1}
  - {expect: amended, id: r1}
  - {do: jnet, by: ALPHA, id: r2, symbol: NK225F-202703, side: buy, qty: 1, price: 64900, counterparty: BRAVO}
  - {expect: rejected, reason: desk_limit}
  - {do: wait, seconds: 0.4}
  - {do: jnet, by: ALPHA, id: r2, symbol: NK225F-202703, side: buy, qty: 1, price: 64900, counterparty: BRAVO}
  - {expect: accepted, id: r2}
  - {do: order, by: ALPHA, id: r3, symbol: NK225F-202703, side: buy, qty: 2, price: 64000}
  - {expect: rejected, reason: desk_limit}
  - {do: cancel, by: ALPHA, id: r1}
  - {expect: cancelled, id: r1}
