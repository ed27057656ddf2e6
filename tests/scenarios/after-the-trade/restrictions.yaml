title: The exchange narrows the limits, caps orders and positions, and bans own-account trading
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, JGBLF-202703: 132, GOLDF-202710: 25700}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 62000}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 10, price: 64000}
  - {do: restrict, product: NK225F, limit_percent: 50, max_order_qty: 10, position_limit: 15}
  - {expect: cancelled, id: b1, reason: price_limit}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, lower_limit: 62400, upper_limit: 67600}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 11, price: 66000}
  - {expect: rejected, reason: max_order_qty}
  - {do: jnet_cross, by: BRAVO, id: x1, symbol: NK225F-202703, qty: 11, price: 65000}
  - {expect: rejected, reason: max_order_qty}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 6, price: 64000}
  - {expect: rejected, reason: position_limit}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 4, price: 64000}
  - {do: amend, by: ALPHA, id: b3, qty: 5}
  - {expect: amended}
  - {do: amend, by: ALPHA, id: b3, qty: 6}
  - {expect: rejected, reason: position_limit}
  - {do: restrict, product: NK225F, ban_own_account: true}
  - {expect: cancelled, id: b2, reason: supervisor}
  - {do: order, by: ALPHA, id: b4, symbol: NK225F-202703, side: buy, qty: 50, price: 60000}
  - {expect: rejected, reason: own_account_banned}
  - {do: order, by: ALPHA, id: b4, symbol: NK225F-202703, side: buy, qty: 50, price: 60000, account: customer}
  - {expect: accepted}
  - {do: restrict, product: NK225F}
  - {do: order, by: ALPHA, id: b5, symbol: NK225F-202703, side: buy, qty: 1, price: 60000}
  - {expect: accepted}
  # A JGB position is reported once it reaches the amount, a commodity once it exceeds it.
  - {do: jnet_cross, by: BRAVO, id: x2, symbol: JGBLF-202703, qty: 1000, price: 132, account: customer, customer: C-1, sell_account: own}
  - {do: jnet_cross, by: BRAVO, id: x3, symbol: GOLDF-202710, qty: 50, price: 25700, account: customer, customer: C-1, sell_account: own}
  - {show: reportable, by: BRAVO}
  - {expect: reportable, account: "customer:C-1", subject: JGBLF-202703, lots: 1000}
  - {expect_no: reportable, account: own}
  - {expect_no: reportable, subject: GOLDF-202710}
  - {do: jnet_cross, by: BRAVO, id: x4, symbol: GOLDF-202710, qty: 1, price: 25700, account: customer, customer: C-1, sell_account: own}
  - {do: clock, to: "16:50"}
  - {expect: notice, topic: reportable, by: BRAVO, subject: GOLDF-202710}
