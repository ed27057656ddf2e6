title: Gold minis and options settle at the standard contract's opening price
start: 2026-12-22 09:00
index: {GOLD: 25700}
reference: {GOLDF-202612: 25700, GOLDMF-202612: 25700, GOLDE-202612-C-25700: 50}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: GOLDF-202612, side: sell, qty: 1, price: 25710}
  - {do: order, by: ALPHA, id: b1, symbol: GOLDF-202612, side: buy, qty: 1, price: 25710}
  - {expect: trade, symbol: GOLDF-202612, price: 25710, qty: 1}
  - {do: order, by: BRAVO, id: s2, symbol: GOLDMF-202612, side: sell, qty: 2, price: 25705.5}
  - {do: order, by: ALPHA, id: b2, symbol: GOLDMF-202612, side: buy, qty: 2, price: 25705.5}
  - {expect: trade, symbol: GOLDMF-202612, price: 25705.5, qty: 2}
  - {do: order, by: BRAVO, id: s3, symbol: GOLDE-202612-C-25700, side: sell, qty: 1, price: 50}
  - {do: order, by: ALPHA, id: b3, symbol: GOLDE-202612-C-25700, side: buy, qty: 1, price: 50}
  - {expect: trade, symbol: GOLDE-202612-C-25700, price: 50, qty: 1}
  - {do: clock, to: "2026-12-23 08:30"}
  - {do: order, by: CHARLIE, id: o1, symbol: GOLDF-202612, side: buy, qty: 1, price: 25760}
  - {do: order, by: DELTA, id: o2, symbol: GOLDF-202612, side: sell, qty: 1, price: 25760}
  - {do: clock, to: "09:00"}
  - {do: order, by: BRAVO, id: s4, symbol: GOLDF-202612, side: sell, qty: 1, price: 25780}
  - {do: order, by: ALPHA, id: b4, symbol: GOLDF-202612, side: buy, qty: 1, price: 25780}
  - {expect: trade, symbol: GOLDF-202612, price: 25780, qty: 1}
  - {do: clock, to: "16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: GOLDMF-202612, amount: 10000}
  - {expect: final_settlement, participant: ALPHA, symbol: GOLDE-202612-C-25700, amount: 6000}
  - {expect_no: final_settlement, symbol: GOLDF-202612}
