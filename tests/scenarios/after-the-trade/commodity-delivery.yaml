title: Commodities are delivered in whole units, with consumption tax where it applies
start: 2026-12-23 09:00
reference: {GOLDF-202612: 25701, TSR20F-202701: 350}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: GOLDF-202612, side: sell, qty: 3, price: 25701}
  - {do: order, by: ALPHA, id: b1, symbol: GOLDF-202612, side: buy, qty: 3, price: 25701}
  - {do: order, by: BRAVO, id: s2, symbol: TSR20F-202701, side: sell, qty: 5, price: 350}
  - {do: order, by: ALPHA, id: b2, symbol: TSR20F-202701, side: buy, qty: 5, price: 350}
  - {do: apply_for_special, by: ALPHA, id: a1, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}
  - {expect: rejected, reason: not_eligible}
  - {do: apply_for_special, by: ALPHA, id: a1, symbol: TSR20F-202701, side: sell, qty: 1, price: settlement}
  - {expect: rejected, reason: not_eligible}
  - {do: clock, to: 2026-12-24 16:00}
  - {expect: delivery, participant: ALPHA, symbol: GOLDF-202612, day: 2026-12-28, kilograms: 3, payment: 77103000, tax: 7710300, amount: -84813300}
  # TSR is delivered in units of four lots, so the fifth is closed by a special transaction.
  - {do: clock, to: 2026-12-30 17:00}
  - {do: apply_for_special, by: ALPHA, id: a1, symbol: TSR20F-202701, side: sell, qty: 1, price: settlement, counterparty: BRAVO, account: own}
  - {do: approve, id: a1}
  - {expect: trade, kind: special, price: 350, qty: 1, seller: ALPHA, buyer: BRAVO}
  - {do: clock, to: 2027-01-04 16:00}
  - {expect: delivery, participant: BRAVO, symbol: TSR20F-202701, qty: 4, kilograms: 20000, tax: 0, amount: 7000000}
