# The core, and what a broker's system needs beyond it. docs/certify.md explains the steps.
title: Full certification
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225F-202706: 64900, NK225MF-202703: 65000}

with:
  - &buy {prompt: order, symbol: NK225F-202703, side: buy}
  - &sell {prompt: order, symbol: NK225F-202703, side: sell}
  - &bid {do: order, by: $other, id: $new, symbol: NK225F-202703, side: buy}
  - &offer {do: order, by: $other, id: $new, symbol: NK225F-202703, side: sell}
  - &jnet {do: jnet, by: $other, id: $new, symbol: NK225F-202703, counterparty: $desk}
  - &margin {do: set_margin, product: NK225F, long: 4000000}

cases:
  - include: core

  - name: heartbeat
    title: {en: It sends heartbeats on a quiet line, ja: 通信のない間にハートビートを送る}
    steps:
      - {ask: heartbeat}

  - name: accounts
    title: {en: A customer opens lots and closes them, ja: 顧客の建玉を新規に建て、返済する}
    steps:
      - *margin
      - {do: open_account, by: $desk, customer: CERT-1, cash: 20000000}
      - {<<: *offer, qty: 2, price: 65000}
      - {<<: *buy, ref: a, qty: 2, price: 65000, customer: CERT-1, effect: open}
      - {<<: *sell, ref: b, qty: 3, price: 65050, customer: CERT-1, effect: close, refused: no_position}
      - {ask: state, ref: b, status: rejected}
      - {<<: *sell, ref: c, qty: 2, price: 65050, customer: CERT-1, effect: close}
      - {<<: *bid, qty: 2, price: 65050}
      - {ask: state, ref: c, status: filled}

  - name: margin
    title: {en: An order beyond the buying power is refused, ja: 余力を超える注文が拒否される}
    steps:
      - *margin
      - {do: open_account, by: $desk, customer: CERT-2, cash: 10000000}
      - {<<: *buy, ref: a, qty: 2, price: 64900, customer: CERT-2, effect: open}
      - {<<: *buy, ref: b, qty: 1, price: 64900, customer: CERT-2, effect: open, refused: insufficient_margin}
      - {ask: state, ref: b, status: rejected}
      - {prompt: amend, ref: a, qty: 3, price: 64900, refused: insufficient_margin}
      - {ask: state, ref: a, status: open, open: 2}

  - name: stops
    title: {en: "A stop is held, moved and set off", ja: 逆指値注文を預け、訂正し、発動させる}
    steps:
      - {<<: *bid, by: $third, qty: 1, price: 65000}
      - {<<: *offer, qty: 1, price: 65000}
      - {prompt: stop, ref: a, symbol: NK225F-202703, side: buy, qty: 2, price: 65120, trigger: 65050}
      - {prompt: stop, ref: b, symbol: NK225F-202703, side: sell, qty: 1, price: market, trigger: 64800}
      - {prompt: amend, ref: a, qty: 2, price: 65120, trigger: 65100}
      - {ask: state, ref: a, status: open, filled: 0}
      - {<<: *offer, qty: 3, price: 65100}
      - {<<: *bid, by: $third, qty: 1, price: 65100}
      - {ask: state, ref: a, status: filled, average: 65100}
      - {prompt: cancel, ref: b}
      - {ask: state, ref: b, status: cancelled}

  - name: changed-by-hand
    title: {en: It follows a change that the desk makes by hand, ja: 端末からの訂正を反映する}
    steps:
      - {<<: *buy, ref: a, qty: 5, price: 64900}
      - {do: amend, by: $desk, id: $a, qty: 2}
      - {ask: state, ref: a, status: open, open: 2}

  - name: jnet
    title: {en: "A J-NET order waits through a mismatch, and matches", ja: J-NET注文が不一致の後に成立する}
    steps:
      - {prompt: jnet, ref: a, symbol: NK225F-202703, side: buy, qty: 10, price: 65000.5, counterparty: $other}
      - {<<: *jnet, id: cert-mismatch, side: sell, qty: 11, price: 65000.5}
      - {expect: jnet_mismatch}
      - {ask: state, ref: a, status: open, filled: 0}
      - {do: cancel, by: $other, id: cert-mismatch}
      - {<<: *jnet, side: sell, qty: 10, price: 65000.5}
      - {ask: state, ref: a, status: filled, average: 65000.5}
      - {prompt: jnet, ref: b, symbol: NK225F-202703, side: sell, qty: 5, price: 65010, counterparty: $other}
      - {do: refuse, by: $other, id: $b}
      - {ask: state, ref: b, status: cancelled}

  - name: give-up
    title: {en: Lots leave the position only when they are taken up, ja: テイクアップされた分だけ建玉から除く}
    steps:
      - {<<: *offer, qty: 2, price: 65000}
      - {<<: *offer, qty: 1, price: 65000}
      - {<<: *buy, ref: a, qty: 3, price: 65000, customer: CERT-3, give_up_to: $third}
      - {ask: position, symbol: NK225F-202703}
      - {do: take_up, by: $third, id: $a/$a.1}
      - {do: refuse, by: $third, id: $a/$a.2}
      - {ask: state, ref: a, status: filled, filled: 3}
      - {ask: position, symbol: NK225F-202703}

  - name: spread
    title: {en: A spread makes positions in both its months, ja: スプレッド取引で両限月に建玉ができる}
    steps:
      - {<<: *offer, symbol: NK225F-202703/202706, qty: 2, price: -100}
      - {<<: *buy, symbol: NK225F-202703/202706, ref: a, qty: 3, price: -100}
      - {ask: state, ref: a, status: open, filled: 2, average: -100}
      - {ask: position, symbol: NK225F-202706, net: 2}

  - name: option
    title: {en: An option is traded and replaced, ja: オプションを売買し、訂正する}
    steps:
      - {do: set_reference, symbol: NK225E-202703-P-60000, price: 900}
      - {<<: *bid, symbol: NK225E-202703-P-60000, qty: 2, price: 900}
      - {<<: *sell, symbol: NK225E-202703-P-60000, ref: a, qty: 3, price: 905}
      - {prompt: amend, ref: a, qty: 3, price: 900}
      - {ask: state, ref: a, status: open, filled: 2, average: 900}

  - name: day-roll
    title: {en: Orders and positions last into the next trading day, ja: 注文と建玉を翌取引日に引き継ぐ}
    steps:
      - {<<: *buy, ref: a, qty: 3, price: 65000, tif: GTC}
      - {<<: *sell, ref: b, qty: 1, price: 65400}
      - {<<: *offer, qty: 1, price: 65000}
      - {do: clock, to: "17:01"}
      - {ask: state, ref: b, status: cancelled}
      - {<<: *offer, qty: 1, price: 65000}
      - {ask: state, ref: a, status: open, filled: 2, open: 1}
      - {prompt: cancel, ref: a}
      - {ask: state, ref: a, status: cancelled}
    afterwards:
      - {do: clock, to: "09:00"}

  - name: drop-copy
    title: {en: The drop copy has the desk's other trades too, ja: ドロップコピーで端末からの約定も受け取る}
    steps:
      - {prompt: copy_logon}
      - {<<: *offer, symbol: NK225MCF-202703, qty: 6, price: 65000}
      - {<<: *buy, symbol: NK225MCF-202703, ref: a, qty: 1, price: 65000}
      - {<<: *bid, by: $desk, symbol: NK225MCF-202703, qty: 2, price: 65000}
      - {ask: copy_position, symbol: NK225MCF-202703, net: 3}
      - {do: fix_fault, participant: $desk, what: drop_line, drop_copy: true}
      - {<<: *bid, by: $desk, symbol: NK225MCF-202703, qty: 3, price: 65000}
      - {prompt: copy_logon}
      - {ask: copy_position, symbol: NK225MCF-202703, net: 6}
      - {ask: position, symbol: NK225MCF-202703, net: 1}
