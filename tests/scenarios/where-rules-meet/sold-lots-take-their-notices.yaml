title: A notice or an abandonment does not pass from lots that were sold to lots bought later
start: 2027-01-07 10:00
index: {AOZORI: 3150}
reference: {EQOP-202701-C-3000: 150, JGBLF-202703: 132, JGBLFE-202702-C-131: 1.2}
steps:
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: JGBLFE-202702-C-131, qty: 4, price: 1.2, sell_account: customer}
  - {do: exercise, by: ALPHA, symbol: JGBLFE-202702-C-131}
  - {do: jnet_cross, by: ALPHA, id: x2, symbol: JGBLFE-202702-C-131, qty: 3, price: 1.2, account: customer, sell_account: own}
  - {do: jnet_cross, by: ALPHA, id: x3, symbol: JGBLFE-202702-C-131, qty: 6, price: 1.2, sell_account: customer}
  - {do: jnet_cross, by: BRAVO, id: y1, symbol: EQOP-202701-C-3000, qty: 4, price: 150, sell_account: customer}
  - {do: abandon, by: BRAVO, symbol: EQOP-202701-C-3000}
  - {do: jnet_cross, by: BRAVO, id: y2, symbol: EQOP-202701-C-3000, qty: 4, price: 150, account: customer, sell_account: own}
  - {do: jnet_cross, by: BRAVO, id: y3, symbol: EQOP-202701-C-3000, qty: 2, price: 150, sell_account: customer}
  - {do: clock, to: "16:00"}
  - {expect: exercise, participant: ALPHA, outcome: exercised, qty: 1}
  - {expect: exercise, participant: BRAVO, outcome: exercised, qty: 2}
  - {expect_no: exercise, outcome: abandoned}
