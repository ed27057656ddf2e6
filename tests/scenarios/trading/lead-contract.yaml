title: The busiest month of the day before leads, and minis settle with the large contract
start: 2026-12-21 15:00
reference: {NK225F-202703: 65000, NK225F-202706: 65000, NK225MF-202703: 65000, NK225MF-202701: 65000}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202706, side: buy, qty: 2, price: 65000}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202706, side: sell, qty: 2, price: 65000}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 65100}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 65100}
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: NK225F-202703, qty: 100, price: 66000}
  - {do: order, by: ALPHA, id: b3, symbol: NK225MF-202703, side: buy, qty: 1, price: 64905}
  - {do: order, by: BRAVO, id: s3, symbol: NK225MF-202703, side: sell, qty: 1, price: 64905}
  - {do: order, by: ALPHA, id: b4, symbol: NK225MF-202701, side: buy, qty: 1, price: 64905}
  - {do: order, by: BRAVO, id: s4, symbol: NK225MF-202701, side: sell, qty: 1, price: 64905}
  - {do: clock, to: "17:00"}
  - {show: contract, symbol: NK225MF-202703}
  - {expect: contract, reference_price: 65100, upper_limit: 70305}
  - {show: contract, symbol: NK225MF-202701}
  - {expect: contract, reference_price: 64905}
  - {do: order, by: ALPHA, id: b5, symbol: NK225F-202703, side: buy, qty: 1, price: 70300}
  - {expect_no: halted}
  - {do: order, by: ALPHA, id: b6, symbol: NK225F-202706, side: buy, qty: 1, price: 70200}
  - {expect: halted, product: NK225F, cause: scb}
