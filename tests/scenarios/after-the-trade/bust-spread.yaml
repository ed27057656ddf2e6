title: A spread and its legs are cancelled together
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225F-202706: 64900}
steps:
  - {do: order, by: BRAVO, id: p1, symbol: NK225F-202703/202706, side: sell, qty: 2, price: -97}
  - {do: order, by: ALPHA, id: p2, symbol: NK225F-202703/202706, side: buy, qty: 2, price: -97}
  - {do: bust, trade: T1}
  - {expect: busted, trade: T1}
  - {expect: busted, trade: T2}
  - {expect: busted, trade: T3}
  - {show: position, by: ALPHA, symbol: NK225F-202703}
  - {expect: position, net: 0}
  - {show: position, by: ALPHA, symbol: NK225F-202706}
  - {expect: position, net: 0}
  - {show: contract, symbol: NK225F-202703/202706}
  - {expect: contract, last_price: null}
  - {do: order, by: BRAVO, id: q1, symbol: NK225F-202703/202706, side: sell, qty: 2, price: -97}
  - {do: order, by: ALPHA, id: q2, symbol: NK225F-202703/202706, side: buy, qty: 2, price: -97}
  - {do: bust, trade: T6}
  - {expect: busted, trade: T6}
  - {show: position, by: ALPHA, symbol: NK225F-202703}
  - {expect: position, net: 0}
  - {show: position, by: BRAVO, symbol: NK225F-202706}
  - {expect: position, net: 0}
  - {do: bust, trade: T4}
  - {expect: rejected, reason: unknown_trade}
