title: A rolling spot future is not rolled on its last day, and ends at the next day's spot price
start: 2026-12-22 10:00
index: {GOLD: 25700, PLATINUM: 10200}
steps:
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: GOLDSF-SPOT, qty: 2, price: 25700, sell_account: customer}
  - {do: order, by: BRAVO, id: s1, symbol: PLATSF-SPOT, side: sell, qty: 3, price: 10200, tif: GTC}
  - {do: order, by: ALPHA, id: b1, symbol: PLATSF-SPOT, side: buy, qty: 2, price: 10200}
  - {show: expiring, by: BRAVO}
  - {expect: expiring, symbol: PLATSF-SPOT, last_trading_day: 2026-12-22, final_day: 2026-12-23}
  - {do: clock, to: "17:10"}
  - {expect: cancelled, id: s1, reason: expired}
  - {expect_no: daily_settlement, kind: roll_over}
  - {do: order, by: ALPHA, id: b2, symbol: PLATSF-SPOT, side: buy, qty: 1, price: 10200}
  - {expect: rejected, reason: unknown_symbol}
  - {do: index, underlying: PLATINUM, value: 10250.4}
  - {do: final_price, underlying: GOLD, month: SPOT, value: 25800}
  - {do: clock, to: "16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: PLATSF-SPOT, price: 10250, amount: 10000}
  - {expect: final_settlement, symbol: GOLDSF-SPOT, price: 25800}
