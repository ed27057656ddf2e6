title: A weekly series moved by a holiday keeps its name
start: 2026-04-27 09:00
index: {NK225: 56000}
reference: {NK225MWE-20260429-C-56000: 200}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225MWE-20260429-C-56000, side: sell, qty: 1, price: 200}
  - {do: order, by: ALPHA, id: b1, symbol: NK225MWE-20260429-C-56000, side: buy, qty: 1, price: 200}
  - {expect: trade, symbol: NK225MWE-20260429-C-56000, price: 200, qty: 1}
  - {do: clock, to: "2026-04-28 10:00"}
  - {do: final_price, underlying: NK225, month: "20260429", value: 56100}
  - {expect_no: rejected}
  - {do: clock, to: "16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225MWE-20260429-C-56000, amount: 10000}
