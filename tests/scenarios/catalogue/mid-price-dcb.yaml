title: A mid product's DCB follows its quotes, and then its trades
start: 2026-12-21 09:00
reference: {JGBLF-202703: 135.00}
steps:
  # One side alone makes no mid-price. With both, the range is 135.45 to 135.65.
  - {do: order, by: ALPHA, id: b1, symbol: JGBLF-202703, side: buy, qty: 1, price: 135.50}
  - {do: order, by: BRAVO, id: s1, symbol: JGBLF-202703, side: sell, qty: 1, price: 135.60}
  - {do: order, by: BRAVO, id: s2, symbol: JGBLF-202703, side: sell, qty: 1, price: 135.70}
  - {do: order, by: BRAVO, id: s3, symbol: JGBLF-202703, side: sell, qty: 1, price: 135.81}
  - {do: order, by: ALPHA, id: b2, symbol: JGBLF-202703, side: buy, qty: 2, price: 135.70, tif: FOK}
  - {expect: cancelled, reason: fok}
  - {do: order, by: ALPHA, id: b3, symbol: JGBLF-202703, side: buy, qty: 1, price: 135.60}
  - {expect: trade, price: 135.60}
  - {do: order, by: ALPHA, id: b4, symbol: JGBLF-202703, side: buy, qty: 1, price: 135.70}
  - {expect: trade, price: 135.70}
  - {do: order, by: ALPHA, id: b5, symbol: JGBLF-202703, side: buy, qty: 1, price: 135.81}
  - {expect: halted, symbol: JGBLF-202703, cause: dcb}
