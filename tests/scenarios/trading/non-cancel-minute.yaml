title: The non-cancel minute comes before both opens and the night close, and takes new orders
start: 2026-12-21 08:43:59
reference: {NK225F-202703: 65000, TOPIXMF-202703: 4000}
steps:
  - {do: order, by: ALPHA, id: a, symbol: NK225F-202703, side: buy, qty: 9, price: 64000, tif: GTC}
  - {do: order, by: ALPHA, id: t, symbol: TOPIXMF-202703, side: buy, qty: 9, price: 3990}
  - {do: amend, by: ALPHA, id: a, qty: 8}
  - {expect: amended}
  - {do: wait, seconds: 1}
  - {do: amend, by: ALPHA, id: a, qty: 7}
  - {expect: rejected, reason: non_cancel_period}
  - {do: amend, by: ALPHA, id: t, qty: 7}
  - {expect: amended}
  - {do: order, by: ALPHA, id: b, symbol: NK225F-202703, side: buy, qty: 1, price: 64000}
  - {expect: accepted}
  - {do: clock, to: "08:45"}
  - {do: amend, by: ALPHA, id: a, qty: 7}
  - {expect: amended}
  - {do: clock, to: "15:44:59"}
  - {do: amend, by: ALPHA, id: a, qty: 6}
  - {expect: amended}
  - {do: clock, to: "16:59"}
  - {do: cancel, by: ALPHA, id: a}
  - {expect: rejected, reason: non_cancel_period}
  - {do: clock, to: "05:58:59"}
  - {do: amend, by: ALPHA, id: a, qty: 5}
  - {expect: amended}
  - {do: wait, seconds: 1}
  - {do: cancel, by: ALPHA, id: a}
  - {expect: rejected, reason: non_cancel_period}
