title: FX futures settle the day after, at the last trading day's rate
start: 2026-12-14 09:00
index: {USDJPY: 158}
reference: {USDJPYF-202612: 158}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: USDJPYF-202612, side: sell, qty: 2, price: 158.1}
  - {do: order, by: ALPHA, id: b1, symbol: USDJPYF-202612, side: buy, qty: 2, price: 158.1}
  - {expect: trade, symbol: USDJPYF-202612, price: 158.1, qty: 2}
  - {do: index, underlying: USDJPY, value: 158.25}
  - {do: clock, to: "2026-12-14 23:00"}
  - {expect_no: final_settlement}
  # 158.1 x 158.25 / 158, which leaves the final price 0.10 lower.
  - {expect: daily_settlement, participant: ALPHA, price: 158.35, amount: 5000}
  - {do: index, underlying: USDJPY, value: 159}
  - {do: clock, to: "2026-12-15 16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: USDJPYF-202612, price: 158.25, amount: -2000}
