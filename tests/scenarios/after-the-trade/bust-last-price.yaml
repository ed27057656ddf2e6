title: A cancelled trade leaves no last price, circuit-breaker reference or settlement price
start: 2026-12-21 08:30
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: BRAVO, id: a1, symbol: NK225F-202703, side: sell, qty: 2, price: 65100}
  - {do: order, by: ALPHA, id: a2, symbol: NK225F-202703, side: buy, qty: 2, price: 65100}
  - {do: clock, to: "09:00"}
  - {expect: trade, trade: T1, kind: auction}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65500}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65500}
  - {expect: trade, symbol: NK225F-202703, price: 65500, qty: 1}
  - {do: bust, trade: T2}
  - {expect: busted, trade: T2}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, last_price: 65100, lower_limit: 59800, upper_limit: 70200}
  - {do: bust, trade: T2}
  - {expect: rejected, reason: unknown_trade}
  - {do: bust, trade: T99}
  - {expect: rejected, reason: unknown_trade}
  # 64,600 is within 0.8% of 65,100, but not of the cancelled 65,500.
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 64600}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 64600}
  - {expect: trade, symbol: NK225F-202703, price: 64600, qty: 1}
  - {expect_no: halted}
  - {do: bust, trade: T1}
  - {expect: busted, trade: T1}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, last_price: 64600}
  - {do: bust, trade: T3}
  - {expect: busted, trade: T3}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, last_price: null}
  - {show: position, by: ALPHA, symbol: NK225F-202703}
  - {expect: position, net: 0}
  - {show: position, by: BRAVO, symbol: NK225F-202703}
  - {expect: position, net: 0}
  - {do: cancel, by: ALPHA, id: a2}
  - {expect: rejected, reason: order_not_open}
  - {show: book, symbol: NK225F-202703}
  - {expect: book, bids: [], asks: []}
  - {do: clock, to: "17:10"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, reference_price: 65000, trading_day: 2026-12-22}
