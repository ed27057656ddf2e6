title: A special transaction at the settlement price takes the odd lots, once, and no more
start: 2026-12-30 09:30
reference: {TSR20F-202701: 350}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: TSR20F-202701, side: sell, qty: 5, price: 350}
  - {do: order, by: ALPHA, id: b1, symbol: TSR20F-202701, side: buy, qty: 5, price: 350}
  - {do: clock, to: "16:00"}
  - {do: apply_for_special, by: ALPHA, id: a1, symbol: TSR20F-202701, side: sell, qty: 2, price: settlement, counterparty: BRAVO, account: own}
  - {expect: rejected, reason: not_eligible}
  - {do: apply_for_special, by: ALPHA, id: a1, symbol: TSR20F-202701, side: sell, qty: 1, price: settlement, counterparty: BRAVO, account: own}
  - {do: apply_for_special, by: ALPHA, id: a2, symbol: TSR20F-202701, side: sell, qty: 1, price: settlement, counterparty: BRAVO, account: own}
  - {do: approve, id: a1}
  - {expect: trade, kind: special, qty: 1, price: 350}
  - {do: approve, id: a2}
  - {expect: rejected, reason: not_eligible}
