title: After the deadline an account is closed out, by itself or by hand, as the market allows
start: 2026-12-25 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: set_margin, product: NK225F, long: 4000000}
  - {do: open_account, by: ALPHA, customer: C-1, cash: 8000000, commission: 0, close_out: auto}
  - {do: open_account, by: ALPHA, customer: C-2, cash: 4000000, commission: 0}
  - {do: order, by: BRAVO, id: x1, symbol: NK225F-202703, side: sell, qty: 3, price: 65000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 2, price: 65000, account: customer, customer: C-1}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 65000, account: customer, customer: C-2}
  - {do: set_settlement, symbol: NK225F-202703, price: 64000}
  - {do: clock, to: "17:05"}
  - {expect: margin_call, customer: C-1, amount: 2000000, due: 2026-12-28 12:00, status: issued}
  - {do: order, by: ALPHA, id: s1, symbol: NK225F-202703, side: sell, qty: 2, price: 66000, tif: GTC, account: customer, customer: C-1}
  - {expect: accepted, id: s1}
  - {do: hold, by: ALPHA, id: s2, symbol: NK225F-202703, side: sell, qty: 2, price: market, trigger: 60000, tif: GTC, account: customer, customer: C-1}
  - {do: clock, to: 2026-12-28 11:59}
  - {expect_no: margin_call}
  - {do: order, by: BRAVO, id: x2, symbol: NK225F-202703, side: buy, qty: 1, price: 63900}
  - {do: clock, to: "12:00"}
  - {expect: margin_call, customer: C-1, status: overdue}
  - {expect: margin_call, customer: C-2, status: overdue}
  - {expect: cancelled, id: s1}
  - {expect: cancelled, id: s2}
  - {expect: trade, qty: 1, price: 63900, sell_account: "customer:C-1"}
  - {expect_no: margin_call, status: met}
  - {do: order, by: BRAVO, id: x3, symbol: NK225F-202703, side: buy, qty: 5, price: 63800}
  - {expect: trade, qty: 1, price: 63800, sell_account: "customer:C-1"}
  - {expect: margin_call, customer: C-1, status: met}
  - {expect_no: trade, sell_account: "customer:C-2"}
  - {show: account, by: ALPHA, customer: C-1}
  - {expect: account, cash: 5700000, maintenance: 0, call: 0}
  - {do: kill_switch, by: ALPHA}
  - {do: close_out, by: ALPHA, customer: C-2}
  - {expect: rejected, reason: kill_switch}
  - {do: kill_switch, by: ALPHA, "on": false}
  - {expect: trade, qty: 1, price: 63800, sell_account: "customer:C-2"}
  - {expect: margin_call, customer: C-2, status: met}
