title: What fires the static circuit breaker, and what does not
start: 2026-12-21 08:30
reference: {NK225F-202703: 65000, NK225MF-202703: 65000}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 70200}
  - {expect_no: halted}
  - {do: clock, to: "08:45"}
  - {expect: halted, product: NK225F, cause: scb, until: "2026-12-21T08:55:00+09:00"}
  - {expect: halted, product: NK225MCF, cause: scb}
  - {do: cancel, by: ALPHA, id: b1}
  - {expect: cancelled, reason: user}
  - {show: contract, symbol: NK225MF-202703}
  - {expect: contract, phase: halted, lower_limit: 59800, upper_limit: 72800}
  - {do: clock, to: "08:55"}
  - {expect: resumed, product: NK225F}
  # Not a mini, an offer at the upper limit, a FAK that lapses, or a fill at a better price.
  - {do: order, by: ALPHA, id: b2, symbol: NK225MF-202703, side: buy, qty: 1, price: 72800}
  - {expect_no: halted}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 72800}
  - {expect_no: halted}
  - {do: cancel, by: BRAVO, id: s1}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 1, price: 72800, tif: FAK}
  - {expect_no: halted}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 65000}
  - {do: order, by: ALPHA, id: b4, symbol: NK225F-202703, side: buy, qty: 1, price: 72800}
  - {expect: trade, price: 65000}
  - {expect_no: halted}
  # Nor an order that sets off the DCB. The SCB fires if the auction leaves it at the limit.
  - {do: order, by: BRAVO, id: s3, symbol: NK225F-202703, side: sell, qty: 1, price: 66000}
  - {do: order, by: ALPHA, id: b5, symbol: NK225F-202703, side: buy, qty: 1, price: 72800}
  - {expect: halted, cause: dcb}
  - {expect_no: halted, cause: scb}
  - {do: cancel, by: BRAVO, id: s3}
  - {do: wait, seconds: 30}
  - {expect: halted, product: NK225F, cause: scb}
  - {do: cancel, by: ALPHA, id: b5}
  # The other side has its own count, until 20 minutes before the regular session's end.
  - {do: clock, to: "15:19:59"}
  - {do: order, by: BRAVO, id: s4, symbol: NK225F-202703, side: sell, qty: 1, price: 59800}
  - {expect: halted, product: NK225F, cause: scb}
  - {do: wait, seconds: 600}
  - {do: amend, by: BRAVO, id: s4, price: 57200}
  - {expect_no: halted}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: regular, lower_limit: 57200, upper_limit: 75400}
  - {do: clock, to: "16:45"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, lower_limit: 59800, upper_limit: 70200}
