title: A trade cancelled on a later day is not finally settled
start: 2026-12-09 09:00
index: {NK225: 65000}
reference: {NK225F-202612: 65000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202612, side: sell, qty: 3, price: 65100}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202612, side: buy, qty: 3, price: 65100}
  - {expect: trade, symbol: NK225F-202612, price: 65100, qty: 3}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202612, side: sell, qty: 2, price: 65200}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202612, side: buy, qty: 2, price: 65200}
  - {expect: trade, symbol: NK225F-202612, price: 65200, qty: 2}
  - {do: clock, to: "2026-12-10 09:00"}
  - {show: contract, symbol: NK225F-202612}
  - {expect: contract, reference_price: 65200}
  - {do: bust, trade: T1}
  - {expect: busted, trade: T1}
  - {show: position, by: ALPHA, symbol: NK225F-202612}
  - {expect: position, net: 2}
  - {do: final_price, underlying: NK225, month: "202612", value: 65300}
  - {expect_no: rejected}
  - {do: clock, to: "2026-12-11 16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225F-202612, amount: 200000}
  - {expect: final_settlement, participant: BRAVO, symbol: NK225F-202612, amount: -200000}
