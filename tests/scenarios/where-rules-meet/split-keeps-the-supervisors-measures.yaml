title: A split carries a suspension to the new strike, and divides a final price
start: 2027-01-06 10:00
index: {AOZORI: 3150}
reference: {EQOP-202701-P-3000: 30}
steps:
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: EQOP-202701-P-3000, qty: 2, price: 30, sell_account: customer}
  - {do: suspend_only, what: jnet, symbol: EQOP-202701-P-3000}
  - {do: suspend_only, what: rfq, product: EQOP}
  - {do: final_price, underlying: AOZORI, month: "202701", value: 2700}
  - {do: split, underlying: AOZORI, ratio: 3}
  - {do: clock, to: 2027-01-07 10:00}
  - {do: jnet_cross, by: BRAVO, id: x2, symbol: EQOP-202701-P-1000, qty: 1, price: 10}
  - {expect: rejected, reason: suspended}
  - {do: rfq, by: BRAVO, symbol: EQOP-202701-P-1000}
  - {expect: rejected, reason: suspended}
  - {do: suspend_only, what: jnet, symbol: EQOP-202701-P-1000, on: false}
  - {expect: notice, topic: resumption}
  # 2,700 / 3 is below the new strike, though the share stands at 1,050.
  - {do: clock, to: "16:00"}
  - {expect: exercise, participant: ALPHA, account: own, outcome: exercised, qty: 6}
