title: Restrictions, notices and final prices cite their own product's rule
start: 2026-12-21 09:00
index: {NK225: 65000}
reference: {NK225E-202701-C-65000: 200}
steps:
  - {do: restrict, product: GOLDF, max_order_qty: 5}
  - {do: order, by: ALPHA, id: g, symbol: GOLDF-202710, side: buy, qty: 6, price: 25700}
  - {expect: rejected, reason: max_order_qty, rule: "BR 47, 54-2(1)"}
  - {do: restrict, product: NK225F, max_order_qty: 5}
  - {do: order, by: ALPHA, id: n, symbol: NK225F-202703, side: buy, qty: 6, price: 65000}
  - {expect: rejected, reason: max_order_qty, rule: BR 47}
  - {do: final_price, underlying: TONA, month: "202612", value: 98.5}
  - {expect: notice, rule: "BR 34-11, 34-12"}
  - {do: order, by: BRAVO, id: s1, symbol: NK225E-202701-C-65000, side: sell, qty: 1, price: 200}
  - {do: order, by: ALPHA, id: b1, symbol: NK225E-202701-C-65000, side: buy, qty: 1, price: 200}
  - {expect: trade, symbol: NK225E-202701-C-65000, price: 200, qty: 1}
  - {do: exercise, by: ALPHA, symbol: NK225E-202701-C-65000}
  - {expect: rejected, reason: not_exercisable, mark: rule}
  - {do: abandon, by: ALPHA, symbol: NK225E-202701-C-65000}
  - {expect: rejected, reason: not_exercisable, mark: assumed}
