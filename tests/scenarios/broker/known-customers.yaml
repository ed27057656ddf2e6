title: A reference needs an account only where the desk says so, and an account takes its business over
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: BRAVO, id: x1, symbol: NK225F-202703, side: sell, qty: 2, price: 65000}
  - {do: order, by: ALPHA, id: a1, symbol: NK225F-202703, side: buy, qty: 3, price: 65000, account: customer, customer: C-1, effect: close}
  - {expect: trade, trade: T1, qty: 2}
  - {do: controls, by: ALPHA, known_customers_only: true}
  - {do: order, by: ALPHA, id: a2, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, account: customer, customer: C-1}
  - {expect: rejected, reason: unknown_customer}
  - {do: order, by: ALPHA, id: a2, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, account: customer}
  - {expect: rejected, reason: unknown_customer}
  - {do: hold, by: ALPHA, id: a2, symbol: NK225F-202703, side: sell, qty: 1, price: market, trigger: 64000, account: customer, customer: C-1}
  - {expect: rejected, reason: unknown_customer}
  - {do: give_up, by: BRAVO, id: g1, trade: T1, side: sell, to: ALPHA, customer: c-1, qty: 1}
  - {do: take_up, by: ALPHA, id: g1}
  - {expect: rejected, reason: unknown_customer}
  - {do: set_margin, product: NK225F, long: 1000000}
  - {do: open_account, by: ALPHA, customer: c-1, cash: 5000000}
  - {expect: rejected, reason: duplicate_id}
  - {do: open_account, by: ALPHA, customer: C-1, cash: 5000000}
  - {show: account, by: ALPHA, customer: C-1}
  - {expect: account, cash: 5000000, maintenance: 2000000, required: 3000000}
  - {do: take_up, by: ALPHA, id: g1}
  - {expect: give_up, status: taken_up, customer: C-1}
  - {show: lots, by: ALPHA, customer: C-1}
  - {expect: lots, side: buy, qty: 1, trade: T1}
  - {do: open_account, by: CHARLIE, customer: C-9, cash: 0}
  - {do: give_up, by: ALPHA, id: g2, trade: T1, side: buy, to: CHARLIE, customer: c-9, qty: 1}
  - {do: give_up, by: ALPHA, id: g3, trade: T1, side: buy, to: CHARLIE, customer: c-9, qty: 1}
  - {do: take_up, by: CHARLIE, id: g2}
  - {do: take_up, by: CHARLIE, id: g3}
  - {show: lots, by: CHARLIE, customer: C-9}
  - {expect: lots, side: buy, qty: 2, trade: T1}
  - {do: order, by: ALPHA, id: a2, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, account: customer, customer: ｃ－１}
  - {expect: accepted, customer: C-1}
