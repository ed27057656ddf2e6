title: A night's trade can be given up until the next evening, and again once refused
start: 2026-12-18 20:00
reference: {NK225F-202703: 65000}
steps:
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: NK225F-202703, qty: 10, price: 65000.0001}
  # Three lots are worth 195,000,000.3 yen.
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, qty: 3, to: DELTA, customer: C-1}
  - {expect: rejected, reason: fractional_yen}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 10, price: 65000}
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 10, price: 65000}
  - {do: give_up, by: ALPHA, id: g1, trade: T2, side: sell, to: DELTA, customer: C-1}
  - {expect: rejected, reason: unknown_trade}
  - {do: give_up, by: ALPHA, id: g1, trade: T3, side: buy, to: DELTA, customer: C-1}
  - {expect: rejected, reason: unknown_trade}
  - {do: give_up, by: ALPHA, id: b1, trade: T2, side: buy, to: DELTA, customer: C-1}
  - {expect: rejected, reason: duplicate_id}
  - {do: give_up, by: ALPHA, id: g1, trade: T2, side: buy, to: DELTA, customer: C-1}
  - {do: refuse, by: DELTA, id: g1}
  - {expect: give_up, id: g1, status: refused, deemed: false}
  - {do: take_up, by: DELTA, id: g1}
  - {expect: rejected}
  - {do: give_up, by: ALPHA, id: g2, trade: T2, side: buy, to: DELTA, customer: C-1}
  - {do: withdraw, by: ALPHA, id: g2}
  - {expect: give_up, id: g2, status: withdrawn}
  - {do: clock, to: "2026-12-21 17:29:59"}
  - {do: give_up, by: ALPHA, id: g3, trade: T2, side: buy, qty: 4, to: DELTA, customer: C-1}
  - {do: give_up, by: ALPHA, id: g4, trade: T2, side: buy, to: BRAVO, customer: C-2}
  - {expect: give_up, id: g4, status: pending, qty: 6}
  - {do: clock, to: "17:44:59"}
  - {do: withdraw, by: ALPHA, id: g3}
  - {expect: rejected, reason: deadline_passed}
  - {do: take_up, by: CHARLIE, id: g3}
  - {expect: rejected, reason: not_designated}
  - {do: take_up, by: DELTA, id: g3}
  - {expect: give_up, id: g3, status: taken_up}
  - {do: wait, seconds: 1}
  - {expect: give_up, id: g4, status: refused, deemed: true}
  - {do: take_up, by: BRAVO, id: g4}
  - {expect: rejected, reason: deadline_passed}
  - {show: position, symbol: NK225F-202703, by: DELTA}
  - {expect: position, net: 4}
  - {show: position, symbol: NK225F-202703, by: CHARLIE}
  - {expect: position, net: 0}
  - {show: position, symbol: NK225F-202703, by: ALPHA}
  - {expect: position, net: 6}
