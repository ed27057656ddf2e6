title: A last trading day is brought forward, and another put back
start: 2027-03-08 10:00
index: {NK225: 65000, TOPIX: 4000}
reference: {NK225F-202703: 65000, TOPIXF-202703: 4000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 2, price: 65000, tif: GTC}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}
  - {do: order, by: ALPHA, id: t1, symbol: TOPIXF-202703, side: buy, qty: 1, price: 3990, tif: GTC}
  - {do: order, by: ALPHA, id: p1, symbol: NK225F-202703/202706, side: buy, qty: 1, price: -50, tif: GTC}
  - {do: change_last_day, product: NK225F, series: "202703", last_day: 2027-03-05}
  - {expect: rejected, reason: invalid_expiry}
  - {do: change_last_day, product: NK225F, series: "202703", last_day: 2027-03-13}
  - {expect: rejected, reason: invalid_expiry}
  - {do: change_last_day, product: NK225MF, series: "202703", last_day: 2027-04-08}
  - {expect: rejected, reason: invalid_expiry}
  - {do: change_last_day, product: NK225F, series: "202704", last_day: 2027-04-08}
  - {expect: rejected, reason: unknown_symbol}
  # Delivery is on 23 March, and JGB options end with their future at the latest.
  - {do: change_last_day, product: JGBLF, series: "202703", last_day: 2027-03-23}
  - {expect: rejected, reason: invalid_expiry}
  - {do: change_last_day, product: JGBLFE, series: "202706", last_day: 2027-06-25}
  - {expect: rejected, reason: invalid_expiry}
  - {do: change_last_day, product: JGBLF, series: "202706", last_day: 2027-05-28}
  - {expect: rejected, reason: invalid_expiry}
  - {do: change_last_day, product: NK225F, series: "202703", last_day: 2027-03-09}
  - {expect: notice, topic: last_day, rule: BR 7(6)}
  - {do: change_last_day, product: TOPIXF, series: "202703", last_day: 2027-03-15}
  - {do: final_price, underlying: NK225, month: "202703", value: 65100}
  - {do: clock, to: 2027-03-10 16:00}
  - {expect: cancelled, id: s1, time: 2027-03-09 15:45, rule: BR 7(6)}
  - {expect: cancelled, id: p1, time: 2027-03-09 15:45}
  - {expect: final_settlement, participant: ALPHA, amount: 100000, due: 2027-03-11}
  - {expect_no: notice, topic: listed, subject: NK225F}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}
  - {expect: rejected, reason: unknown_symbol}
  - {do: clock, to: 2027-03-15 16:00}
  - {expect: cancelled, id: t1, time: 2027-03-15 15:45}
  - {do: change_last_day, product: TOPIXF, series: "202703", last_day: 2027-03-16}
  - {expect: rejected, reason: unknown_symbol}
