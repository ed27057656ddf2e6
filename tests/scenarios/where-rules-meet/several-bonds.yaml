title: One seller delivers two bonds, each priced on its own total face value
start: 2016-03-14 09:00
reference: {JGBLF-201603: 151}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: JGBLF-201603, side: sell, qty: 3, price: 151}
  - {do: order, by: ALPHA, id: b1, symbol: JGBLF-201603, side: buy, qty: 3, price: 151}
  - {do: clock, to: 2016-03-15 15:05}
  - {do: tender, by: BRAVO, symbol: JGBLF-201603, coupon: 0.8, issued: 2013-06-20, matures: 2023-06-20, qty: 4}
  - {expect: rejected, reason: no_position}
  - {do: tender, by: BRAVO, symbol: JGBLF-201603, coupon: 0.8, issued: 2013-06-20, matures: 2023-06-20, qty: 1}
  - {expect: delivery, participant: ALPHA, qty: 1, factor: 0.697881}
  - {expect: delivery, participant: ALPHA, qty: 2, mark: assumed}
  - {do: tender, by: BRAVO, symbol: JGBLF-201603, coupon: 0.6, issued: 2013-03-21, matures: 2023-03-20, qty: 1}
  - {do: tender, by: BRAVO, symbol: JGBLF-201603, coupon: 0.8, issued: 2013-06-20, matures: 2023-06-20, qty: 1}
  - {do: clock, to: 2016-03-22 15:05}
  # 151 x 0.697881 x 2,000,000, and 151 x 0.695006 x 1,000,000.
  - {expect: delivery, participant: ALPHA, status: delivered, qty: 2, payment: 210760062}
  - {expect: delivery, participant: ALPHA, status: delivered, qty: 1, payment: 104945906}
  - {expect_no: delivery, mark: assumed}
  - {show: position, by: BRAVO, symbol: JGBLF-201603}
  - {expect: position, net: 0}
