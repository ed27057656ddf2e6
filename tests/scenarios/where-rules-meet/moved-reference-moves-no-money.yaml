title: A moved reference price changes no settlement, no transfer from abroad and no final price
start: 2026-12-22 09:00
reference: {GOLDF-202612: 25700, GOLDMF-202612: 25700}
steps:
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: GOLDMF-202612, qty: 1, price: 25700, sell_account: customer}
  - {do: set_reference, symbol: GOLDF-202612, price: 25000}
  - {do: member_link, by: ALPHA, member: Foreign Clearing}
  - {do: member_link, by: BRAVO, member: Foreign Clearing}
  - {do: transfer_in, symbol: GOLDF-202612, qty: 1, buyer: ALPHA, seller: BRAVO}
  - {expect: trade, price: 25700}
  - {do: clock, to: "17:00"}
  - {expect: daily_settlement, participant: BRAVO, price: 25700, amount: 0}
  - {do: set_reference, symbol: GOLDF-202612, price: 25000}
  - {do: clock, to: 2026-12-24 16:00}
  - {expect: final_settlement, symbol: GOLDMF-202612, price: 25700}
  - {expect: delivery, participant: ALPHA, price: 25700}
