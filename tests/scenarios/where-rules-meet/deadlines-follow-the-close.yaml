title: A give-up's deadline on an expiry day moves with the close
start: 2027-01-07 10:00
index: {AOZORI: 3000}
reference: {EQOP-202701-C-3000: 50}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: EQOP-202701-C-3000, side: sell, qty: 3, price: 50, tif: GTC}
  - {do: order, by: ALPHA, id: b1, symbol: EQOP-202701-C-3000, side: buy, qty: 1, price: 50, give_up_to: CHARLIE}
  - {expect: give_up, status: pending, deadline: 2027-01-07 15:45}
  - {do: change_hours, day: 2027-01-07, session: afternoon, product: EQOP, end: "16:10", close: "16:15"}
  - {expect: notice, topic: deadline, subject: b1/T1, by: CHARLIE}
  - {do: clock, to: "16:00"}
  - {expect_no: give_up}
  - {do: take_up, by: CHARLIE, id: b1/T1}
  - {expect: give_up, status: taken_up}
  - {do: order, by: ALPHA, id: b2, symbol: EQOP-202701-C-3000, side: buy, qty: 1, price: 50, give_up_to: CHARLIE}
  - {expect: give_up, status: pending, deadline: 2027-01-07 16:15}
  # With no close at all, expiry waits for the end of the trading day, and so does the deadline.
  - {do: cancel_session, day: 2027-01-07, session: afternoon, product: EQOP}
  - {do: clock, to: "16:45"}
  - {expect: give_up, id: b2/T2, status: refused, deemed: true, time: 2027-01-07 16:45}
