title: TOPIX futures, minis and options settle together
start: 2026-12-10 09:00
index: {TOPIX: 4000}
reference: {TOPIXF-202612: 4000, TOPIXMF-202612: 4000, TOPIXE-202612-P-4025: 30}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: TOPIXF-202612, side: sell, qty: 1, price: 4001.5}
  - {do: order, by: ALPHA, id: b1, symbol: TOPIXF-202612, side: buy, qty: 1, price: 4001.5}
  - {expect: trade, symbol: TOPIXF-202612, price: 4001.5, qty: 1}
  - {do: order, by: BRAVO, id: s2, symbol: TOPIXMF-202612, side: sell, qty: 2, price: 4002.25}
  - {do: order, by: ALPHA, id: b2, symbol: TOPIXMF-202612, side: buy, qty: 2, price: 4002.25}
  - {expect: trade, symbol: TOPIXMF-202612, price: 4002.25, qty: 2}
  - {do: order, by: BRAVO, id: s3, symbol: TOPIXE-202612-P-4025, side: sell, qty: 1, price: 30}
  - {do: order, by: ALPHA, id: b3, symbol: TOPIXE-202612-P-4025, side: buy, qty: 1, price: 30}
  - {expect: trade, symbol: TOPIXE-202612-P-4025, price: 30, qty: 1}
  - {do: clock, to: "2026-12-11 15:00"}
  - {do: final_price, underlying: TOPIX, month: "202612", value: 3990}
  - {expect_no: rejected}
  - {do: final_price, underlying: TOPIX, month: "202612", value: 3999.99}
  - {expect_no: rejected}
  - {do: clock, to: "16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: TOPIXF-202612, amount: -15100}
  - {expect: final_settlement, participant: ALPHA, symbol: TOPIXMF-202612, amount: -3020}
  - {expect: final_settlement, participant: ALPHA, symbol: TOPIXE-202612-P-4025, amount: 250100}
