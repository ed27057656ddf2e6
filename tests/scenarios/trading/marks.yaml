title: An explanation is marked no surer than the least sure of its figures
start: 2027-01-08 09:00
reference: {NK225F-202703: 65000, JGBLF-202703: 132, USDJPYF-202703: 150}
steps:
  - {do: order, by: ALPHA, id: u1, symbol: USDJPYF-202703, side: buy, qty: 1, price: 162}
  - {expect: halted, product: USDJPYF, mark: assumed}  # the expansion to 12%
  - {do: order, by: ALPHA, id: j1, symbol: JGBLF-202703, side: buy, qty: 1, price: 132.5}
  - {do: order, by: BRAVO, id: j2, symbol: JGBLF-202703, side: sell, qty: 1, price: 132.5}
  - {do: wait, seconds: 30}
  - {expect: halted, symbol: JGBLF-202703, mark: assumed}  # the repeat is published, its range not
  - {do: clock, to: "15:01"}
  - {do: order, by: ALPHA, id: j3, symbol: JGBLF-202703, side: buy, qty: 1, price: 133}
  - {do: order, by: BRAVO, id: j4, symbol: JGBLF-202703, side: sell, qty: 1, price: 133}
  - {do: clock, to: "15:02"}
  - {expect: auction, symbol: JGBLF-202703, executed: false, mark: assumed}
  - {do: order, by: ALPHA, id: n1, symbol: NK225F-202703, side: buy, qty: 1, price: 5}
  - expect: rejected
    message: >-
      5 is not a multiple of the tick, which is 10 here. Give a price on the tick and within
      today's limits, from 59,800 to 70,200.
  - {do: clock, to: 2027-01-11 09:00}
  - {do: order, by: ALPHA, id: n2, symbol: NK225F-202703, side: buy, qty: 1, price: 66000}
  - {do: order, by: BRAVO, id: n3, symbol: NK225F-202703, side: sell, qty: 1, price: 66000}
  - {expect: halted, until: "09:01", mark: published}  # twice as long on a holiday
