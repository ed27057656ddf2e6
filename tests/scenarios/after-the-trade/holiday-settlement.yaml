title: Holiday trading sets no settlement price, and its give-ups wait for the next business day
start: 2027-01-08 09:00
index: {NK225: 65000}
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65100}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65100}
  - {expect: trade, symbol: NK225F-202703, price: 65100, qty: 1}
  - {do: clock, to: "2027-01-11 10:00"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: regular, trading_day: 2027-01-12, reference_price: 65100}
  - {show: contract, symbol: JGBLF-202703}
  - {expect: contract, phase: closed}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 65300}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 65300}
  - {expect: trade, symbol: NK225F-202703, price: 65300, qty: 1}
  - {do: give_up, by: ALPHA, id: g1, trade: T2, side: buy, to: CHARLIE, customer: C-1}
  - {expect: give_up, status: pending}
  - {do: index, underlying: NK225, value: 70000}
  - {do: clock, to: "2027-01-11 18:00"}
  - {expect_no: give_up}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: regular, trading_day: 2027-01-12, reference_price: 65100, last_price: 65300}
  - {do: clock, to: "2027-01-12 18:00"}
  - {expect: give_up, deemed: true}
  - {show: contract, symbol: NK225F-202703}
  # Friday's 65,100 x 70,000 / 65,000: the holiday's trade at 65,300 plays no part.
  - {expect: contract, reference_price: 70110}
