title: A series whose last day was changed is settled at the price of its own final day
start: 2027-03-01 10:00
index: {NK225: 65000, DJIA: 48000}
steps:
  - {do: jnet_cross, by: ALPHA, id: x1, symbol: NK225F-202703, qty: 1, price: 65000, sell_account: customer}
  - {do: jnet_cross, by: ALPHA, id: x2, symbol: NK225MF-202703, qty: 1, price: 65000, sell_account: customer}
  - {do: jnet_cross, by: ALPHA, id: x3, symbol: NK225E-202703-C-65000, qty: 1, price: 900, sell_account: customer}
  - {do: jnet_cross, by: ALPHA, id: x4, symbol: NK225MWE-20270305-C-65000, qty: 10, price: 500, sell_account: customer}
  - {do: jnet_cross, by: ALPHA, id: x5, symbol: DJIAF-202703, qty: 1, price: 48000, sell_account: customer}
  - {do: final_price, underlying: DJIA, month: "202703", value: 48123}
  - {do: change_last_day, product: DJIAF, series: "202703", last_day: 2027-03-04}
  - {do: change_last_day, product: NK225F, series: "202703", last_day: 2027-03-04}
  - {do: change_last_day, product: NK225E, series: "202703", last_day: 2027-03-15}

  - {case: The earlier part shares its day's quotation with the weekly options}
  - {do: clock, to: 2027-03-05 10:00}
  - {do: final_price, underlying: NK225, month: "202703", value: 65110}
  - {do: clock, to: "16:00"}
  - {expect: final_settlement, symbol: NK225F-202703, price: 65110}
  - {expect: final_settlement, symbol: NK225MWE-20270305-C-65000, price: 65110}
  - {expect: final_settlement, symbol: DJIAF-202703, price: 48123}

  - {case: The part that was not moved can still be given its price}
  - {do: clock, to: 2027-03-12 10:00}
  - {do: final_price, underlying: NK225, month: "202703", value: 65220}
  - {expect: notice, topic: final_price}
  - {do: clock, to: "16:00"}
  - {expect: final_settlement, symbol: NK225MF-202703, price: 65220}

  - {case: The later part takes neither}
  - {do: index, underlying: NK225, value: 65330}
  - {do: clock, to: 2027-03-16 16:00}
  - {expect: final_settlement, symbol: NK225E-202703-C-65000, price: 65330}
  - {do: final_price, underlying: NK225, month: "202703", value: 65440}
  - {expect: rejected, reason: deadline_passed}
