title: An option's loss starts afresh with each trading day
start: 2026-12-21 09:00
index: {NK225: 65000}
reference: {NK225E-202701-C-65000: 1000}
steps:
  - {do: order, by: BRAVO, id: x1, symbol: NK225E-202701-C-65000, side: sell, qty: 2, price: 1000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225E-202701-C-65000, side: buy, qty: 2, price: 1000}
  - {do: order, by: BRAVO, id: x2, symbol: NK225E-202701-C-65000, side: sell, qty: 1, price: 990}
  - {do: order, by: BRAVO, id: x3, symbol: NK225E-202701-C-65000, side: buy, qty: 1, price: 990}
  - {show: limits, by: ALPHA}
  - {expect: limits, loss: 20000}
  - {do: clock, to: 2026-12-21 17:30}
  - {do: order, by: BRAVO, id: x4, symbol: NK225E-202701-C-65000, side: sell, qty: 1, price: 985}
  - {do: order, by: BRAVO, id: x5, symbol: NK225E-202701-C-65000, side: buy, qty: 1, price: 985}
  - {show: limits, by: ALPHA}
  - {expect: limits, loss: 10000}
