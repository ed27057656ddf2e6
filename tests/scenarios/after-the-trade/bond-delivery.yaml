title: JGB futures end in a delivery at the published conversion factor
start: 2016-03-14 09:00
reference: {JGBLF-201603: 151}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: JGBLF-201603, side: sell, qty: 2, price: 151}
  - {do: order, by: ALPHA, id: b1, symbol: JGBLF-201603, side: buy, qty: 2, price: 151}
  - {show: bond, symbol: JGBLF-201603, coupon: 0.6, issued: 2013-03-21, matures: 2023-03-20}
  - {expect: bond, deliverable: true, factor: 0.695006, day: 2016-03-22}
  - {do: clock, to: 2016-03-15 15:05}
  - {expect: delivery, participant: BRAVO, side: sell, qty: 2, price: 151, status: due, mark: assumed}
  - {expect_no: final_settlement}
  - {do: tender, by: BRAVO, symbol: JGBLF-201603, coupon: 0.8, issued: 2012-12-20, matures: 2022-12-20}
  - {expect: rejected, reason: not_deliverable, rule: BR 34-4}
  - {do: tender, by: ALPHA, symbol: JGBLF-201603, coupon: 0.8, issued: 2013-06-20, matures: 2023-06-20}
  - {expect: rejected, reason: no_position}
  - {do: tender, by: BRAVO, symbol: JGBLF-201603, coupon: 0.8, issued: 2013-06-20, matures: 2023-06-20}
  # 151 x 0.697881 x 2,000,000; and 200,000,000 x 0.8% x 93/365, from 20 December to 22 March.
  - {expect: delivery, participant: ALPHA, factor: 0.697881, payment: 210760062, interest: 407671, amount: -211167733}
  - {expect: delivery, participant: BRAVO, amount: 211167733}
  - {do: clock, to: 2016-03-22 15:05}
  - {expect: delivery, participant: ALPHA, status: delivered}
  - {show: position, by: ALPHA, symbol: JGBLF-201603}
  - {expect: position, net: 0}
