# The market for conformance-en.csv and conformance-ja.csv. Its steps take the measures that some
# refusals need, each on a product or a desk of its own.
title: Conformance
start: 2026-12-21 07:55
reference: {NK225F-202703: 65000, NK225MF-202703: 65000, TOPIXF-202703: 4000, JN400F-202703: 36000,
  MOTF-202703: 750, GOLDF-202710: 20000, BANKF-202703: 600, NKYDF-202612: 900}
steps:
  - {do: restrict, product: JN400F, ban_own_account: true}
  - {do: restrict, product: MOTF, position_limit: 10}
  - {do: restrict, product: GOLDF, volume_limit: 10}
  - {do: suspend, product: BANKF}
  - {do: controls, by: BRAVO, max_order_qty: 100, max_position: 60}
  - {do: kill_switch, by: CHARLIE, on: true}
  - {do: line, participant: DELTA, down: true}
  - {do: apply_for_flexible, by: ALPHA, product: NK225F, last_day: 2027-02-15}
