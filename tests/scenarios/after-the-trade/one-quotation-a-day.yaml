title: Series that are settled on one day share one special quotation
start: 2026-12-21 09:00
index: {NK225: 65000}
reference: {NK225MWE-20261230-C-65000: 200, NK225MWE-20270101-C-65000: 200}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225MWE-20261230-C-65000, side: sell, qty: 1, price: 200}
  - {do: order, by: ALPHA, id: b1, symbol: NK225MWE-20261230-C-65000, side: buy, qty: 1, price: 200}
  - {expect: trade, symbol: NK225MWE-20261230-C-65000, price: 200, qty: 1}
  - {do: order, by: BRAVO, id: s2, symbol: NK225MWE-20270101-C-65000, side: sell, qty: 1, price: 200}
  - {do: order, by: ALPHA, id: b2, symbol: NK225MWE-20270101-C-65000, side: buy, qty: 1, price: 200}
  - {expect: trade, symbol: NK225MWE-20270101-C-65000, price: 200, qty: 1}
  - {do: apply_for_flexible, by: ALPHA, product: NK225F, last_day: 2026-12-29}
  - {do: jnet, by: ALPHA, id: j1, symbol: NK225F-F20261229, side: buy, qty: 1, price: 65000, counterparty: BRAVO}
  - {do: jnet, by: BRAVO, id: j2, symbol: NK225F-F20261229, side: sell, qty: 1, price: 65000, counterparty: ALPHA}
  # A last trading day names no series, and JGB options have no special quotation.
  - {do: final_price, underlying: NK225, month: "20261229", value: 65100}
  - {expect: rejected, reason: invalid_value}
  - {do: final_price, underlying: JGB10, month: "202701", value: 132}
  - {expect: rejected, reason: invalid_value}
  # New Year's Day moves the Friday series back to Wednesday 30 December.
  - {do: final_price, underlying: NK225, month: "20270101", value: 65100}
  - {expect_no: rejected}
  - {do: clock, to: "2026-12-30 16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225MWE-20261230-C-65000, amount: 10000}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225MWE-20270101-C-65000, amount: 10000}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225F-F20261229, amount: 100000}
  - {do: final_price, underlying: NK225, month: "20261230", value: 65200}
  - {expect: rejected, reason: deadline_passed}
