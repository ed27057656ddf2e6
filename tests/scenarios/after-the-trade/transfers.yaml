title: Positions move at the previous settlement price, between desks and from abroad
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 5, price: 65100}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 5, price: 65100}
  - {do: clock, to: 2026-12-22 09:00}
  - {do: transfer, by: BRAVO, id: t1, symbol: NK225F-202703, to: CHARLIE, qty: 6}
  - {expect: rejected, reason: no_position}
  - {do: transfer, by: BRAVO, id: t1, symbol: NK225F-202703, to: CHARLIE, qty: 2}
  - {expect: transfer, side: sell, qty: 2, price: 65100}
  - {do: member_link, by: ALPHA, member: Lion Clearing}
  - {do: transfer_in, symbol: NK225F-202703, qty: 10, buyer: DELTA, seller: ALPHA}
  - {expect: rejected, reason: not_eligible}
  - {do: member_link, by: DELTA, member: Harbour Futures}
  - {do: transfer_in, symbol: NK225F-202703, qty: 10, buyer: DELTA, seller: ALPHA}
  - {expect: trade, trade: T2, kind: transfer, price: 65100, buy_account: customer}
  - {do: designate, by: DELTA, trade: T2, side: buy, account: own}
  - {do: set_settlement, symbol: NK225F-202703, price: 65200}
  - {do: clock, to: "17:31"}
  - {expect: daily_settlement, participant: BRAVO, net: -3, amount: -300000}
  - {expect: daily_settlement, participant: CHARLIE, net: -2, amount: -200000}
  - {expect: daily_settlement, participant: DELTA, account: own, amount: 1000000}
  - {expect: daily_settlement, participant: ALPHA, account: customer, amount: -1000000}
  - {do: designate, by: ALPHA, trade: T2, side: sell, account: own}
  - {expect: rejected, reason: deadline_passed}
