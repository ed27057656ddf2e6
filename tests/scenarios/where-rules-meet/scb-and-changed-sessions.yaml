title: A static circuit breaker neither lets a product open nor closes one early
start: 2026-12-21 08:10
reference: {NK225F-202703: 65000}
steps:
  - {do: change_hours, day: 2026-12-21, session: day, product: NK225MF, end: "08:55", close: "09:30"}
  - {do: cancel_session, day: 2026-12-21, session: day, product: NK225MCF}
  - {do: add_session, day: 2026-12-21, session: day, product: NK225MCF, accept: "09:02", open: "09:04", end: "15:40", close: "15:45"}
  - {do: clock, to: "09:00"}
  - {do: order, by: BRAVO, id: m1, symbol: NK225MF-202703, side: sell, qty: 1, price: 65000}
  - {do: order, by: CHARLIE, id: m2, symbol: NK225MF-202703, side: buy, qty: 1, price: 65000}
  - {do: order, by: ALPHA, id: limit, symbol: NK225F-202703, side: sell, qty: 1, price: 59800}
  - {expect: halted, product: NK225MCF, until: 2026-12-21 09:10}
  - {do: clock, to: "09:03"}
  - {do: order, by: BRAVO, id: c1, symbol: NK225MCF-202703, side: sell, qty: 1, price: 65000}
  - {do: order, by: CHARLIE, id: c2, symbol: NK225MCF-202703, side: buy, qty: 1, price: 65000}
  - {do: clock, to: "09:31"}
  - {expect: trade, symbol: NK225MCF-202703, time: 2026-12-21 09:10}
  - {expect: trade, symbol: NK225MF-202703, time: 2026-12-21 09:30}
