title: Orders in every strike count towards BR 54, and a notice of exercise towards its future
start: 2026-12-21 09:30
index: {AOZORI: 3150}
reference: {EQOP-202701-C-3000: 150, EQOP-202701-C-3200: 50, EQOP-202701-P-3000: 10, JGBLF-202703: 132, JGBLFE-202701-P-133: 1.05}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: EQOP-202701-C-3000, side: buy, qty: 15000, price: 150}
  - {do: order, by: ALPHA, id: b2, symbol: EQOP-202701-C-3200, side: buy, qty: 5001, price: 50}
  - {expect: rejected, reason: position_limit, rule: "BR 54(1), (3)"}
  - {do: order, by: ALPHA, id: s1, symbol: EQOP-202701-P-3000, side: sell, qty: 5001, price: 10}
  - {expect: rejected, reason: position_limit}
  - {do: order, by: ALPHA, id: s1, symbol: EQOP-202701-P-3000, side: sell, qty: 5000, price: 10}
  - {expect: accepted}
  - {do: order, by: BRAVO, id: s2, symbol: JGBLFE-202701-P-133, side: sell, qty: 5, price: 1.05}
  - {do: order, by: ALPHA, id: b3, symbol: JGBLFE-202701-P-133, side: buy, qty: 5, price: 1.05}
  - {do: restrict, product: JGBLF, position_limit: 3}
  - {do: exercise, by: ALPHA, symbol: JGBLFE-202701-P-133}
  - {expect: rejected, reason: position_limit}
  - {do: exercise, by: ALPHA, symbol: JGBLFE-202701-P-133, qty: 3}
  - {do: order, by: ALPHA, id: s3, symbol: JGBLF-202703, side: sell, qty: 1, price: 133}
  - {expect: rejected, reason: position_limit}
  # An assignment cannot be refused, so the order for which it leaves no room is cancelled.
  - {do: order, by: BRAVO, id: b4, symbol: JGBLF-202703, side: buy, qty: 1, price: 131, tif: GTC}
  - {do: clock, to: "15:05"}
  - {expect: cancelled, id: b4, reason: supervisor}
