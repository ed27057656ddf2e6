title: A position limit holds against older orders, spreads, take-ups, transfers and corrections
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225F-202706: 65000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 8, price: 65000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 8, price: 65000}
  - {do: order, by: CHARLIE, id: b2, symbol: NK225F-202703, side: buy, qty: 4, price: 64000}
  - {do: order, by: CHARLIE, id: b3, symbol: NK225F-202703, side: buy, qty: 7, price: 64000}
  - {do: restrict, product: NK225F, position_limit: 10}
  - {expect: cancelled, id: b3, reason: supervisor}
  - {expect_no: cancelled, id: b2}
  - {do: transfer, by: ALPHA, id: t1, symbol: NK225F-202703, to: CHARLIE, qty: 7}
  - {expect: rejected, reason: position_limit}
  # Selling this spread buys the near month.
  - {do: order, by: ALPHA, id: p1, symbol: NK225F-202703/202706, side: sell, qty: 2, price: 100}
  - {do: order, by: ALPHA, id: b4, symbol: NK225F-202703, side: buy, qty: 1, price: 64000}
  - {expect: rejected, reason: position_limit}
  - {do: apply_for_correction, by: ALPHA, id: c1, symbol: NK225F-202703, side: sell, qty: 1, price: 65000, customer: C-1}
  - {expect: rejected, reason: position_limit}
  - {do: jnet_cross, by: DELTA, id: x1, symbol: NK225F-202703, qty: 3, price: 65000, account: customer, customer: C-1, sell_account: own}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, to: DELTA, customer: C-1}
  - {do: take_up, by: DELTA, id: g1}
  - {expect: rejected, reason: position_limit}
  - {do: withdraw, by: ALPHA, id: g1}
  # Without its eight lots, ALPHA's sale of 18 would leave it 18 short.
  - {do: order, by: ALPHA, id: s2, symbol: NK225F-202703, side: sell, qty: 18, price: 66000}
  - {expect: accepted}
  - {do: transfer, by: ALPHA, id: t1, symbol: NK225F-202703, to: BRAVO}
  - {expect: rejected, reason: position_limit}
  - {do: bust, trade: T1}
  - {expect: cancelled, id: s2, reason: supervisor}
  - {do: member_link, by: ALPHA, member: Foreign Clearing}
  - {do: member_link, by: CHARLIE, member: Foreign Clearing}
  - {do: transfer_in, symbol: NK225F-202703, qty: 11, buyer: CHARLIE, seller: ALPHA}
  - {expect: rejected, reason: position_limit}
  - {do: transfer_in, symbol: NK225F-202703, qty: 7, buyer: CHARLIE, seller: ALPHA}
  - {do: designate, by: CHARLIE, trade: T3, side: buy, account: own}
  - {expect: rejected, reason: position_limit}
