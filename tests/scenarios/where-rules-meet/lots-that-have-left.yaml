title: Lots that were transferred cannot be given up or cancelled, and the rest still can
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 9, price: 65000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 5, price: 65000}
  - {do: transfer, by: ALPHA, id: t1, symbol: NK225F-202703, to: DELTA, qty: 3}
  # Lots that come later do not stand in for those that have left.
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 4, price: 65000}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, to: CHARLIE, customer: C-1, qty: 3}
  - {expect: rejected, reason: no_position}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, to: CHARLIE, customer: C-1, qty: 2}
  - {do: transfer, by: ALPHA, id: t2, symbol: NK225F-202703, to: DELTA, qty: 5}
  - {expect: rejected, reason: no_position}
  - {do: take_up, by: CHARLIE, id: g1}
  - {expect: give_up, status: taken_up}
  - {do: bust, trade: T1}
  - {expect: rejected, reason: not_cancellable}
  # A receiver that has passed its lots on holds the trade up as well.
  - {do: give_up, by: ALPHA, id: g2, trade: T2, side: buy, to: CHARLIE, customer: C-2}
  - {do: take_up, by: CHARLIE, id: g2}
  - {do: transfer, by: CHARLIE, id: t3, symbol: NK225F-202703, to: DELTA, qty: 1, account: customer, customer: C-2}
  - {do: bust, trade: T2}
  - {expect: rejected, reason: not_cancellable}
  # A sale uses no purchase up: it stands by itself when the purchase is given up or cancelled.
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: NK225F-202703, qty: 2, price: 65000, sell_account: customer}
  - {do: order, by: ALPHA, id: s2, symbol: NK225F-202703, side: sell, qty: 2, price: 65000}
  - {do: order, by: DELTA, id: b3, symbol: NK225F-202703, side: buy, qty: 2, price: 65000}
  - {do: bust, trade: T3}
  - {expect: busted, trade: T3}
  - {show: position, by: ALPHA, symbol: NK225F-202703}
  - {expect: position, net: -2}
