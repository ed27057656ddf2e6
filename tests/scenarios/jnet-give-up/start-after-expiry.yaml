title: A market that starts after the close knows what expired at it
start: 2027-01-07 16:00
reference: {EQOP-202701-C-3200: 50, EQOP-202702-C-3200: 80}
steps:
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: EQOP-202701-C-3200, qty: 1, price: 50}
  - {expect: rejected, reason: jnet_closed}
  - {do: jnet_cross, by: ALPHA, id: x2, symbol: EQOP-202702-C-3200, qty: 1, price: 80}
  - {expect: trade}
