title: An exercise ends the give-up of its lots, and their trade can no longer be cancelled
start: 2026-12-21 09:00
reference: {JGBLF-202703: 132, JGBLFE-202701-P-133: 1.05}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: JGBLFE-202701-P-133, side: sell, qty: 8, price: 1.05}
  - {do: order, by: ALPHA, id: b1, symbol: JGBLFE-202701-P-133, side: buy, qty: 5, price: 1.05}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, to: CHARLIE, customer: C-1}
  - {do: exercise, by: ALPHA, symbol: JGBLFE-202701-P-133, qty: 2}
  # A notice leaves with its lots, and does not wait for the next ones.
  - {do: order, by: DELTA, id: b2, symbol: JGBLFE-202701-P-133, side: buy, qty: 1, price: 1.05}
  - {do: exercise, by: DELTA, symbol: JGBLFE-202701-P-133}
  - {do: bust, trade: T2}
  - {do: order, by: DELTA, id: b3, symbol: JGBLFE-202701-P-133, side: buy, qty: 1, price: 1.05}
  - {do: clock, to: "15:05"}
  - {expect: give_up, id: g1, status: refused, deemed: true}
  - {expect_no: exercise, participant: DELTA}
  - {do: bust, trade: T1}
  - {expect: rejected, reason: not_cancellable}
  - {do: exercise, by: ALPHA, symbol: JGBLFE-202701-P-133, qty: 1}
  - {expect: rejected, reason: deadline_passed}
  - {do: give_up, by: ALPHA, id: g2, trade: T1, side: buy, to: CHARLIE, customer: C-1, qty: 3}
  - {do: take_up, by: CHARLIE, id: g2}
  - {show: position, by: ALPHA, symbol: JGBLFE-202701-P-133}
  - {expect: position, net: 0}
