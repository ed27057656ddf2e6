title: A moved reference price makes no loss, prices no new month and hides no move of the index
start: 2026-12-23 18:00
index: {NK225: 60000}
reference: {NK225F-202703: 60000, NK225E-202701-C-60000: 1000, GOLDF-202710: 25000}
steps:
  - {case: A position that has not traded today has lost nothing}
  - {do: jnet, by: ALPHA, id: j1, symbol: GOLDF-202710, side: buy, qty: 2, price: 25000, counterparty: BRAVO}
  - {do: jnet, by: BRAVO, id: j2, symbol: GOLDF-202710, side: sell, qty: 2, price: 25000, counterparty: ALPHA}
  - {do: controls, by: ALPHA, max_loss: 1000}
  - {do: set_reference, symbol: GOLDF-202710, price: 23000}
  - {show: limits, by: ALPHA}
  - {expect: limits, loss: 0}
  - {do: order, by: ALPHA, id: b1, symbol: GOLDF-202710, side: buy, qty: 1, price: 23000}
  - {expect: accepted}

  - {case: The next gold month starts from its neighbour's settlement price}
  - {do: clock, to: 2026-12-24 09:00}
  - {show: contract, symbol: GOLDF-202712}
  - {expect: contract, reference_price: 25000}

  - {case: An option's J-NET range widens by the future's move since its settlement}
  # J-NET 3(1)(5)a: 1,000 + 8% of 60,000 = 5,800, and 2,000 more once the future has traded there.
  - {do: set_reference, symbol: NK225F-202703, price: 58000}
  - {do: jnet_cross, by: DELTA, id: x1, symbol: NK225E-202701-C-60000, qty: 1, price: 5801}
  - {expect: rejected, reason: outside_jnet_range}
  - {do: order, by: CHARLIE, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 58000}
  - {do: order, by: DELTA, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 58000}
  - {do: jnet_cross, by: DELTA, id: x1, symbol: NK225E-202701-C-60000, qty: 1, price: 7801}
  - {expect: rejected, reason: outside_jnet_range}
  - {do: jnet_cross, by: DELTA, id: x1, symbol: NK225E-202701-C-60000, qty: 1, price: 7800}
  - {expect: trade, kind: jnet}
