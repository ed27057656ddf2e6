title: A holiday is part of the next trading day, with its limits and longer DCB halts
start: 2027-01-08 20:00
reference: {NK225F-202703: 65000, JGBLF-202703: 135}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 70200}
  - {expect: halted, cause: scb, product: NK225F}
  - {do: clock, to: "2027-01-11 09:00"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: regular, trading_day: 2027-01-12, upper_limit: 72800}
  - {show: contract, symbol: JGBLF-202703}
  - {expect: contract, phase: closed}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 66000}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 66000}
  - {expect: halted, cause: dcb, until: "2027-01-11T09:01:00+09:00"}
  # The first repeat moves the reference to 65520, which reaches 66040.
  - {do: wait, seconds: 120}
  - {expect: trade, price: 66000, trading_day: 2027-01-12}
  - {do: clock, to: "2027-01-12 09:00"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, reference_price: 65000, last_price: 66000, upper_limit: 72800}
