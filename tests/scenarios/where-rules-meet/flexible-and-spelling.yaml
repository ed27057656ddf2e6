title: Flexible contracts go by their theoretical price, and J-NET spells a symbol once
start: 2026-12-21 10:00
index: {NK225: 65000, AOZORI: 3150}
reference: {NK225E-202703-C-72000: 300, EQOP-202703-C-3200: 100}
steps:
  - {do: apply_for_flexible, by: ALPHA, product: NK225F, last_day: 2027-06-15}
  - {do: set_reference, symbol: NK225F-F20270615, price: 50000}
  # J-NET 3(3)(2): 65,000, plus or minus 24% of the reference price.
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: NK225F-F20270615, qty: 1, price: 52999}
  - {expect: rejected, reason: outside_jnet_range, rule: "BR 7(3), J-NET 3(1)(2)a"}
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: NK225F-F20270615, qty: 1, price: 77000}
  - {expect: trade}
  - {do: apply_for_flexible, by: ALPHA, product: BANKE, last_day: 2026-12-22, right: C, strike: 620.01}
  - {expect: rejected, reason: invalid_expiry, mark: assumed}
  - {do: apply_for_flexible, by: ALPHA, product: BANKE, last_day: 2027-06-15, right: C, strike: 620.01}
  - {expect: notice, topic: listed}
  - {do: jnet_cross, by: ALPHA, id: x2, symbol: NK225E-202703-C-72000.00, qty: 1, price: 300}
  - {expect: accepted, symbol: NK225E-202703-C-72000}
  - {do: jnet, by: ALPHA, id: x3, symbol: NK225E-202703-C-072000, side: buy, qty: 1, price: 300, counterparty: BRAVO}
  - {expect: accepted, symbol: NK225E-202703-C-72000}
  - {do: order, by: ALPHA, id: x4, symbol: NK225E-202703-C-72000.0, side: buy, qty: 0, price: 300}
  - {expect: rejected, symbol: NK225E-202703-C-72000}
  - {do: apply_for_flexible, by: ALPHA, product: EQOP, last_day: 2027-06-15, right: C, strike: 3150}
  - {do: clock, to: "17:00"}
  - {do: jnet_cross, by: ALPHA, id: x5, symbol: EQOP-202703-C-3200, qty: 1, price: 100}
  - {expect: rejected, reason: jnet_closed}
  - {do: clock, to: "18:00"}
  - {do: jnet_cross, by: ALPHA, id: x6, symbol: EQOP-F20270615-C-3150, qty: 1, price: 280}
  - {expect: rejected, reason: jnet_closed}
