title: J-NET waits out an SCB that gives way to the morning's closing auction
start: 2026-12-21 10:55
reference: {JGBLF-202703: 132}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: JGBLF-202703, side: buy, qty: 1, price: 134}
  - {expect: halted, product: JGBLF, until: "11:05"}
  - {do: clock, to: "11:01"}
  - {show: contract, symbol: JGBLF-202703}
  - {expect: contract, phase: closing_auction}
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: JGBLF-202703, qty: 1, price: 132}
  - {expect: rejected, reason: jnet_halted}
  - {do: clock, to: "11:05"}
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: JGBLF-202703, qty: 1, price: 132}
  - {expect: trade, kind: jnet}
