title: An auction stays within the limits, leans to the last price, and numbers trades in order
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225F-202706: 65000, NK225MF-202703: 65000}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65100}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65100}
  - {do: clock, to: "15:40"}
  # Buying on balance everywhere, but the tick above the upper limit is no candidate.
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202706, side: buy, qty: 5, price: market}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202706, side: sell, qty: 1, price: 70200}
  - {show: book, symbol: NK225F-202706}
  - {expect: book, bids: [], indicative_price: 70200, indicative_qty: 1}
  - {do: order, by: ALPHA, id: b3, symbol: NK225MF-202703, side: buy, qty: 1, price: 65000}
  - {do: order, by: CHARLIE, id: b4, symbol: NK225MF-202703, side: buy, qty: 1, price: market}
  - {do: order, by: BRAVO, id: s3, symbol: NK225MF-202703, side: sell, qty: 1, price: 65000}
  - {do: order, by: ALPHA, id: b5, symbol: NK225F-202703, side: buy, qty: 1, price: 65200}
  - {do: order, by: BRAVO, id: s4, symbol: NK225F-202703, side: sell, qty: 1, price: 64900}
  - {do: clock, to: "15:45"}
  - {expect: trade, trade: T2, symbol: NK225F-202703, price: 65100}
  - {expect: trade, trade: T3, buy: b4, price: 65005}
  - {expect_no: trade, symbol: NK225F-202706}
  - {expect: cancelled, id: b2, qty: 5, reason: fak}
  - {expect_no: halted}
