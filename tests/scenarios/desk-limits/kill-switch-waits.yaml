title: The kill switch cancels as soon as the rules let it
start: 2026-12-21 08:44:30
reference: {NK225F-202703: 65000}
steps:
  - {do: order, by: ALPHA, id: b1, symbol: NK225F-202703, side: buy, qty: 5, price: 65000}
  - {do: order, by: BRAVO, id: x1, symbol: NK225F-202703, side: sell, qty: 2, price: 65000}
  - {do: kill_switch, by: ALPHA}
  - {expect: notice, topic: kill_switch_waits}
  - {show: limits, by: ALPHA}
  - {expect: limits, killed: true, to_cancel: 1}
  - {do: jnet_cross, by: ALPHA, id: c1, symbol: NK225F-202703, qty: 1, price: 65000}
  - {expect: rejected, reason: kill_switch}
  - {do: clock, to: "09:00"}
  - {expect: trade, buy: b1, qty: 2}
  - {expect: cancelled, id: b1, qty: 3, time: 2026-12-21 08:45}
  - {do: kill_switch, by: ALPHA, on: false}
  - {do: order, by: ALPHA, id: b2, symbol: NK225F-202703, side: buy, qty: 1, price: 64000}
  - {do: line, participant: ALPHA, down: true}
  - {do: kill_switch, by: ALPHA}
  - {expect: notice, topic: kill_switch_waits}
  - {do: line, participant: ALPHA, down: false}
  - {expect: cancelled, id: b2}
  - {do: kill_switch, by: ALPHA, on: false}
  - {do: order, by: ALPHA, id: b3, symbol: NK225F-202703, side: buy, qty: 1, price: 64000, tif: GTC}
  - {do: clock, to: "16:00"}
  - {do: kill_switch, by: ALPHA}
  - {do: kill_switch, by: ALPHA, on: false}
  - {do: clock, to: "16:50"}
  - {expect: cancelled, id: b3, time: 2026-12-21 16:45}
