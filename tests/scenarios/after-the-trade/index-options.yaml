title: Index options are exercised, abandoned or lapse at the special quotation
start: 2026-12-09 09:00
index: {NK225: 65000}
reference: {NK225E-202612-C-65000: 200, NK225E-202612-P-65000: 200, NK225MWE-20261211-C-65000: 200}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225E-202612-C-65000, side: sell, qty: 7, price: 200}
  - {do: order, by: DELTA, id: s2, symbol: NK225E-202612-C-65000, side: sell, qty: 3, price: 200}
  - {do: order, by: ALPHA, id: b1, symbol: NK225E-202612-C-65000, side: buy, qty: 10, price: 200}
  - {do: order, by: BRAVO, id: s3, symbol: NK225E-202612-P-65000, side: sell, qty: 1, price: 200}
  - {do: order, by: ALPHA, id: b3, symbol: NK225E-202612-P-65000, side: buy, qty: 1, price: 200}
  - {do: order, by: BRAVO, id: s4, symbol: NK225MWE-20261211-C-65000, side: sell, qty: 1, price: 200}
  - {do: order, by: ALPHA, id: b4, symbol: NK225MWE-20261211-C-65000, side: buy, qty: 1, price: 200}
  - {do: clock, to: 2026-12-10 09:00}
  - {expect: notice, topic: expiry, by: ALPHA, subject: NK225E-202612-C-65000}
  - {do: exercise, by: ALPHA, symbol: NK225E-202612-C-65000}
  - {expect: rejected, reason: not_exercisable}
  - {show: expiring, by: DELTA}
  - {expect: expiring, net: -3, last_trading_day: 2026-12-10, final_day: 2026-12-11}
  - {do: clock, to: 2026-12-11 10:00}
  - {do: transfer, by: ALPHA, id: t1, symbol: NK225E-202612-C-65000, to: BRAVO}
  - {expect: rejected, reason: deadline_passed}
  - {do: abandon, by: BRAVO, symbol: NK225E-202612-C-65000}
  - {expect: rejected, reason: no_position}
  - {do: abandon, by: ALPHA, symbol: NK225E-202612-C-65000, qty: 4}
  - {do: final_price, underlying: NK225, month: "202613", value: 65100}
  - {expect: rejected, reason: invalid_value}
  - {do: final_price, underlying: NK225, month: "202612", value: 65100}
  - {do: clock, to: "15:44"}
  - {expect_no: final_settlement}
  - {do: clock, to: "15:45"}
  # Six lots are shared 4.2 to 1.8, which rounds to 4 and 2.
  - {expect: exercise, participant: ALPHA, outcome: abandoned, qty: 4}
  - {expect: exercise, participant: BRAVO, symbol: NK225E-202612-C-65000, outcome: assigned, qty: 4}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225E-202612-C-65000, amount: 600000, due: 2026-12-14}
  - {expect: final_settlement, participant: DELTA, amount: -200000}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225MWE-20261211-C-65000, amount: 10000}
  - {expect: exercise, participant: ALPHA, symbol: NK225E-202612-P-65000, outcome: lapsed}
  - {expect_no: final_settlement, symbol: NK225E-202612-P-65000}
  - {do: final_price, underlying: NK225, month: "202612", value: 65200}
  - {expect: rejected, reason: deadline_passed}
  - {do: bust, trade: T1}
  - {expect: rejected, reason: deadline_passed}
  - {show: position, by: BRAVO, symbol: NK225E-202612-C-65000}
  - {expect: position, net: 0}
