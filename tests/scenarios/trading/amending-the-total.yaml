title: An amendment by its total counts the fills that came while it was on its way
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: ALPHA, id: a, symbol: NK225F-202703, side: buy, qty: 10, price: 65000}
  - {do: delay_acks, participant: ALPHA, seconds: 2}
  - {do: amend, by: ALPHA, id: a, total: 8}
  - {do: order, by: BRAVO, id: b, symbol: NK225F-202703, side: sell, qty: 3, price: 65000}
  - {do: wait, seconds: 2}
  - {expect: amended, id: a, qty: 5, priority_kept: true}
  - {do: delay_acks, participant: ALPHA, seconds: 0}
  - {do: amend, by: ALPHA, id: a, qty: 1, total: 4}
  - {expect: rejected, id: a, reason: invalid_qty}
  - {do: amend, by: ALPHA, id: a, total: 0}
  - {expect: rejected, id: a, reason: invalid_qty}
  - {do: amend, by: ALPHA, id: a, total: 2}
  - {expect: cancelled, id: a, qty: 5, reason: user}
