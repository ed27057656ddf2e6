title: The daily report and the rankings keep J-NET apart, and publish large trades late
start: 2026-12-21 17:10
index: {AOZORI: 3200}
reference: {NK225F-202703: 65000, EQOP-202701-C-3200: 100}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65100}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65100}
  - {do: clock, to: 2026-12-22 09:30}
  - {do: order, by: ALPHA, id: s2, symbol: NK225F-202703, side: sell, qty: 3, price: 64900}
  - {do: order, by: CHARLIE, id: b2, symbol: NK225F-202703, side: buy, qty: 3, price: 64900}
  - {do: jnet_cross, by: DELTA, id: x1, symbol: NK225F-202703, qty: 50, price: 66000}
  # 3,125 lots of 100 shares at 3,200 are a billion yen.
  - {do: jnet_cross, by: DELTA, id: x2, symbol: EQOP-202701-C-3200, qty: 3125, price: 100}
  - {do: jnet_cross, by: DELTA, id: x3, symbol: EQOP-202701-C-3200, qty: 3124, price: 100}
  - {do: clock, to: "17:00"}
  - {show: market_report, day: 2026-12-22}
  - {expect: market_report, symbol: NK225F-202703, session: trading day, open: 65100, high: 65100, low: 64900, close: 64900, volume: 4, value: 259800000, vwap: 64950, trades: 2, settlement: 64900, open_interest: 3}
  - {expect: market_report, symbol: NK225F-202703, session: night, volume: 1}
  - {expect: market_report, symbol: NK225F-202703, session: J-NET, volume: 50, high: 66000}
  - {expect: market_report, symbol: EQOP-202701-C-3200, session: J-NET, volume: 3124}
  - {show: ranking, day: 2026-12-22}
  - {expect: ranking, table: volume, session: night, rank: 2, participant: BRAVO, lots: 1}
  - {expect: ranking, table: volume, session: J-NET, rank: 1, participant: DELTA, lots: 100}
  - {expect: ranking, table: month_sold, session: auction, rank: 1, participant: ALPHA, lots: 3}
  - {expect: ranking, table: month_bought, session: auction, rank: 2, participant: ALPHA, lots: 1}
  - {expect: ranking, table: net_short, rank: 1, participant: ALPHA, lots: 2}
  - {expect_no: ranking, symbol: EQOP-202701-C-3200}
  - {do: clock, to: 2026-12-23 08:00}
  - {show: market_report, day: 2026-12-22}
  - {expect: market_report, symbol: EQOP-202701-C-3200, session: J-NET, volume: 6249}
