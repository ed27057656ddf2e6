title: JGB futures keep a GFD over lunch, halt to the morning's end, and expand once
start: 2026-12-21 10:55
reference: {JGBLF-202703: 135.00}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: JGBLF-202703, side: buy, qty: 1, price: 134.00}
  - {do: order, by: BRAVO, id: b2, symbol: JGBLF-202703, side: buy, qty: 1, price: 137.00}
  - {expect: halted, product: JGBLF, cause: scb}
  - {expect: halted, product: JGBLFE, cause: scb}
  - {do: cancel, by: BRAVO, id: b2}
  - {do: clock, to: "11:00"}
  - {show: contract, symbol: JGBLF-202703}
  - {expect: contract, phase: closing_auction, lower_limit: 133, upper_limit: 138}
  - {do: clock, to: "11:30"}
  - {expect_no: cancelled}
  - {do: cancel, by: ALPHA, id: b1}
  - {expect: rejected, reason: market_closed}
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: JGBLF-202703, qty: 1, price: 135}
  - {expect: trade, kind: jnet}
  - {do: clock, to: "12:30"}
  - {do: order, by: BRAVO, id: b3, symbol: JGBLF-202703, side: buy, qty: 1, price: 138.00}
  - {expect_no: halted}
  - {do: clock, to: "15:02"}
  - {expect: cancelled, id: b1, reason: expired}
  - {do: clock, to: "15:15"}
  - {do: jnet_cross, by: ALPHA, id: x2, symbol: JGBLF-202703, qty: 1, price: 135}
  - {expect: rejected, reason: jnet_closed}
  - {do: clock, to: "15:25"}
  - {do: jnet_cross, by: ALPHA, id: x2, symbol: JGBLF-202703, qty: 1, price: 135}
  - {expect: trade, trading_day: 2026-12-22}
