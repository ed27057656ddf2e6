title: Option limits and DCB ranges go by tiers, and an SCB widens both sides
start: 2026-12-21 09:00
index: {NK225: 38400}
reference:
  NK225E-202703-C-42000: 49
  NK225E-202703-C-41000: 50
  NK225E-202703-C-40000: 200
  NK225E-202703-C-33000: 6000
steps:
  - {show: contract, symbol: NK225E-202703-C-42000}
  - {expect: contract, lower_limit: 1, upper_limit: 1579}
  - {show: contract, symbol: NK225E-202703-C-41000}
  - {expect: contract, upper_limit: 2350}
  - {show: contract, symbol: NK225E-202703-C-40000}
  - {expect: contract, upper_limit: 3270}
  - {show: contract, symbol: NK225E-202703-C-33000}
  - {expect: contract, lower_limit: 1780, upper_limit: 10220}
  - {do: order, by: ALPHA, id: s1, symbol: NK225E-202703-C-40000, side: sell, qty: 1, price: 300}
  - {do: order, by: ALPHA, id: s2, symbol: NK225E-202703-C-40000, side: sell, qty: 1, price: 305}
  - {do: order, by: BRAVO, id: b1, symbol: NK225E-202703-C-40000, side: buy, qty: 2, price: 305}
  - {expect: trade, price: 300}
  - {expect: halted, cause: dcb, until: "2026-12-21T09:00:15+09:00"}
  # 8% of 38400 is 3072, cut to 3070. The SCB takes over from the DCB.
  - {do: order, by: ALPHA, id: s3, symbol: NK225F-202703, side: sell, qty: 1, price: 35330}
  - {expect: halted, product: NK225E, cause: scb}
  - {show: contract, symbol: NK225E-202703-C-33000}
  - {expect: contract, phase: halted, lower_limit: 630, upper_limit: 11370}
  - {do: wait, seconds: 599}
  - {expect_no: trade}
  - {do: wait, seconds: 1}
  - {expect: trade, price: 305, kind: auction}
