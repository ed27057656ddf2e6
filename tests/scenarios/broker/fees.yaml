title: An option's fees go by its premium, a product without any takes its kin's, and a spread pays on its legs
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225F-202706: 65000, NK225E-202703-C-65000: 1000, GOLDPF-202712: 25000}
steps:
  - {do: open_account, by: ALPHA, customer: C-1, cash: 100000000}
  - {do: order, by: BRAVO, id: x1, symbol: NK225E-202703-C-65000, side: sell, qty: 2, price: 1000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225E-202703-C-65000, side: buy, qty: 2, price: 1000, account: customer, customer: C-1}
  - {show: account, by: ALPHA, customer: C-1}
  - {expect: account, cash: 97996040, commissions: 3960, unrealised: 0}
  - {show: fees, by: ALPHA}
  - {expect: fees, exchange: 700, clearing: 100}
  - {do: order, by: BRAVO, id: x2, symbol: GOLDPF-202712, side: sell, qty: 1, price: 25000}
  - {do: order, by: ALPHA, id: b2, symbol: GOLDPF-202712, side: buy, qty: 1, price: 25000, account: customer, customer: C-1}
  - {do: order, by: BRAVO, id: x3, symbol: NK225F-202703/202706, side: sell, qty: 1, price: 50}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703/202706, side: buy, qty: 1, price: 50, account: customer, customer: C-1}
  # 77 as for mini gold, and twice 275. The far month is valued at its leg.
  - {show: account, by: ALPHA, customer: C-1}
  - {expect: account, commissions: 4587, unrealised: 0}
