title: A securities option follows its share through a suspension and a split to delivery
start: 2027-01-05 09:30
index: {AOZORI: 3200}
reference: {EQOP-202701-C-3000: 210, EQOP-202701-P-3000: 10}
steps:
  - {do: suspend_shares, underlying: AOZORI}
  - {expect: halted, product: EQOP, cause: suspension, rule: "BR 32(1), 24(4)"}
  - {do: order, by: BRAVO, id: s1, symbol: EQOP-202701-C-3000, side: sell, qty: 3, price: 210}
  - {expect: rejected, reason: suspended}
  - {do: suspend_shares, underlying: AOZORI, "on": false}
  - {do: order, by: BRAVO, id: s1, symbol: EQOP-202701-C-3000, side: sell, qty: 4, price: 210, tif: GTC}
  - {do: order, by: ALPHA, id: b1, symbol: EQOP-202701-C-3000, side: buy, qty: 3, price: 210}
  # BR 54(1)(3): short puts add to long calls.
  - {do: order, by: ALPHA, id: s2, symbol: EQOP-202701-P-3000, side: sell, qty: 19998, price: 10}
  - {expect: rejected, reason: position_limit}
  - {do: order, by: ALPHA, id: b2, symbol: EQOP-202701-P-3000, side: buy, qty: 19998, price: 10}
  - {expect: accepted}
  - {do: split, underlying: NK225, ratio: 2}
  - {expect: rejected, reason: not_eligible}
  - {do: split, underlying: AOZORI, ratio: 2}
  - {do: clock, to: 2027-01-06 09:30}
  - {expect: cancelled, id: s1, qty: 1}
  - {show: position, by: ALPHA, symbol: EQOP-202701-C-1500}
  - {expect: position, net: 6}
  - {show: contract, symbol: EQOP-202701-C-1500}
  - {expect: contract, reference_price: 105, upper_limit: 505}
  - {do: bust, trade: T1}
  - {expect: rejected, reason: deadline_passed}
  - {do: clock, to: 2027-01-07 16:00}
  - {expect_no: daily_settlement}
  # 600 shares at 1,500, on the fourth day counting from Thursday; Monday is a holiday.
  - {expect: delivery, participant: ALPHA, side: buy, qty: 6, amount: -900000, day: 2027-01-13}
  - {expect_no: final_settlement}
