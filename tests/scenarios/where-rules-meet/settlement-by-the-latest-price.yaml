title: Settlement moves an earlier price with the underlying, after a cancellation and for JGBs too
start: 2026-12-21 09:00
index: {NK225: 65000, JGB10: 132}
reference: {NK225F-202703: 65000, NK225F-202706: 65000, JGBLF-202703: 132}
steps:
  - {do: index, underlying: NK225, value: 65200}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65100}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65100}
  - {do: index, underlying: NK225, value: 65852}
  - {do: index, underlying: JGB10, value: 132.66}
  - {do: clock, to: "15:30"}
  # JGBs settle before the underlying's close is noted, at the level of their own close.
  - {show: contract, symbol: JGBLF-202703}
  - {expect: contract, reference_price: 132.66}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 65300}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 65300}
  - {do: bust, trade: T2}
  - {do: clock, to: "16:50"}
  # 65,100 and 1% is 65,751. The mini takes the large contract's price.
  - {expect: daily_settlement, participant: ALPHA, price: 65750}
  - {show: contract, symbol: NK225MF-202703}
  - {expect: contract, reference_price: 65750}
  # A night trade does not count for an index future, and a still underlying moves nothing.
  - {do: clock, to: "17:10"}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 1, price: 65900}
  - {do: order, by: BRAVO, id: s3, symbol: NK225F-202703, side: sell, qty: 1, price: 65900}
  - {do: clock, to: 2026-12-22 16:50}
  - {expect: daily_settlement, participant: ALPHA, price: 65750}
  - {show: contract, symbol: JGBLF-202703}
  - {expect: contract, reference_price: 132.66}
