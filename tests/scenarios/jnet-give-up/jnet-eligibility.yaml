title: Eligibility comes before the hours, and mini options need ten lots
start: 2026-12-21 08:00
index: {NK225: 65000}
reference: {NK225MWE-20261225-C-65000: 500}
steps:
  - {do: jnet_cross, by: ALPHA, id: x, symbol: TAIEXF-202701, qty: 1, price: 40000}
  - {expect: rejected, reason: not_jnet_eligible}
  - {do: jnet_cross, by: ALPHA, id: x, symbol: NK225MWE-20261225-C-65000, qty: 9, price: 500}
  - {expect: rejected, reason: jnet_closed}
  - {do: clock, to: "08:20"}
  - {do: jnet_cross, by: ALPHA, id: x, symbol: NK225MWE-20261225-C-65000, qty: 9, price: 500.00001}
  - {expect: rejected, reason: below_minimum_qty}
  - {do: jnet_cross, by: ALPHA, id: x, symbol: NK225MWE-20261225-C-65000, qty: 10, price: 500.0001}
  - {expect: trade, kind: jnet, qty: 10}
