title: Holiday trading between the last trading day and the special quotation settles nothing
start: 2027-02-10 09:00
index: {NK225: 65000}
reference: {NK225MF-202702: 65000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225MF-202702, side: sell, qty: 1, price: 65050}
  - {do: order, by: ALPHA, id: b1, symbol: NK225MF-202702, side: buy, qty: 1, price: 65050}
  - {expect: trade, symbol: NK225MF-202702, price: 65050, qty: 1}
  - {do: clock, to: "2027-02-11 10:00"}
  - {do: order, by: ALPHA, id: z, symbol: NK225MF-202702, side: buy, qty: 1, price: 65000}
  - {expect: rejected, reason: unknown_symbol}
  - {show: series, product: NK225MF}
  - {expect_no: series, series: "202702"}
  - {expect_no: series, series: "202707"}
  - {do: index, underlying: NK225, value: 66000}
  - {do: clock, to: "2027-02-11 16:40"}
  - {expect_no: final_settlement}
  - {show: position, by: ALPHA, symbol: NK225MF-202702}
  - {expect: position, net: 1}
  - {do: clock, to: "2027-02-12 08:30"}
  - {do: index, underlying: NK225, value: 65200}
  - {show: series, product: NK225MF}
  - {expect: series, series: "202707", last_trading_day: 2027-07-08}
  - {do: clock, to: "16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225MF-202702, amount: 15000}
