title: A split ends the give-ups and applications that name an old strike
start: 2026-12-21 17:00
index: {AOZORI: 3150}
reference: {EQOP-202701-C-3000: 150}
steps:
  - {do: apply_for_correction, by: ALPHA, id: c1, symbol: EQOP-202701-C-3000, side: buy, qty: 5, price: 150, customer: C-1}
  - {do: approve, id: c1}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, to: CHARLIE, customer: C-1}
  - {do: apply_for_correction, by: ALPHA, id: c2, symbol: EQOP-202701-C-3000, side: buy, qty: 1, price: 150, customer: C-1}
  - {do: split, underlying: AOZORI, ratio: 2}
  - {do: clock, to: "09:30"}
  - {expect: give_up, id: g1, status: refused}
  - {expect: application, id: c2, status: declined}
  - {do: take_up, by: CHARLIE, id: g1}
  - {expect: rejected, reason: order_not_open}
  - {show: customer_statement, by: ALPHA}
  - {expect: customer_statement, symbol: EQOP-202701-C-1500, qty: 10}
