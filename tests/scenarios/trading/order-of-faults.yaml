title: Of several faults the first is reported, and a rejection uses up no id
start: 2026-12-21 07:59:59
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202704, side: buy, qty: 0, price: 1}
  - {expect: rejected, reason: unknown_symbol}
  - {do: order, by: ECHO, id: x, symbol: NK225F-202703, side: buy, qty: 0, price: 1}
  - {expect: rejected, reason: unknown_participant}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 0, price: 1, tif: FOK}
  - {expect: rejected, reason: market_closed}
  - {do: clock, to: "08:00"}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 0, price: 1, tif: FOK}
  - {expect: rejected, reason: condition_not_allowed}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 0, price: 1, tif: GTD}
  - {expect: rejected, reason: invalid_expiry}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 1.5, price: 1}
  - {expect: rejected, reason: invalid_qty}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 1000000, price: 1}
  - {expect: rejected, reason: invalid_qty}
  - {do: controls, by: ALPHA, max_order_qty: 10}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 10, price: 1}
  - {expect: rejected, reason: max_order_qty}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 9, price: 1}
  - {expect: rejected, reason: off_tick}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 9, price: 0}
  - {expect: rejected, reason: outside_price_limit}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 9, price: 70210}
  - {expect: rejected, reason: outside_price_limit}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 9, price: 64000}
  - {expect: accepted, id: x}
  - {do: order, by: BRAVO, id: x, symbol: NK225F-202703, side: sell, qty: 0, price: 1}
  - {expect: rejected, reason: duplicate_id}
  - {do: amend, by: ALPHA, id: x, qty: 10}
  - {expect: rejected, reason: max_order_qty}
  - {do: amend, by: ALPHA, id: x, qty: 0}
  - {expect: rejected, reason: invalid_qty}
  - {do: amend, by: ALPHA, id: x, qty: 2, price: 64005}
  - {expect: rejected, reason: off_tick}
  - {show: book, symbol: NK225F-202703}
  - {expect: book, bids: [[64000, 9]], asks: [], indicative_price: null}
