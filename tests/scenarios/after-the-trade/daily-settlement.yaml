title: Futures pay variation, options their premium, and a late take-up is put right next day
start: 2026-12-21 09:00
index: {NK225: 65000, GOLD: 25700}
reference: {NK225F-202703: 65000, NK225E-202703-C-65000: 2000}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225F-202703, side: sell, qty: 3, price: 65100}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 3, price: 65100, account: customer, customer: C-1}
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: NK225E-202703-C-65000, qty: 2, price: 2000.0001, account: customer, sell_account: own}
  - {do: jnet_cross, by: ALPHA, id: x2, symbol: GOLDSF-SPOT, qty: 4, price: 25710, account: customer, sell_account: own}
  - {do: set_settlement, symbol: NK225F-202703, price: 65250}
  - {do: index, underlying: GOLD, value: 25750}
  - {do: clock, to: "16:50"}
  # 150 x 3 x 1,000; 2,000.0001 x 2 x 1,000; and, at the spot price, 40 x 4 x 100.
  - {expect: daily_settlement, participant: ALPHA, account: "customer:C-1", kind: variation, net: 3, price: 65250, amount: 450000, due: 2026-12-22}
  - {expect: daily_settlement, participant: BRAVO, amount: -450000}
  - {expect: daily_settlement, account: customer, kind: premium, amount: -4000000.2}
  - {expect: daily_settlement, account: own, kind: premium, amount: 4000000.2}
  - {expect: daily_settlement, account: customer, kind: roll_over, price: 25750, amount: 16000}
  - {do: give_up, by: ALPHA, id: g1, trade: T1, side: buy, to: CHARLIE, customer: C-1, qty: 1}
  - {do: take_up, by: CHARLIE, id: g1}
  - {do: set_settlement, symbol: NK225F-202703, price: 65200}
  - {do: clock, to: 2026-12-22 16:50}
  - {expect: daily_settlement, participant: CHARLIE, net: 1, amount: 100000}
  - {expect_no: daily_settlement, kind: premium}
  - {show: statement, by: ALPHA}
  # Three lots fell by 50; one then left at 65,100, which is 100 under the settlement price.
  - {expect: statement, day: 2026-12-22, symbol: NK225F-202703, opening: 3, closing: 2, carried: -150000, traded: -100000, amount: -250000}
  - {show: cash, by: ALPHA}
  - {expect: cash, day: 2026-12-22, brought_forward: 450000, amount: -250000, balance: 200000}
  - {show: customer_statement, by: ALPHA}
  - {expect: customer_statement, account: "customer:C-1", side: buy, qty: 2, price: 65100, trade_date: 2026-12-21, last_trading_day: 2027-03-11}
  - {expect: customer_statement, symbol: NK225E-202703-C-65000, exercise_date: 2027-03-12}
  - {expect_no: customer_statement, account: own}
