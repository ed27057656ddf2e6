title: A JGB option is exercised on any day into futures that cannot be given up
start: 2026-12-28 09:00
reference: {JGBLF-202703: 132, JGBLFE-202701-P-133: 1.05}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: JGBLFE-202701-P-133, side: sell, qty: 5, price: 1.05}
  - {do: order, by: ALPHA, id: b1, symbol: JGBLFE-202701-P-133, side: buy, qty: 5, price: 1.05}
  - {do: exercise, by: ALPHA, symbol: JGBLFE-202701-P-133, qty: 6}
  - {expect: rejected, reason: no_position}
  - {do: abandon, by: ALPHA, symbol: JGBLFE-202701-P-133}
  - {expect: rejected, reason: not_exercisable}
  - {do: suspend, product: JGBLFE}
  - {do: exercise, by: ALPHA, symbol: JGBLFE-202701-P-133, qty: 2}
  - {expect: rejected, reason: suspended}
  - {do: resume, product: JGBLFE}
  - {do: exercise, by: ALPHA, symbol: JGBLFE-202701-P-133, qty: 2}
  - {do: clock, to: "15:05"}
  - {expect: exercise, participant: BRAVO, outcome: assigned, qty: 2}
  - {expect: trade, trade: T2, symbol: JGBLF-202703, kind: exercise, price: 133, qty: 2, seller: ALPHA, buyer: BRAVO}
  - {do: give_up, by: ALPHA, id: g1, trade: T2, side: sell, to: CHARLIE, customer: C-1}
  - {expect: rejected, reason: not_give_up_eligible}
  - {show: contract, symbol: JGBLF-202703}
  - {expect: contract, last_price: null, volume: 0}
  - {do: clock, to: "15:26"}
  - {expect: daily_settlement, participant: ALPHA, symbol: JGBLF-202703, amount: 2000000}
  - {expect: daily_settlement, participant: ALPHA, kind: premium, amount: -5250000}
  - {do: clock, to: 2026-12-30 14:00}
  - {do: jnet_cross, by: CHARLIE, id: x1, symbol: JGBLFE-202701-P-133, qty: 1, price: 1.05}
  - {do: give_up, by: CHARLIE, id: g2, trade: T3, side: buy, to: DELTA, customer: C-1}
  # The rest is in the money on its last day, and needs no notice.
  - {do: clock, to: "15:05"}
  - {expect: trade, kind: exercise, qty: 3, price: 133}
  - {expect: give_up, id: g2, status: refused, deemed: true}
  - {do: jnet_cross, by: CHARLIE, id: x2, symbol: JGBLFE-202701-P-133, qty: 1, price: 1.05}
  - {expect: rejected, reason: jnet_closed}
  - {show: position, by: ALPHA, symbol: JGBLF-202703}
  - {expect: position, net: -5}
