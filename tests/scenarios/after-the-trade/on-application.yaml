title: A strike and a flexible future are listed on application, and settle like any other
start: 2026-12-21 09:00
index: {NK225: 65000, NKTR: 118000}
steps:
  - {do: apply_for_strike, by: ALPHA, product: NK225E, series: "202703", strike: 90100}
  - {expect: rejected, reason: invalid_strike}
  - {do: apply_for_strike, by: ALPHA, product: NK225E, series: "202703", strike: 90125}
  - {do: rfq, by: ALPHA, symbol: NK225E-202703-C-90125, qty: 5}
  - {expect: rfq, symbol: NK225E-202703-C-90125, qty: 5}
  - {do: apply_for_flexible, by: ALPHA, product: NKTRF, last_day: 2026-12-25}
  - {expect: rejected, reason: invalid_expiry}
  - {do: apply_for_flexible, by: ALPHA, product: NKTRF, last_day: 2026-12-28}
  - {do: order, by: ALPHA, id: b1, symbol: NKTRF-F20261228, side: buy, qty: 2, price: 118000}
  - {expect: rejected, reason: jnet_only}
  - {do: jnet, by: ALPHA, id: b1, symbol: NKTRF-F20261228, side: buy, qty: 2, price: 118000, counterparty: BRAVO, low_latency: true}
  - {expect: accepted, low_latency: true}
  - {do: jnet, by: BRAVO, id: s1, symbol: NKTRF-F20261228, side: sell, qty: 2, price: 118000, counterparty: ALPHA}
  - {do: clock, to: 2026-12-28 10:00}
  - {do: index, underlying: NKTR, value: 118100.25}
  # BR 36(1)(8): the close of the last trading day, determined on the day after.
  - {do: clock, to: 2026-12-29 10:00}
  - {do: index, underlying: NKTR, value: 119000}
  - {do: clock, to: "15:45"}
  - {expect: final_settlement, participant: ALPHA, price: 118100.25, due: 2026-12-30}
  # J-NET 5 and 6: suspension and cancellation reach J-NET too.
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: NK225F-202703, qty: 1, price: 65000}
  - {do: bust, trade: T2}
  - {expect: busted, trade: T2}
  - {do: suspend, product: NK225F}
  - {do: jnet_cross, by: ALPHA, id: x2, symbol: NK225F-202703, qty: 1, price: 65000}
  - {expect: rejected, reason: suspended}
