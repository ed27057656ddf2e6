title: Without the supervisor, each final price is read at the time that its rule names
start: 2026-12-10 09:00
index: {NK225: 65000, USDJPY: 158, TAIEX: 40000}
reference: {JGBLF-202612: 132}
steps:
  - {do: order, by: BRAVO, id: s1, symbol: NK225MF-202612, side: sell, qty: 1, price: 65000}
  - {do: order, by: ALPHA, id: b1, symbol: NK225MF-202612, side: buy, qty: 1, price: 65000}
  - {do: order, by: BRAVO, id: s2, symbol: JGBLMF-202612, side: sell, qty: 1, price: 132}
  - {do: order, by: ALPHA, id: b2, symbol: JGBLMF-202612, side: buy, qty: 1, price: 132}
  - {do: order, by: BRAVO, id: s3, symbol: USDJPYF-202612, side: sell, qty: 1, price: 158}
  - {do: order, by: ALPHA, id: b3, symbol: USDJPYF-202612, side: buy, qty: 1, price: 158}
  - {do: order, by: BRAVO, id: s4, symbol: TAIEXF-202612, side: sell, qty: 1, price: 40000}
  - {do: order, by: ALPHA, id: b4, symbol: TAIEXF-202612, side: buy, qty: 1, price: 40000}
  - {do: clock, to: 2026-12-11 08:30}
  - {do: index, underlying: NK225, value: 65300}
  - {do: clock, to: "10:00"}
  - {do: index, underlying: NK225, value: 66000}
  - {do: clock, to: 2026-12-14 08:30}
  - {expect: final_settlement, participant: ALPHA, symbol: NK225MF-202612, price: 65300, amount: 30000}
  # The mini JGB takes the large contract's opening price on the day after its own last.
  - {do: order, by: CHARLIE, id: s5, symbol: JGBLF-202612, side: sell, qty: 2, price: 132.05}
  - {do: order, by: DELTA, id: b5, symbol: JGBLF-202612, side: buy, qty: 1, price: 132.05}
  - {do: clock, to: "10:00"}
  - {do: amend, by: CHARLIE, id: s5, price: 132.08}
  - {do: order, by: DELTA, id: b6, symbol: JGBLF-202612, side: buy, qty: 1, price: 132.08}
  - {do: index, underlying: USDJPY, value: 158.5}
  - {do: clock, to: 2026-12-15 08:30}
  - {expect: final_settlement, participant: ALPHA, symbol: JGBLMF-202612, price: 132.05, amount: 5000}
  # FX takes its last trading day's value, and TAIEX that of the day after.
  - {do: index, underlying: USDJPY, value: 160}
  - {do: clock, to: 2026-12-16 10:00}
  # Its last settlement price had followed the rate already.
  - {expect: final_settlement, participant: ALPHA, symbol: USDJPYF-202612, price: 158.5, amount: 0}
  - {do: index, underlying: TAIEX, value: 40100}
  - {do: clock, to: "16:00"}
  - {expect: final_settlement, participant: ALPHA, symbol: TAIEXF-202612, amount: 10000}
