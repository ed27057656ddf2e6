title: Bad input to the broker is refused, and changes nothing
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: open_account, by: ALPHA, customer: C-1, cash: 1000}
  - {do: open_account, by: ALPHA, customer: ｃ － １, cash: 5}
  - {expect: rejected, reason: duplicate_id}
  - {do: open_account, by: BRAVO, customer: C-1, cash: 5}
  - {expect: notice, topic: account, by: BRAVO}
  - {do: open_account, by: ALPHA, customer: C-2, cash: -1}
  - {expect: rejected, reason: invalid_value}
  - {do: open_account, by: ALPHA, customer: C-2, cash: 1, multiplier: -1}
  - {expect: rejected, reason: invalid_value}
  - {do: open_account, by: ALPHA, customer: C-2, cash: 1, commission: -1}
  - {expect: rejected, reason: invalid_value}
  - {do: open_account, by: MAKER1, customer: C-2, cash: 1}
  - {expect: rejected, reason: unknown_participant}
  - {do: deposit, by: ALPHA, customer: C-2, amount: 1}
  - {expect: rejected, reason: unknown_customer}
  - {do: deposit, by: ALPHA, customer: C-1, amount: 0}
  - {expect: rejected, reason: invalid_value}
  - {do: deposit, by: ALPHA, customer: C-1, amount: 0.5}
  - {expect: rejected, reason: invalid_value}
  - {do: set_margin, product: NK225F, long: -1}
  - {expect: rejected, reason: invalid_value}
  - {do: set_margin, product: NK225E, long: 1}
  - {expect: rejected, reason: not_eligible}
  - {do: close_out, by: ALPHA, customer: C-1}
  - {expect: rejected, reason: not_eligible}
  - {do: order, by: ALPHA, id: a, symbol: NK225F-202703, side: buy, qty: 1, price: 65000, account: customer, customer: C-1, effect: open, closes: T1}
  - {expect: rejected, reason: invalid_value}
  - {do: jnet, by: ALPHA, id: a, symbol: NK225F-202703, side: buy, qty: 1, price: 65000, counterparty: BRAVO, account: customer, customer: C-1}
  - {expect: rejected, reason: insufficient_margin}
  - {do: jnet_cross, by: ALPHA, id: a, symbol: NK225F-202703, qty: 1, price: 65000, sell_account: customer, sell_customer: c-1}
  - {expect: rejected, reason: insufficient_margin}
  - {show: account, by: ALPHA, customer: c-1}
  - {expect: account, customer: C-1, cash: 1000, buying_power: 1000, call: 0}
