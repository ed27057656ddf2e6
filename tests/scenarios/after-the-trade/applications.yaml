title: Corrections and acting participants need approval; give-ups can be entered for a desk
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225F-202706: 65100}
steps:
  - {do: apply_for_correction, by: ALPHA, id: c1, symbol: NK225F-202703, side: buy, qty: 2, price: 64905, customer: C-1}
  - {expect: rejected, reason: off_tick}
  - {do: apply_for_correction, by: ALPHA, id: c1, symbol: NK225F-202703, side: buy, qty: 2, price: 64900, customer: C-1}
  - {expect: application, id: c1, status: pending}
  - {expect_no: trade}
  - {do: approve, id: c1}
  - {expect: trade, trade: T1, kind: correction, buy_account: "customer:C-1", sell_account: own, seller: ALPHA, price: 64900}
  - {do: decline, id: c1}
  - {expect: rejected, reason: order_not_open}
  - {do: apply_for_correction, by: ALPHA, id: c2, symbol: NK225F-202703/202706, side: buy, qty: 1, price: 90, customer: C-1}
  - {do: approve, id: c2}
  - {expect: trade, kind: leg, symbol: NK225F-202706, price: 65090, buy_account: "customer:C-1"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, last_price: null, volume: 0}
  - {do: apply_for_acting, by: ALPHA, id: a1, via: BRAVO}
  - {expect: rejected, reason: not_eligible}
  - {do: line, participant: ALPHA, down: true}
  - {do: enter_give_up, participant: ALPHA, id: g1, trade: T1, side: buy, to: CHARLIE, customer: C-1}
  - {expect: give_up, id: g1, status: pending}
  - {do: enter_answer, participant: CHARLIE, id: g1}
  - {expect: give_up, id: g1, status: taken_up}
  - {do: apply_for_acting, by: ALPHA, id: a1, via: BRAVO}
  - {do: decline, id: a1}
  - {expect: application, status: declined}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}
  - {expect: rejected, reason: line_down}
  - {do: apply_for_acting, by: ALPHA, id: a2, via: BRAVO}
  - {do: approve, id: a2}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}
  - {expect: accepted, id: b1}
  - {do: line, participant: ALPHA, down: false}
  - {expect: notice, topic: acting, by: BRAVO}
  - {do: line, participant: ALPHA, down: true}
  - {do: cancel, by: ALPHA, id: b1}
  - {expect: rejected, reason: line_down}
