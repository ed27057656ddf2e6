title: The position limit counts fills, open orders, J-NET and a spread's legs
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225F-202706: 65000}
steps:
  - {do: controls, by: ALPHA, max_position: -1, max_order_qty: 2}
  - {expect: rejected, reason: invalid_value}
  - {do: controls, by: ALPHA, max_position: 10}
  - {do: controls, by: ALPHA, max_price_distance: 0.5}
  - {do: order, by: BRAVO, id: x1, symbol: NK225F-202703, side: sell, qty: 4, price: 65000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 7, price: 65000}
  - {expect: trade, qty: 4}
  - {do: jnet, by: ALPHA, id: j1, symbol: NK225F-202703, side: buy, qty: 3, price: 65000, counterparty: BRAVO}
  - {expect: accepted, id: j1}
  - {show: limits, by: ALPHA}
  - {expect: limits, position: 10, position_in: NK225F-202703, max_position: 10, max_order_qty: 0}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 64990, account: customer}
  - {expect: rejected, reason: desk_limit, rule: Desk control, mark: assumed}
  - {do: amend, by: ALPHA, id: b1, qty: 4}
  - {expect: rejected, reason: desk_limit}
  - {do: amend, by: ALPHA, id: b1, price: 64990}
  - {expect: amended, id: b1}
  # Selling the spread buys the near month.
  - {do: order, by: ALPHA, id: r1, symbol: NK225F-202703/202706, side: sell, qty: 1, price: 100}
  - {expect: rejected, reason: desk_limit}
  - {do: jnet_cross, by: ALPHA, id: c1, symbol: NK225F-202703, qty: 50, price: 65000, sell_account: customer}
  - {expect: trade, qty: 50}
  # Long 4: 14 can be sold, and open bids do not offset them.
  - {do: order, by: ALPHA, id: s1, symbol: NK225F-202703, side: sell, qty: 15, price: 65100}
  - {expect: rejected, reason: desk_limit}
  - {do: order, by: ALPHA, id: s1, symbol: NK225F-202703, side: sell, qty: 14, price: 65320}
  - {expect: accepted, id: s1}
  # Half a per cent of 65,000 is 325.
  - {do: amend, by: ALPHA, id: s1, price: 65330}
  - {expect: rejected, reason: desk_limit}
  - {do: jnet_cross, by: ALPHA, id: c2, symbol: NK225F-202703, qty: 1, price: 65326}
  - {expect: rejected, reason: desk_limit}
  - {do: controls, by: ALPHA, max_position: 2}
  - {do: amend, by: ALPHA, id: s1, qty: 13}
  - {expect: amended, id: s1}
  - {do: controls, by: ALPHA, max_position: 0, max_price_distance: 0}
  - {do: amend, by: ALPHA, id: s1, qty: 99, price: 66000}
  - {expect: amended, id: s1}
