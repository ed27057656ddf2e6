title: No correction is made at zero or less, and a spread's legs are raised to stay above it
start: 2026-12-21 09:00
reference: {JGBLF-202703: 132, JGBLF-202706: 131.5, NK225F-202703: 65000}
steps:
  - {do: apply_for_flexible, by: ALPHA, product: NK225F, last_day: 2027-02-15}
  - {do: apply_for_correction, by: ALPHA, id: c1, symbol: NK225F-F20270215, side: buy, qty: 1, price: 0, customer: C-1}
  - {expect: rejected, reason: invalid_value}
  - {do: apply_for_correction, by: ALPHA, id: c1, symbol: NK225F-F20270215, side: buy, qty: 1, price: -10, customer: C-1}
  - {expect: rejected, reason: invalid_value}
  - {do: apply_for_correction, by: ALPHA, id: c1, symbol: JGBLF-202703/202706, side: buy, qty: 1, price: 132, customer: C-1}
  - {do: approve, id: c1}
  - {expect: trade, kind: leg, symbol: JGBLF-202703, price: 132.01}
  - {expect: trade, kind: leg, symbol: JGBLF-202706, price: 0.01}
  - {do: apply_for_correction, by: ALPHA, id: c2, symbol: NK225F-202703/202706, side: buy, qty: 1, price: -70000, customer: C-1}
  - {do: approve, id: c2}
  - {expect: trade, kind: leg, symbol: NK225F-202703, price: 70010}
  - {expect: trade, kind: leg, symbol: NK225F-202706, price: 10}
