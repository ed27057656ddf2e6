title: A cancelled J-NET trade takes its give-ups with it
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: jnet, by: ALPHA, id: j1, symbol: NK225F-202703, side: buy, qty: 10, price: 65001, counterparty: BRAVO, account: customer, customer: C-1}
  - {do: jnet, by: BRAVO, id: j2, symbol: NK225F-202703, side: sell, qty: 10, price: 65001, counterparty: ALPHA}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, qty: 4, to: DELTA, customer: C-1}
  - {do: take_up, by: DELTA, id: g1}
  - {do: give_up, by: ALPHA, id: g2, trade: T1, side: buy, qty: 3, to: CHARLIE, customer: C-1}
  - {show: position, by: DELTA, symbol: NK225F-202703}
  - {expect: position, net: 4}
  - {show: position, by: CHARLIE, symbol: NK225F-202703}
  - {expect: position, net: 0}
  - {do: bust, trade: T1}
  - {expect: busted, trade: T1}
  - {show: position, by: DELTA, symbol: NK225F-202703}
  - {expect: position, net: 0}
  - {show: position, by: ALPHA, symbol: NK225F-202703}
  - {expect: position, net: 0}
  - {show: position, by: BRAVO, symbol: NK225F-202703}
  - {expect: position, net: 0}
  - {do: take_up, by: CHARLIE, id: g2}
  - {expect: rejected}
  - {show: position, by: CHARLIE, symbol: NK225F-202703}
  - {expect: position, net: 0}
  - {do: give_up, by: ALPHA, id: g3, trade: T1, side: buy, to: CHARLIE, customer: C-1}
  - {expect: rejected, reason: unknown_trade}
  - {do: clock, to: "18:00"}
  - {expect_no: give_up}
