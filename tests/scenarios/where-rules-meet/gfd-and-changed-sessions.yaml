title: A morning GFD order waits only for a daytime session of its own day
start: 2026-12-21 09:00
reference: {JGBLF-202703: 132, TOA3MF-202703: 98.5}
steps:
  - {do: order, by: ALPHA, id: lunch, symbol: JGBLF-202703, side: buy, qty: 1, price: 131}
  - {do: order, by: ALPHA, id: dated, symbol: JGBLF-202703, side: buy, qty: 1, price: 131, tif: GTD, until: 2026-12-21}
  - {do: order, by: ALPHA, id: kept, symbol: TOA3MF-202703, side: buy, qty: 1, price: 98.4}
  - {do: cancel_session, day: 2026-12-21, session: morning, product: TOA3MF}
  - {expect_no: cancelled}
  - {do: clock, to: "11:30"}
  - {expect_no: cancelled}
  - {do: cancel_session, day: 2026-12-21, session: afternoon, product: JGBLF}
  - {expect: cancelled, id: lunch, reason: expired, mark: assumed}
  - {do: clock, to: "15:25"}
  - {expect: cancelled, id: kept, time: 2026-12-21 15:02}
  - {expect: cancelled, id: dated, time: 2026-12-21 15:25}
  # An added Saturday morning has no afternoon, though Monday is the same trading day.
  - {do: add_session, day: 2026-12-26, session: morning, product: JGBLF, accept: "09:00", open: "09:30", end: "11:00", close: "11:02"}
  - {do: clock, to: 2026-12-26 10:00}
  - {do: order, by: ALPHA, id: saturday, symbol: JGBLF-202703, side: buy, qty: 1, price: 131}
  - {do: clock, to: "11:02"}
  - {expect: cancelled, id: saturday, reason: expired}
  # Expiries are booked at a day session's close, so one cannot be held the evening before.
  - {do: cancel_session, day: 2026-12-29, session: day, product: TAIEXF}
  - {do: cancel_session, day: 2026-12-28, session: day, product: TAIEXF}
  - {do: add_session, day: 2026-12-28, session: day, product: TAIEXF, accept: "18:00", open: "18:30", end: "19:00", close: "19:05"}
  - {expect: rejected, reason: invalid_time}
