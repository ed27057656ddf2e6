title: An opening price beyond 3% halts, and its repeats use the opening range too
start: 2026-12-21 08:30
reference: {NK225F-202703: 65000, NK225F-202706: 65000}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 2, price: 68950, tif: FAK}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 68950}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202706, side: buy, qty: 1, price: 66950}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202706, side: sell, qty: 1, price: 66950}
  - {do: clock, to: "08:45"}
  - {expect: trade, symbol: NK225F-202706, price: 66950}
  - {expect: halted, symbol: NK225F-202703, cause: dcb}
  - {expect_no: cancelled}
  # Still outside: the reference moves to 66950, and 3% more is 68958.5.
  - {do: wait, seconds: 30}
  - {expect: halted, symbol: NK225F-202703, cause: dcb}
  - {expect_no: trade}
  - {do: wait, seconds: 30}
  - {expect: trade, symbol: NK225F-202703, price: 68950}
  - {expect: cancelled, id: b1, qty: 1, reason: fak}
  - {expect: resumed, symbol: NK225F-202703}
