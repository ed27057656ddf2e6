title: Prevention cancels the older order, but not for a FOK that is killed
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: ALPHA, id: s1, symbol: NK225F-202703, side: sell, qty: 3, price: 65000}
  - {do: order, by: BRAVO, id: s2, symbol: NK225F-202703, side: sell, qty: 2, price: 65010}
  - {do: order, by: ALPHA, id: s3, symbol: NK225F-202703, side: sell, qty: 4, price: 65020}
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}
  - {expect: trade, buyer: ALPHA, seller: ALPHA}
  - {do: controls, by: ALPHA, self_trade_prevention: true}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 3, price: 65020, tif: FOK}
  - {expect: cancelled, id: b2, qty: 3, reason: fok}
  - {expect_no: cancelled, reason: self_trade}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 2, price: 65020, tif: FOK}
  - {expect: cancelled, id: s1, qty: 2, reason: self_trade}
  - {expect: trade, sell: s2, qty: 2}
  - {expect_no: cancelled, id: s3}
  - {do: order, by: ALPHA, id: b4, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}
  - {do: amend, by: ALPHA, id: b4, price: 65020}
  - {expect: cancelled, id: s3, qty: 4, reason: self_trade}
  - {show: book, symbol: NK225F-202703}
  - {expect: book, bids: [[65020, 1]], asks: []}
