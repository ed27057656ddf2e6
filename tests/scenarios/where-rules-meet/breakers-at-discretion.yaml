title: The exchange fires a static circuit breaker, and sets a DCB reference
start: 2026-12-21 08:10
reference: {NK225F-202703: 65000}
steps:
  - {do: trigger_scb, underlying: NK225}
  - {expect: rejected, reason: market_closed}
  - {do: clock, to: "09:00"}
  - {do: trigger_scb, underlying: TAIEX}
  - {expect: rejected, reason: not_eligible}
  - {do: trigger_scb, underlying: NK225, minutes: 0}
  - {expect: rejected, reason: invalid_value}
  - {do: trigger_scb, underlying: NK225}
  - {expect: halted, product: NK225E, cause: scb, until: 2026-12-21 09:10}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: halted, lower_limit: 59800, upper_limit: 70200}
  - {do: trigger_scb, underlying: NK225, direction: down, minutes: 20}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}
  - {do: clock, to: "09:19"}
  - {expect_no: resumed}
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: NK225F-202703, qty: 1, price: 65000}
  - {expect: rejected, reason: jnet_halted}
  - {do: clock, to: "09:20"}
  - {expect: auction, occasion: reopening, price: 65000}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: regular, lower_limit: 57200, upper_limit: 70200}
  # 63,000 is 3% away, and would take several halts of 0.8% each to reach.
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 63000}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 63000}
  - {expect: halted, cause: dcb}
  - {do: set_dcb_reference, symbol: NK225F-202703, price: 50000}
  - {expect: rejected, reason: outside_price_limit}
  - {do: set_dcb_reference, symbol: NK225F-202703/202706, price: 10}
  - {expect: rejected, reason: not_eligible}
  - {do: set_dcb_reference, symbol: NK225F-202703, price: 63200}
  - {expect: notice, topic: dcb_reference, rule: Outline I.6(2)}
  - {do: wait, seconds: 30}
  - {expect: trade, price: 63000}
