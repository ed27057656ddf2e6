title: A cancelled trade leaves each day's open interest where its lots stood on that day
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 7, price: 65000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 5, price: 65000}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 2, price: 65000}
  - {do: clock, to: "17:00"}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, to: CHARLIE, customer: C-1}
  - {do: take_up, by: CHARLIE, id: g1}
  - {do: clock, to: 2026-12-22 17:00}
  - {do: bust, trade: T1}
  - {show: market_report, day: 2026-12-21}
  - {expect: market_report, session: trading day, volume: 2, open_interest: 2}
  - {show: ranking, day: 2026-12-21}
  - {expect: ranking, table: net_long, participant: ALPHA, lots: 2}
  - {expect_no: ranking, participant: CHARLIE}
  - {show: market_report, day: 2026-12-22}
  - {expect: market_report, session: trading day, open_interest: 2}
  - {show: ranking, day: 2026-12-22}
  - {expect: ranking, table: net_short, participant: BRAVO, lots: 2}
  - {expect_no: ranking, participant: CHARLIE}
