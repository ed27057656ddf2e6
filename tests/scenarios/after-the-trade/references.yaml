title: Settlement prices become the next trading day's references
start: 2026-12-21 09:00
index: {NK225: 65000}
reference: {NK225F-202703: 65000, NK225MF-202703: 65000, NK225MF-202701: 64900, NK225F-202706: 64900, NK225E-202703-C-65000: 3000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65300}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65300}
  - {expect: trade, symbol: NK225F-202703, price: 65300, qty: 1}
  - {do: order, by: BRAVO, id: s2, symbol: NK225MF-202703, side: sell, qty: 1, price: 65105}
  - {do: order, by: ALPHA, id: b2, symbol: NK225MF-202703, side: buy, qty: 1, price: 65105}
  - {expect: trade, symbol: NK225MF-202703, price: 65105, qty: 1}
  - {do: order, by: BRAVO, id: s3, symbol: NK225MF-202701, side: sell, qty: 1, price: 64905}
  - {do: order, by: ALPHA, id: b3, symbol: NK225MF-202701, side: buy, qty: 1, price: 64905}
  - {expect: trade, symbol: NK225MF-202701, price: 64905, qty: 1}
  - {do: order, by: BRAVO, id: s4, symbol: NK225E-202703-C-65000, side: sell, qty: 1, price: 3005}
  - {do: order, by: ALPHA, id: b4, symbol: NK225E-202703-C-65000, side: buy, qty: 1, price: 3005}
  - {expect: trade, symbol: NK225E-202703-C-65000, price: 3005, qty: 1}
  - {do: jnet_cross, by: ALPHA, id: x, symbol: NK225F-202703, qty: 1, price: 66000}
  - {do: order, by: BRAVO, id: p1, symbol: NK225F-202703/202706, side: sell, qty: 2, price: -97}
  - {do: order, by: ALPHA, id: p2, symbol: NK225F-202703/202706, side: buy, qty: 2, price: -97}
  - {do: clock, to: "16:44"}
  - {do: clock, to: "16:45"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, reference_price: 65300, lower_limit: 60080, upper_limit: 70520, last_price: null}
  - {show: contract, symbol: NK225MF-202703}
  - {expect: contract, reference_price: 65300}
  - {show: contract, symbol: NK225MCF-202703}
  - {expect: contract, reference_price: 65300}
  - {show: contract, symbol: NK225MF-202701}
  - {expect: contract, reference_price: 64905}
  - {show: contract, symbol: NK225F-202706}
  - {expect: contract, reference_price: 64900}
  - {show: contract, symbol: NK225E-202703-C-65000}
  - {expect: contract, reference_price: 3005}
  - {do: clock, to: "17:10"}
  - {do: order, by: BRAVO, id: s5, symbol: NK225F-202703, side: sell, qty: 1, price: 65400}
  - {do: order, by: ALPHA, id: b5, symbol: NK225F-202703, side: buy, qty: 1, price: 65400}
  - {expect: trade, symbol: NK225F-202703, price: 65400, qty: 1}
  - {do: clock, to: "2026-12-22 17:00"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, reference_price: 65300}
