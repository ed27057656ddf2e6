title: A trade cancelled after the close sets no settlement price
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 3, price: 65100}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 3, price: 65100}
  - {expect: trade, symbol: NK225F-202703, price: 65100, qty: 3}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 2, price: 65200}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 2, price: 65200}
  - {expect: trade, symbol: NK225F-202703, price: 65200, qty: 2}
  - {do: clock, to: "16:00"}
  - {do: bust, trade: T2}
  - {expect: busted, trade: T2}
  - {do: clock, to: "17:10"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, reference_price: 65100}
  - {show: contract, symbol: NK225MF-202703}
  - {expect: contract, reference_price: 65100}
