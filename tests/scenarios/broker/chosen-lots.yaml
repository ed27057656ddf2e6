title: A close takes the oldest lots or those it names, and a bust of closed lots leaves opposite ones
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: open_account, by: ALPHA, customer: C-1, cash: 100000000}
  - {do: order, by: BRAVO, id: x1, symbol: NK225F-202703, side: sell, qty: 1, price: 65000}
  - {do: order, by: BRAVO, id: x2, symbol: NK225F-202703, side: sell, qty: 1, price: 65100}
  - {do: order, by: BRAVO, id: x3, symbol: NK225F-202703, side: sell, qty: 1, price: 65200}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 3, price: 65200, account: customer, customer: C-1}
  - {do: order, by: ALPHA, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65500, account: customer, customer: C-1, closes: T1}
  - {do: order, by: ALPHA, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 65500, account: customer, customer: C-1, closes: T1}
  - {expect: rejected, reason: no_position}
  # T1 is spoken for, so the oldest free lot is T2.
  - {do: order, by: BRAVO, id: x4, symbol: NK225F-202703, side: buy, qty: 1, price: 65300}
  - {do: order, by: ALPHA, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 65300, account: customer, customer: C-1, effect: close}
  - {show: lots, by: ALPHA, customer: C-1}
  - {expect: lots, trade: T1, closable: 0}
  - {expect: lots, trade: T3, closable: 1}
  - {expect_no: lots, trade: T2}
  - {show: account, by: ALPHA, customer: C-1}
  - {expect: account, cash: 100198900, commissions: 1100}
  - {do: bust, trade: T2}
  - {show: lots, by: ALPHA, customer: C-1}
  - {expect: lots, side: sell, qty: 1, price: 65300, trade: T4}
  - {show: account, by: ALPHA, customer: C-1}
  - {expect: account, cash: 99999175, commissions: 825}
  - {show: fees, by: ALPHA}
  - {expect: fees, exchange: 330, clearing: 60}
