title: The DCB range is fixed on arrival, guards both sides, and gives way to the close
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225F-202706: 65000}
steps:
  # 0.8% of 65000 is 520. The fill at 65520 does not bring 65530 within reach of the same order.
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65520}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 65530}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 3, price: market}
  - {expect: trade, price: 65520}
  - {expect: cancelled, id: b1, qty: 2, reason: fak}
  - {expect: halted, symbol: NK225F-202703, cause: dcb, until: "2026-12-21T09:00:30+09:00"}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 1, price: 65530, tif: FOK}
  - {expect: rejected, reason: condition_not_allowed}
  - {do: jnet_cross, by: ALPHA, id: j1, symbol: NK225F-202703, qty: 1, price: 65000}
  - {expect: trade, kind: jnet}
  - {show: contract, symbol: NK225F-202706}
  - {expect: contract, phase: regular}
  - {do: wait, seconds: 30}
  - {expect: resumed, symbol: NK225F-202703}
  - {expect_no: trade}
  # A buyer who would fill too cheaply halts the contract too.
  - {do: order, by: BRAVO, id: s3, symbol: NK225F-202706, side: sell, qty: 1, price: 64470}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202706, side: buy, qty: 1, price: 65000}
  - {expect: halted, symbol: NK225F-202706}
  - {expect_no: trade}
  # Balanced from 64470 to 65000, so the reference price is taken.
  - {do: wait, seconds: 30}
  - {expect: trade, price: 65000, kind: auction}
  # An amendment trades as a new order would. 65520 less 0.8% is 64995.84, so the bound is 65000.
  - {do: clock, to: "15:39:45"}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 1, price: 64990}
  - {do: amend, by: BRAVO, id: s2, price: 64990}
  - {expect: halted, symbol: NK225F-202703}
  - {do: clock, to: "15:44:59"}
  - {expect_no: trade}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: closing_auction}
  - {do: wait, seconds: 1}
  - {expect: trade, price: 64990, kind: auction}
