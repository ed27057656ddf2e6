title: A commodity is limited by side, in total and in volume, for one month or for customers
start: 2026-12-21 09:00
reference: {GOLDF-202708: 25700, GOLDF-202710: 25700}
steps:
  - {do: restrict, product: NK225F, total_limit: 10}
  - {expect: rejected, reason: not_eligible}
  - {do: restrict, product: GOLDF, series: "202709", long_limit: 5}
  - {expect: rejected, reason: unknown_symbol}
  - {do: restrict, product: GOLDF, account: customer}
  - {expect: rejected, reason: invalid_value}
  - {do: restrict, product: GOLDF, volume_limit: 0}
  - {expect: rejected, reason: invalid_qty}
  - {do: order, by: BRAVO, id: s1, symbol: GOLDF-202710, side: sell, qty: 8, price: 25700}
  - {do: order, by: ALPHA, id: b1, symbol: GOLDF-202710, side: buy, qty: 8, price: 25700}
  - {do: restrict, product: GOLDF, long_limit: 5, short_limit: 9}
  - {expect: notice, topic: excess_position, by: ALPHA, subject: GOLDF-202710, rule: BR 54-2(3)}
  - {expect_no: notice, by: BRAVO}
  - {do: order, by: BRAVO, id: s2, symbol: GOLDF-202710, side: sell, qty: 2, price: 25800}
  - {expect: rejected, reason: position_limit}
  - {do: order, by: CHARLIE, id: b2, symbol: GOLDF-202710, side: buy, qty: 6, price: 25600}
  - {expect: rejected, reason: position_limit}
  - {do: restrict, product: GOLDF, total_limit: 10}
  - {do: order, by: ALPHA, id: s3, symbol: GOLDF-202708, side: sell, qty: 3, price: 25800}
  - {expect: rejected, reason: position_limit, rule: BR 54-2(1)(3)}
  # Both legs of a spread count, so it can open five a side, or roll all eight.
  - {do: order, by: CHARLIE, id: p1, symbol: GOLDF-202708/202710, side: buy, qty: 6, price: -10}
  - {expect: rejected, reason: position_limit}
  - {do: order, by: ALPHA, id: p1, symbol: GOLDF-202708/202710, side: buy, qty: 8, price: -10}
  - {expect: accepted}
  - {do: restrict, product: GOLDF, volume_limit: 10}
  - {expect: cancelled, id: p1, reason: supervisor}
  - {do: order, by: ALPHA, id: s4, symbol: GOLDF-202710, side: sell, qty: 3, price: 25800}
  - {expect: rejected, reason: volume_limit}
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: GOLDF-202710, qty: 2, price: 25700}
  - {expect: rejected, reason: volume_limit}
  - {do: clock, to: "17:10"}
  - {do: order, by: ALPHA, id: s4, symbol: GOLDF-202710, side: sell, qty: 10, price: 25800}
  - {expect: accepted}
  - {do: restrict, product: GOLDF, series: "202708", account: customer, position_limit: 1}
  - {do: order, by: DELTA, id: b5, symbol: GOLDF-202708, side: buy, qty: 2, price: 25600, account: customer}
  - {expect: rejected, reason: position_limit}
  - {do: order, by: DELTA, id: b5, symbol: GOLDF-202708, side: buy, qty: 2, price: 25600}
  - {expect: accepted}
  - {do: order, by: DELTA, id: b6, symbol: GOLDF-202710, side: buy, qty: 2, price: 25600, account: customer}
  - {expect: accepted}
