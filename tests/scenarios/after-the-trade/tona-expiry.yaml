title: A TONA contract's final price goes by the month in its name
start: 2026-12-15 09:00
reference: {TOA3MF-202609: 98.5}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: TOA3MF-202609, side: sell, qty: 2, price: 98.505}
  - {do: order, by: ALPHA, id: b1, symbol: TOA3MF-202609, side: buy, qty: 2, price: 98.505}
  - {expect: trade, symbol: TOA3MF-202609, price: 98.505, qty: 2}
  - {do: final_price, underlying: TONA, month: "202609", value: 98.512}
  - {expect_no: rejected}
  - {do: clock, to: "2026-12-16 15:10"}
  - {expect: final_settlement, participant: ALPHA, symbol: TOA3MF-202609, amount: 3500}
