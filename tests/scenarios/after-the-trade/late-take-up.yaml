title: A trade of the last day is taken up after its contract is delisted
start: 2026-12-10 09:00
index: {NK225: 65000}
reference: {NK225F-202612: 65000, NK225E-202612-C-65000: 200}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202612, side: sell, qty: 3, price: 65050}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202612, side: buy, qty: 3, price: 65050}
  - {expect: trade, symbol: NK225F-202612, price: 65050, qty: 3}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202612, side: sell, qty: 1, price: 65100}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202612, side: buy, qty: 1, price: 65100}
  - {expect: trade, symbol: NK225F-202612, price: 65100, qty: 1}
  - {do: order, by: BRAVO, id: s3, symbol: NK225E-202612-C-65000, side: sell, qty: 2, price: 200}
  - {do: order, by: ALPHA, id: b3, symbol: NK225E-202612-C-65000, side: buy, qty: 2, price: 200}
  - {expect: trade, symbol: NK225E-202612-C-65000, price: 200, qty: 2}
  - {do: clock, to: "17:20"}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, qty: 2, to: CHARLIE, customer: C-1}
  - {do: give_up, by: BRAVO, id: g2, trade: T3, side: sell, to: DELTA, customer: C-2}
  - {do: clock, to: "17:40"}
  - {do: take_up, by: CHARLIE, id: g1}
  - {do: take_up, by: DELTA, id: g2}
  - {do: final_price, underlying: NK225, month: "202612", value: 65200}
  - {expect_no: rejected}
  - {do: clock, to: "2026-12-14 09:00"}
  - {expect: final_settlement, participant: CHARLIE, symbol: NK225F-202612, amount: 200000}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225F-202612, amount: 200000}
  - {expect: final_settlement, participant: DELTA, symbol: NK225E-202612-C-65000, amount: -400000}
  - {expect_no: final_settlement, participant: BRAVO, symbol: NK225E-202612-C-65000}
