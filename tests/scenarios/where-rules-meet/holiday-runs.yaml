title: Carried orders last through a run of holidays, and lapse only if there was trading
start: 2026-09-18 10:00
reference: {NK225F-202612: 65000, JGBLF-202612: 132}
steps:
  - {do: order, by: ALPHA, id: a, symbol: NK225F-202612, side: buy, qty: 1, price: 64000, tif: GTC}
  - {do: order, by: ALPHA, id: b, symbol: JGBLF-202612, side: buy, qty: 1, price: 131, tif: GTC}
  - {do: clock, to: 2026-09-23 16:00}
  - {expect_no: cancelled}
  - {do: cancel_session, day: 2026-09-23, session: night}
  - {expect: cancelled, id: a, reason: expired, mark: published}
  - {expect: cancelled, id: b, reason: expired, mark: published}
  - {do: clock, to: 2026-10-09 10:00}
  - {do: order, by: ALPHA, id: c, symbol: NK225F-202612, side: buy, qty: 1, price: 64000, tif: GTC}
  - {do: cancel_session, day: 2026-10-12, session: day}
  - {do: cancel_session, day: 2026-10-12, session: night}
  - {do: clock, to: 2026-10-13 10:00}
  - {expect_no: cancelled}
