title: A suspension takes only cancellations, and ends with an auction in the opening range
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 66000}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 64000}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 66000}
  - {expect: halted, cause: dcb}
  - {do: suspend, symbol: NK225F-202703}
  - {expect: halted, symbol: NK225F-202703, cause: suspension, until: null}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}
  - {expect: rejected, reason: suspended}
  - {do: amend, by: ALPHA, id: b2, qty: 1}
  - {expect: rejected, reason: suspended}
  - {do: jnet_cross, by: ALPHA, id: x, symbol: NK225F-202703, qty: 1, price: 65000}
  - {expect: rejected, reason: suspended}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703/202706, side: buy, qty: 1, price: 0}
  - {expect: rejected, reason: suspended}
  - {do: cancel, by: ALPHA, id: b2}
  - {expect: cancelled, reason: user}
  - {do: wait, seconds: 600}
  - {expect_no: trade}
  - {expect_no: resumed}
  - {do: resume, symbol: NK225F-202703}
  - {expect: resumed, symbol: NK225F-202703}
  - {expect: trade, price: 66000, kind: auction}
  - {do: clock, to: "15:41"}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 1, price: 66000}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 66000}
  - {do: suspend, product: NK225F}
  - {do: clock, to: "15:45"}
  - {expect_no: trade}
  - {expect: cancelled, id: b3, reason: expired}
  - {do: clock, to: "17:00"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: halted}
