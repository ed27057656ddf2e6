title: The cash-settled JGB future settles at the large contract's opening price
start: 2026-12-11 09:00
reference: {JGBLF-202612: 135.00, JGBLMF-202612: 135.00}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: JGBLF-202612, side: sell, qty: 1, price: 135.05}
  - {do: order, by: ALPHA, id: b1, symbol: JGBLF-202612, side: buy, qty: 1, price: 135.05}
  - {expect: trade, symbol: JGBLF-202612, price: 135.05, qty: 1}
  - {do: order, by: BRAVO, id: s2, symbol: JGBLMF-202612, side: sell, qty: 2, price: 135.02}
  - {do: order, by: ALPHA, id: b2, symbol: JGBLMF-202612, side: buy, qty: 2, price: 135.02}
  - {expect: trade, symbol: JGBLMF-202612, price: 135.02, qty: 2}
  - {do: clock, to: "2026-12-14 08:30"}
  - {do: order, by: CHARLIE, id: o1, symbol: JGBLF-202612, side: buy, qty: 1, price: 135.12}
  - {do: order, by: DELTA, id: o2, symbol: JGBLF-202612, side: sell, qty: 1, price: 135.12}
  - {do: clock, to: "09:00"}
  - {do: order, by: BRAVO, id: s3, symbol: JGBLF-202612, side: sell, qty: 1, price: 135.15}
  - {do: order, by: ALPHA, id: b3, symbol: JGBLF-202612, side: buy, qty: 1, price: 135.15}
  - {expect: trade, symbol: JGBLF-202612, price: 135.15, qty: 1}
  - {do: clock, to: "15:10"}
  - {expect: final_settlement, participant: ALPHA, symbol: JGBLMF-202612, amount: 14000}
  - {expect_no: final_settlement, symbol: JGBLF-202612}
  - {do: clock, to: "2026-12-22 09:00"}
  - {show: position, by: ALPHA, symbol: JGBLF-202612}
  - {expect: position, net: 0}
