title: A give-up in an option that expires today is told the deadline that really holds
start: 2027-01-07 10:00
reference: {EQOP-202701-C-3200: 50, EQOP-202702-C-3200: 80}
steps:
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: EQOP-202701-C-3200, qty: 2, price: 50}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, to: CHARLIE, customer: K1}
  - {expect: give_up, status: pending, deadline: "15:45"}
  - {do: jnet_cross, by: ALPHA, id: x2, symbol: EQOP-202702-C-3200, qty: 2, price: 80}
  - {do: give_up, by: ALPHA, id: g2, trade: T2, side: buy, to: CHARLIE, customer: K1}
  - {expect: give_up, status: pending, deadline: "17:45"}
  - {do: clock, to: "16:00"}
  - {expect: give_up, id: g1, status: refused, deemed: true, time: "15:45"}
  - {expect_no: give_up, id: g2}
