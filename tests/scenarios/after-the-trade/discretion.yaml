title: The exchange moves, cancels and adds sessions, and waives a circuit breaker
start: 2026-12-10 08:10
index: {NK225: 65000}
reference: {NK225F-202612: 65000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202612, side: sell, qty: 1, price: 65000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202612, side: buy, qty: 1, price: 65000}
  - {do: change_hours, day: 2026-12-10, session: day, product: NK225F, accept: "08:30"}
  - {expect: rejected, reason: invalid_time}
  - {do: change_hours, day: 2026-12-10, session: day, product: NK225F, close: "17:00"}
  - {expect: rejected, reason: invalid_time}
  - {do: change_hours, day: 2026-12-10, session: day, product: NK225F, open: "10:00"}
  - {do: clock, to: "09:59"}
  - {expect_no: trade}
  - {do: clock, to: "10:00"}
  - {expect: trade, kind: auction}
  - {do: waive_scb, underlying: NK225}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202612, side: buy, qty: 1, price: 70200}
  - {expect: notice, topic: no_scb, rule: SCB 1(1)c}
  - {expect_no: halted}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, tif: GTD, until: 2026-12-10}
  - {do: cancel_session, day: 2026-12-10, session: day, product: NK225F}
  - {expect: cancelled, id: b2, reason: expired}
  - {show: contract, symbol: NK225F-202612}
  - {expect: contract, phase: closed}
  # With no close on the final day, expiry is booked as the trading day ends.
  - {do: cancel_session, day: 2026-12-11, session: day}
  - {do: final_price, underlying: NK225, month: "202612", value: 65010}
  - {do: clock, to: 2026-12-11 16:45}
  - {expect: final_settlement, participant: ALPHA, amount: 10000}
  - {do: add_session, day: 2026-12-12, session: day, product: NK225F, accept: "05:00", open: "10:30", end: "12:00", close: "12:05"}
  - {expect: rejected, reason: invalid_time}
  - {do: add_session, day: 2026-12-12, session: day, product: NK225F, accept: "10:00", open: "10:30", end: "12:00", close: "12:05"}
  - {do: clock, to: 2026-12-12 11:00}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: regular, trading_day: 2026-12-14}
  - {show: book, symbol: NK225F-202703}
  - {expect: book, bids: []}
