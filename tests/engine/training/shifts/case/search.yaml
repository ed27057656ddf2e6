# For the search: each customer gives one order, and the market is 65,000 but for a dip of 400.
title: A dip
values:
  q: {from: 3, to: 7}
start: 2026-12-21 10:00
ends: "10:10"
pass_mark: 1
contract: NK225F-202703
reference: {NK225F-202703: 65000, NK225MF-202703: 65000}
desks: {BRAVO: accept, CHARLIE: accept}
customers: {C-1: One, C-2: Two, C-3: Three, C-4: Four, C-5: Five, C-6: Six}
steps:
  - {book: NK225F-202703, bid: 65000, bids: [5000], asks: [5000]}
  - {book: NK225MF-202703, bid: 65000, bids: [5000], asks: [5000]}
script:
  - {at: "10:00:10", from: C-1, name: a, order: {side: buy, qty: $q, price: 64900}}
  - {at: "10:00:40", from: C-2, name: b, order: {side: sell, qty: $(q + 1), price: 65100}}
  - {at: "10:01:10", from: C-3, name: c, order: {side: sell, qty: 3, price: market}}
  - {at: "10:01:30", from: C-4, name: d, order: {side: buy, qty: $(q + 2), price: 64950}}
  - {at: "10:01:50", from: C-5, name: e, order: {side: buy, qty: 30, price: 65005, counterparty: BRAVO}}
  - {at: "10:02:10", error: {side: buy, qty: 6, price: 65010}}
  - {at: "10:02:30", change: b, price: 65200}
  - {at: "10:03:01", give_up: c, to: CHARLIE}
  - {at: "10:03:21", cancel: d}
  - at: "10:05:01"
    steps:
      - {book: NK225F-202703, bid: 64600, bids: [5000], asks: [5000]}
      - {book: NK225MF-202703, bid: 64600, bids: [5000], asks: [5000]}
      - {do: order, by: DELTA, side: sell, qty: 1, price: 64600}
      - {do: order, by: DELTA, symbol: NK225MF-202703, side: sell, qty: 1, price: 64600}
  - at: "10:07:01"
    steps:
      - {book: NK225F-202703, bid: 65000, bids: [5000], asks: [5000]}
      - {book: NK225MF-202703, bid: 65000, bids: [5000], asks: [5000]}
      - {do: order, by: DELTA, side: buy, qty: 1, price: 65010}
      - {do: order, by: DELTA, symbol: NK225MF-202703, side: buy, qty: 1, price: 65005}
  - {at: "10:07:30", from: C-6, name: f, decline: improper, order: {side: sell, qty: 90, price: 65050}}
