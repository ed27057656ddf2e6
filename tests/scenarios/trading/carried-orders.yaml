title: Orders that outlive a session keep their place, until their day or the limits end them
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  # 255 days from 21 December is 2 September.
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, tif: GTD, until: 2027-09-03}
  - {expect: rejected, reason: invalid_expiry}
  - {do: order, by: ALPHA, id: x, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, tif: GTD, until: 2026-12-20}
  - {expect: rejected, reason: invalid_expiry}
  - {do: order, by: ALPHA, id: longest, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, tif: GTD, until: 2027-09-02}
  - {do: order, by: BRAVO, id: today, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, tif: GTD, until: 2026-12-21}
  - {do: order, by: BRAVO, id: sunday, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, tif: GTD, until: 2026-12-27}
  # The day will settle at 65500, and 8% of that is 5240: the next lower limit is 60260.
  - {do: order, by: BRAVO, id: inside, symbol: NK225F-202703, side: buy, qty: 1, price: 60260, tif: GTC}
  - {do: order, by: BRAVO, id: outside, symbol: NK225F-202703, side: buy, qty: 1, price: 60250, tif: GTC}
  - {do: order, by: CHARLIE, id: s1, symbol: NK225F-202703, side: sell, qty: 1, price: 65500}
  - {do: order, by: CHARLIE, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65500}
  - {do: clock, to: "15:45"}
  - {expect: cancelled, id: today, reason: expired}
  - {expect_no: cancelled, id: sunday}
  - {do: cancel, by: BRAVO, id: inside}
  - {expect: rejected, reason: market_closed}
  - {do: amend, by: BRAVO, id: inside, qty: 1}
  - {expect: rejected, reason: market_closed}
  - {do: clock, to: "16:44:59"}
  - {expect_no: cancelled}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: closed, trading_day: 2026-12-21, reference_price: 65000}
  - {do: clock, to: "16:45"}
  - {expect: cancelled, id: outside, reason: price_limit}
  - {expect_no: cancelled, id: inside}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, phase: opening_auction, trading_day: 2026-12-22, lower_limit: 60260, last_price: null}
  - {do: order, by: CHARLIE, id: night, symbol: NK225F-202703, side: buy, qty: 1, price: 64000}
  - {do: order, by: CHARLIE, id: s2, symbol: NK225F-202703, side: sell, qty: 1, price: 64000}
  - {do: clock, to: "17:00"}
  - {expect: trade, buy: longest, sell: s2, price: 64000, kind: auction}
  - {do: clock, to: "06:00"}
  - {expect: cancelled, id: night, reason: expired}
  # A night's trade does not settle: with none by day, the previous price stands.
  - {do: clock, to: "16:45"}
  - {show: contract, symbol: NK225F-202703}
  - {expect: contract, reference_price: 65500}
  - {do: clock, to: "2026-12-25 15:44:59"}
  - {expect_no: cancelled}
  - {do: wait, seconds: 1}
  - {expect: cancelled, id: sunday, reason: expired}
  # Holiday trading on 11 January runs until 06:00, and ends every carried order.
  - {do: clock, to: "2027-01-12 05:59:59"}
  - {expect_no: cancelled, id: inside}
  - {do: wait, seconds: 1}
  - {expect: cancelled, id: inside, reason: expired, mark: published}
