title: J-NET checks the range again at the match, and an order ends in four ways
start: 2026-12-21 08:20
reference: {NK225F-202703: 65000}
steps:
  - {do: jnet, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 5, price: 65000, counterparty: ECHO}
  - {expect: rejected, reason: unknown_participant}
  - {do: jnet, by: ALPHA, id: j1, symbol: NK225F-202703, side: buy, qty: 5, price: 59800, counterparty: BRAVO}
  - {expect: accepted, id: j1}
  # Before the open the quotes make no mid-price.
  - {do: order, by: CHARLIE, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65400}
  - {do: order, by: CHARLIE, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65500}
  - {do: jnet_cross, by: ALPHA, id: x, symbol: NK225F-202703, qty: 1, price: 70200.0001}
  - {expect: rejected, reason: outside_jnet_range}
  - {do: clock, to: "08:45"}
  - {do: jnet, by: BRAVO, id: j2, symbol: NK225F-202703, side: sell, qty: 5, price: 59800, counterparty: ALPHA}
  - {expect: rejected, reason: outside_jnet_range}
  - {do: cancel, by: BRAVO, id: j1}
  - {expect: rejected, reason: unknown_order}
  - {do: refuse, by: CHARLIE, id: j1}
  - {expect: rejected, reason: not_designated}
  - {do: cancel, by: CHARLIE, id: s1}
  - {do: jnet, by: BRAVO, id: j2, symbol: NK225F-202703, side: sell, qty: 5, price: 59800, counterparty: ALPHA}
  - {expect: trade, buy: j1, sell: j2, kind: jnet}
  - {expect_no: halted}
  - {do: cancel, by: ALPHA, id: j1}
  - {expect: rejected, reason: order_not_open}
  - {do: jnet, by: ALPHA, id: j3, symbol: NK225F-202703, side: buy, qty: 5, price: 65000, counterparty: BRAVO}
  - {do: jnet, by: ALPHA, id: j4, symbol: NK225F-202703, side: buy, qty: 5, price: 65000, counterparty: BRAVO}
  - {do: refuse, by: BRAVO, id: j3}
  - {expect: cancelled, id: j3, qty: 5}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 70200}
  - {expect: halted, product: NK225F}
  - {do: jnet, by: BRAVO, id: x, symbol: NK225F-202703, side: sell, qty: 5, price: 65000, counterparty: ALPHA}
  - {expect: rejected, reason: jnet_halted}
  - {do: cancel, by: ALPHA, id: j4}
  - {expect: cancelled, id: j4, reason: user}
  - {do: clock, to: "16:30"}
  - {do: jnet_cross, by: ALPHA, id: x, symbol: NK225F-202703, qty: 1, price: 65000}
  - {expect: rejected, reason: jnet_closed}
  - {do: clock, to: "16:45"}
  - {do: jnet, by: ALPHA, id: j5, symbol: NK225F-202703, side: buy, qty: 5, price: 65000, counterparty: BRAVO}
  - {do: clock, to: "06:00"}
  - {expect: cancelled, id: j5, reason: expired}
