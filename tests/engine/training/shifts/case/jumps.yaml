# For the search: the market jumps by 400 while there is still time for each request.
title: Jumps
values:
  q: {from: 3, to: 7}
  when:
    - {t1: "10:00:25", t2: "10:02:25", t3: "10:04:25", t4: "10:07:25"}
    - {t1: "10:00:40", t2: "10:02:40", t3: "10:04:40", t4: "10:07:40"}
    - {t1: "10:00:55", t2: "10:02:55", t3: "10:04:55", t4: "10:07:55"}
start: 2026-12-21 10:00
ends: "10:10"
pass_mark: 1
contract: NK225F-202703
reference: {NK225F-202703: 65000}
customers: {C-1: One, C-2: Two, C-3: Three, C-4: Four}
steps:
  - {book: NK225F-202703, bid: 65000, bids: [5000], asks: [5000]}
script:
  - {at: "10:00", from: C-1, name: a, order: {side: buy, qty: $q, price: market}}
  - at: $t1
    steps:
      - {book: NK225F-202703, bid: 65400, bids: [5000], asks: [5000]}
      - {do: order, by: DELTA, side: sell, qty: 1, price: 65400}
  - {at: "10:02", from: C-2, name: b, order: {side: sell, qty: $q, price: 64900}}
  - at: $t2
    steps:
      - {book: NK225F-202703, bid: 65000, bids: [5000], asks: [5000]}
      - {do: order, by: DELTA, side: sell, qty: 1, price: 65000}
  - {at: "10:04", from: C-3, name: c, order: {side: buy, qty: $q, price: 64900}}
  - at: "10:04:15"
    steps:
      - {book: NK225F-202703, bid: 64800, bids: [5000], asks: [5000]}
      - {do: order, by: DELTA, side: sell, qty: 1, price: 64800}
  - at: $t3
    steps:
      - {book: NK225F-202703, bid: 65300, bids: [5000], asks: [5000]}
      - {do: order, by: DELTA, side: sell, qty: 1, price: 65300}
  - at: "10:05:50"
    steps:
      - {book: NK225F-202703, bid: 65300, bids: [5000], asks: [5000]}
      - {do: order, by: DELTA, side: sell, qty: 1, price: 65300}
  - {at: "10:06", from: C-4, name: d, order: {side: buy, qty: $q, price: 65200}}
  - {at: "10:07", cancel: d}
  - at: $t4
    steps:
      - {book: NK225F-202703, bid: 64800, bids: [5000], asks: [5000]}
      - {do: order, by: DELTA, side: sell, qty: 1, price: 64800}
  - at: "10:08:10"
    steps:
      - {book: NK225F-202703, bid: 64800, bids: [5000], asks: [5000]}
      - {do: order, by: DELTA, side: sell, qty: 1, price: 64800}
