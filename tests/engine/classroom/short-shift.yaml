title: A short shift
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 2, to: 9}
  way: [buy, sell]
start: 2026-12-21 09:59:50
begins: "10:00"
ends: "10:03"
desks: {BRAVO: accept}
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [90, 90], asks: [90, 90]}
customers: {C-1: Paper Crane Fund}
script:
  - {at: "09:59:55", from: C-1, name: early, order: {side: buy, qty: 1, price: $(ref - 300)}}
  - {at: "10:00:02", from: C-1, name: first, order: {side: $way, qty: $qty, price: market}}
  - {at: "10:00:30", from: C-1, name: block, order: {side: $way, qty: $(qty * 10), price: $ref, counterparty: BRAVO}}
  - {at: "10:01:10", give_up: first, to: BRAVO}
  - {at: "10:01:50", steps: [{book: NK225F-202703, bid: $(ref - 20), bids: [50], asks: [50]}]}
  - {at: "10:02:00", cancel: early}
