title: Each weekly series has its own special quotation
start: 2026-12-15 09:00
index: {NK225: 65000}
reference: {NK225MWE-20261216-P-65000: 200, NK225MWE-20261218-C-65000: 200}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225MWE-20261216-P-65000, side: sell, qty: 3, price: 200}
  - {do: order, by: ALPHA, id: b1, symbol: NK225MWE-20261216-P-65000, side: buy, qty: 3, price: 200}
  - {expect: trade, symbol: NK225MWE-20261216-P-65000, price: 200, qty: 3}
  - {do: order, by: BRAVO, id: s2, symbol: NK225MWE-20261218-C-65000, side: sell, qty: 1, price: 200}
  - {do: order, by: ALPHA, id: b2, symbol: NK225MWE-20261218-C-65000, side: buy, qty: 1, price: 200}
  - {expect: trade, symbol: NK225MWE-20261218-C-65000, price: 200, qty: 1}
  - {do: final_price, underlying: NK225, month: "20261216", value: 64876.55}
  - {expect_no: rejected}
  - {do: final_price, underlying: NK225, month: "20261218", value: 65010.01}
  - {expect_no: rejected}
  - {do: clock, to: "2026-12-16 16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225MWE-20261216-P-65000, amount: 37035}
  - {expect_no: final_settlement, symbol: NK225MWE-20261218-C-65000}
  - {do: clock, to: "2026-12-18 16:00"}
  - {expect: final_settlement, participant: BRAVO, symbol: NK225MWE-20261218-C-65000, amount: -1001}
