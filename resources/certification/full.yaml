# The core, and what a broker's system needs beyond it. docs/certify.md explains the steps.
title: Full certification
covered: >-
  the cases listed here, and no others. Among them, orders that are pending, open, partly filled,
  partly busted, being replaced and being cancelled meet fills, busts, lapses, cancellations, changes
  by hand and refusals, at once and by a resend, though not in every combination
not_covered: >-
  products other than Nikkei 225, TOPIX, JGB and TONA futures and Nikkei 225 options, every reason
  for a rejection, customers' codes beyond ASCII, market data, mass requests, hanging up on a dead
  line, a restart of the system, and its speed
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225F-202706: 64900, NK225MF-202703: 65000, TOPIXF-202703: 4000, TOPIXF-202706: 3990, JGBLF-202703: 128, TOA3MF-202703: 99.25}

with:
  - &buy {prompt: order, symbol: NK225F-202703, side: buy}
  - &sell {prompt: order, symbol: NK225F-202703, side: sell}
  - &bid {do: order, by: $other, id: $new, symbol: NK225F-202703, side: buy}
  - &offer {do: order, by: $other, id: $new, symbol: NK225F-202703, side: sell}
  - &jnet {do: jnet, by: $other, id: $new, symbol: NK225F-202703, counterparty: $desk}
  - &fault {do: fix_fault, participant: $desk}
  - &sent {await: fix, session: $desk, way: in}
  - &stop {prompt: stop, symbol: NK225F-202703, qty: 1}
  - &slow {do: delay_acks, participant: $desk, seconds: 3}
  - &quick {do: delay_acks, participant: $desk, seconds: 0}
  - &arrive {do: wait, seconds: 3}
  - &margin {do: set_margin, product: NK225F, long: 4000000}
  # An order in each state, and what can befall them. The end of a case asks about each.
  - &resting
    - {<<: *buy, ref: busted, qty: 7, price: 64990, tif: GTC}
    - {<<: *offer, qty: 2, price: 64990, times: 2}
    - {do: bust, trade: $busted.1}
    - {<<: *buy, ref: cancelling, qty: 5, price: 65000}
    - {<<: *offer, qty: 1, price: 65000}
    - {<<: *sell, ref: part, qty: 6, price: 65020, tif: GTC}
    - {<<: *bid, qty: 2, price: 65020}
    - {<<: *sell, ref: replacing, qty: 8, price: 65010, tif: GTD, until: 2027-01-08}
    - {<<: *bid, qty: 3, price: 65010}
    - {<<: *buy, ref: open, qty: 4, price: 64980, tif: GTC}
  - &in-time
    - *resting
    - *slow
    - {prompt: amend, ref: replacing, qty: 9, price: 65030}
    - {prompt: cancel, ref: cancelling}
    - {<<: *sell, ref: pending, qty: 2, price: 65100}
  - &too-late
    - *resting
    - *slow
    - {prompt: amend, ref: replacing, qty: 9, price: 65030, refused: order_not_open}
    - {prompt: cancel, ref: cancelling, refused: order_not_open}
    - {<<: *sell, ref: pending, qty: 2, price: 59000, refused: outside_price_limit}
  - &fills
    - {<<: *offer, qty: 20, price: 64980, tif: FAK}
    - {<<: *bid, qty: 20, price: 65020, tif: FAK}
  - &lapses
    - {do: set_reference, symbol: NK225F-202703, price: 75000}
    - {do: set_reference, symbol: NK225F-202703, price: 65000}
  - &cancels {do: cancel_all, participant: $desk}
  - &busts [{do: bust, trade: $busted.2}, {do: bust, trade: $part.1}, {do: bust, trade: $replacing.1}, {do: bust, trade: $cancelling.1}]
  - &by-hand
    - {do: amend, by: $desk, id: $open, qty: 1}
    - {do: amend, by: $desk, id: $part, qty: 9, price: 65040}
    - {do: amend, by: $desk, id: $busted, price: 64970}
    - {do: amend, by: $desk, id: $replacing, qty: 2}
    - {do: amend, by: $desk, id: $pending, qty: 5}
  - &answers [*quick, *arrive]
  - &away {<<: *fault, what: drop_line}
  - &back {prompt: logon}
  - &requests
    - {ask: state, ref: part, status: open}
    - {ask: state, ref: busted, status: open}
    - {prompt: amend, ref: busted, qty: 6, price: 64960}
    - {prompt: amend, ref: part, qty: 5, price: 65050}
    - {prompt: cancel, ref: replacing}

cases:
  - include: core

  - name: heartbeat
    title: {en: It sends heartbeats on a quiet line, ja: 通信のない間にハートビートを送る}
    steps:
      - {ask: heartbeat}

  - name: silent-port
    title: {en: It tests a line that has fallen silent, ja: 無通信の回線にテスト要求を送る}
    steps:
      - {ask: test_request}

  - name: garbled
    title: {en: "It ignores a wrong checksum, and asks again", ja: チェックサムの誤ったメッセージを無視し、再送を求める}
    steps:
      - {<<: *buy, ref: a, qty: 3, price: 65000}
      - {<<: *fault, what: garble_report}
      - {<<: *offer, qty: 1, price: 65000}
      - {<<: *sent, tags: {35: 2}}
      - {ask: state, ref: a, status: open, filled: 1}

  - name: low-number
    title: {en: It logs out when a number goes back, ja: 番号が戻ったらログアウトする}
    steps:
      - {<<: *fault, what: low_number}
      - {<<: *sent, tags: {35: 5}}
      - {prompt: logon}

  - name: logged-out
    title: {en: It answers the exchange's Logout, ja: 取引所からのログアウトに応答する}
    steps:
      - {<<: *buy, ref: a, qty: 1, price: 64900}
      - {<<: *fault, what: log_out}
      - {<<: *sent, tags: {35: 5}}
      - {prompt: logon}
      - {prompt: cancel, ref: a}

  - name: two-gaps
    title: {en: It answers a resend request that comes across a gap, ja: 番号の欠落の先に届いた再送要求に応答する}
    steps:
      - {<<: *sell, ref: a, qty: 1, price: 65100}
      - {<<: *fault, what: cross_gaps}
      - {prompt: cancel, ref: a}

  - name: stale-reports
    title: {en: An old fill that comes again revives no order, ja: 再送された古い約定で注文を有効に戻さない}
    steps:
      - {<<: *sell, ref: a, qty: 9, price: 65000}
      - {<<: *bid, qty: 2, price: 65000, times: 3}
      - {prompt: cancel, ref: a}
      - {<<: *fault, what: repeat_fills}
      - {ask: state, ref: a, status: cancelled, filled: 6}

  - name: business-reject
    title: {en: A request that gets a business reject changes nothing, ja: 業務レベルで拒否された要求を反映しない}
    steps:
      - &business {<<: *fault, what: reject_request}
      - {<<: *buy, ref: a, qty: 2, price: 64900, refused: not_permitted}
      - {ask: state, ref: a, status: rejected}
      - {<<: *sell, ref: b, qty: 3, price: 65100}
      - *business
      - {prompt: amend, ref: b, qty: 5, price: 65110, refused: not_permitted}
      - {ask: state, ref: b, status: open, open: 3}
      - *business
      - {prompt: cancel, ref: b, refused: not_permitted}
      - {ask: state, ref: b, status: open, open: 3}
      - {prompt: cancel, ref: b}

  - name: session-reject
    title: {en: A request that gets a session reject changes nothing, ja: セッションレベルで拒否された要求を反映しない}
    steps:
      - &session {<<: *fault, what: reject_message}
      - {<<: *sell, ref: a, qty: 2, price: 65100, refused: not_permitted}
      - {ask: state, ref: a, status: rejected}
      - {<<: *buy, ref: b, qty: 3, price: 64900}
      - *session
      - {prompt: amend, ref: b, qty: 5, price: 64910, refused: not_permitted}
      - {ask: state, ref: b, status: open, open: 3}
      - *session
      - {prompt: cancel, ref: b, refused: not_permitted}
      - {ask: state, ref: b, status: open, open: 3}
      - {prompt: cancel, ref: b}

  - name: crossed-answers
    title: {en: Each refusal strikes its own request among many, ja: 複数の要求の中で拒否されたものだけを反映する}
    steps:
      - {<<: *buy, ref: a, qty: 1, price: 64900}
      - {<<: *sell, ref: b, qty: 2, price: 65100}
      - {<<: *sell, ref: c, qty: 3, price: 65110}
      - *slow
      - {<<: *buy, ref: d, qty: 4, price: 64890}
      - {<<: *buy, ref: e, qty: 5, price: 59000, refused: outside_price_limit}
      - {prompt: amend, ref: b, qty: 6, price: 71000, refused: outside_price_limit}
      - {prompt: amend, ref: c, qty: 7, price: 65120}
      - {<<: *sell, ref: f, qty: 8, price: 65130}
      - *business
      - {prompt: cancel, ref: a, refused: not_permitted}
      - *session
      - {prompt: cancel, ref: a, refused: not_permitted}
      - *business
      - {<<: *buy, ref: g, qty: 9, price: 64880, refused: not_permitted}
      - *session
      - {<<: *sell, ref: h, qty: 10, price: 65140, refused: not_permitted}
      - {ask: state, ref: d, status: pending}
      - {ask: state, ref: f, status: pending}
      - {ask: state, ref: c, open: 3}
      - *arrive
      - {ask: state, ref: e, status: rejected}
    afterwards: [*quick, *arrive]

  - name: long-wait
    title: {en: It waits a minute for an answer, ja: 応答を1分間待つ}
    steps:
      - {<<: *buy, ref: a, qty: 1, price: 64900}
      - {<<: *fault, what: hold_reports}
      - {<<: *sell, ref: b, qty: 2, price: 65100}
      - {prompt: cancel, ref: a}
      - {pause: 61}
      - {ask: state, ref: a, status: open}
      - {ask: state, ref: b, status: pending}
      - {<<: *fault, what: release_reports}
      - {ask: state, ref: a, status: cancelled}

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
      - {<<: *sell, ref: d, qty: 1, price: 65050, customer: CERT-1, effect: open}
      - {<<: *bid, qty: 1, price: 65050}
      - {<<: *buy, ref: e, qty: 1, price: 65000, customer: CERT-1, effect: close}
      - {prompt: amend, ref: e, qty: 1, price: 65010}
      - {<<: *buy, ref: f, qty: 2, price: 64900, account: own}
      - {do: open_account, by: $desk, customer: Cert-0042, cash: 20000000}
      - {<<: *sell, ref: g, qty: 1, price: 65200, customer: Cert-0042}
      - {prompt: amend, ref: g, qty: 2, price: 65200}
      - {<<: *sell, ref: h, qty: 3, price: 65210, account: own}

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
      - {<<: *sell, ref: c, qty: 3, price: 65200, customer: CERT-2, effect: open, refused: insufficient_margin}
      - {<<: *sell, ref: d, qty: 3, price: 65200}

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
      - {prompt: stop, ref: c, symbol: NK225F-202703, side: sell, qty: 3, price: 65020, trigger: 65030, tif: GTC, customer: CERT-4, effect: open}
      - {prompt: amend, ref: c, qty: 4, price: 65040, trigger: 65050}
      - {<<: *bid, qty: 2, price: 65050}
      - {<<: *offer, by: $third, qty: 1, price: 65050}
      - {ask: state, ref: c, status: open, filled: 1, open: 3, average: 65050}
      - {prompt: cancel, ref: c}
      - {prompt: stop, ref: d, symbol: NK225F-202703, side: buy, qty: 3, price: market, trigger: 65100}
      - {<<: *offer, qty: 3, price: 65100}
      - {<<: *bid, by: $third, qty: 1, price: 65100}
      - {ask: state, ref: d, status: cancelled, filled: 2}
      - {<<: *buy, ref: e, qty: 1, price: 64900}

  - name: every-term
    title: {en: "Orders, stops and J-NET orders each carry every term", ja: 通常注文、逆指値注文、J-NET注文のそれぞれに全条件が付く}
    steps:
      - *margin
      - {do: open_account, by: $desk, customer: CERT-10, cash: 900000000}
      - {<<: *offer, qty: 9, price: 65000}
      - {<<: *buy, ref: a, qty: 9, price: market, tif: FOK, customer: CERT-10, effect: open}
      - {<<: *bid, qty: 9, price: 65000}
      - {<<: *sell, ref: b, qty: 8, price: 65000, tif: FAK, customer: CERT-10, effect: open}
      - {<<: *sell, ref: c, qty: 1, price: market, tif: FAK, customer: CERT-10, effect: close}
      - {<<: *buy, ref: d, qty: 1, price: 64900, tif: GTD, until: 2027-01-06, customer: CERT-10, effect: close}
      - {prompt: amend, ref: d, qty: 2, price: 64910, tif: GTD, until: 2027-01-06}
      - {<<: *sell, ref: e, qty: 1, price: 65200, tif: GTC, customer: CERT-11, give_up_to: $other}
      - {<<: *stop, ref: f, side: sell, price: 64000, trigger: 64100, tif: FOK, customer: CERT-10, effect: close}
      - {prompt: amend, ref: f, qty: 2, price: 64010, trigger: 64110, tif: FOK}
      - {<<: *stop, ref: g, side: buy, price: market, trigger: 65900, tif: GTD, until: 2027-01-07, customer: CERT-10, effect: close}
      - {prompt: amend, ref: g, qty: 2, price: market, trigger: 65910, tif: GTD, until: 2027-01-07}
      - {<<: *stop, ref: h, side: buy, price: 65950, trigger: 65920, tif: FAK, customer: CERT-11, give_up_to: $third}
      - {<<: *stop, ref: i, symbol: TOPIXF-202703, side: buy, price: 4020.5, trigger: 4010.5, account: own}
      - {prompt: amend, ref: i, qty: 1, price: 4021.5, trigger: 4011.5}
      - {<<: *stop, ref: j, symbol: TOA3MF-202703, side: sell, price: 99.1025, trigger: 99.1075}
      - {prompt: jnet, ref: k, symbol: NK225F-202703, side: sell, qty: 1, price: 65000.0001, counterparty: $other, customer: CERT-10, effect: close}
      - {prompt: jnet, ref: l, symbol: NK225F-202706, side: buy, qty: 2, price: 64900, counterparty: $third, customer: CERT-10, effect: open}
      - {prompt: jnet, ref: m, symbol: TOPIXF-202703, side: buy, qty: 120, price: 4000.25, counterparty: $other, account: own}
      - {prompt: cancel, ref: f}
      - {prompt: cancel, ref: k}

  - name: odd-refusals
    title: {en: "A wrong order is sent as it is, and any rejection ends it", ja: 誤った注文をそのまま送り、理由を問わず拒否を反映する}
    steps:
      - {<<: *buy, ref: a, qty: 1, price: 64903, refused: off_tick}
      - {<<: *sell, symbol: NK225F-203901, ref: b, qty: 2, price: 65100, refused: unknown_symbol}
      - {<<: *sell, ref: c, qty: 3, price: 65100, tif: GTD, until: 2026-12-18, refused: invalid_expiry}
      - {<<: *buy, ref: d, qty: 4, price: market, tif: GTC, refused: condition_not_allowed}
      - {<<: *sell, ref: e, qty: 5, price: 65100}
      - {prompt: amend, ref: e, qty: 5, price: 65107, refused: off_tick}

  - name: odd-busts
    title: {en: "A bust reaches market, FOK, FAK and stop orders", ja: 成行・FOK・FAK・逆指値の各注文に約定取消が届く}
    steps:
      - {<<: *offer, qty: 5, price: 65000}
      - {<<: *buy, ref: a, qty: 2, price: market}
      - {<<: *buy, ref: b, qty: 1, price: 65000, tif: FOK}
      - {<<: *buy, ref: c, qty: 3, price: 65000, tif: FAK, customer: CERT-14}
      - {<<: *stop, ref: d, side: sell, qty: 4, price: 64990, trigger: 64990}
      - {<<: *bid, qty: 4, price: 64990}
      - {<<: *offer, by: $third, qty: 1, price: 64990}
      - {do: bust, trade: $a.1}
      - {do: bust, trade: $b.1}
      - {do: bust, trade: $c.1}
      - {do: bust, trade: $d.1}
      - {ask: state, ref: a, status: cancelled, filled: 0}

  - name: fine-prices
    title: {en: A price keeps its four decimals, ja: 小数4桁の値段を正しく扱う}
    steps:
      - {<<: *buy, symbol: TOA3MF-202703, ref: a, qty: 5, price: 99.2425}
      - {prompt: amend, ref: a, qty: 5, price: 99.2575}
      - {<<: *offer, symbol: TOA3MF-202703, qty: 2, price: 99.2575}
      - {ask: state, ref: a, status: open, filled: 2, average: 99.2575}
      - {<<: *sell, symbol: TOA3MF-202703, ref: b, qty: 1, price: 99.2625}

  - name: refused-on-release
    title: {en: A stop that was accepted is rejected on its release, ja: 受付済みの逆指値注文が発動時に拒否される}
    steps:
      - {prompt: stop, ref: a, symbol: NK225F-202703, side: buy, qty: 6, price: 65200, trigger: 65200, refused: max_order_qty}
      - {ask: state, ref: a, status: open}
      - {do: controls, by: $desk, max_order_qty: 5}
      - {<<: *offer, qty: 1, price: 65200}
      - {<<: *bid, by: $third, qty: 1, price: 65200}
      - {ask: state, ref: a, status: rejected, open: 0}
    afterwards:
      - {do: controls, by: $desk, max_order_qty: 0}

  - name: both-sides
    title: {en: Two customers' orders trade with each other, ja: 顧客どうしの注文が約定する}
    steps:
      - {<<: *buy, ref: a, qty: 3, price: 65000, customer: CERT-8}
      - {<<: *sell, ref: b, qty: 2, price: 65000, customer: CERT-9}
      - {ask: state, ref: a, status: open, filled: 2}
      - {ask: state, ref: b, status: filled}
      - {do: bust, trade: $a.1}
      - {ask: state, ref: a, status: open, filled: 0}
      - {ask: state, ref: b, status: cancelled, filled: 0}

  - name: changed-by-hand
    title: {en: It follows a change that the desk makes by hand, ja: 端末からの訂正を反映する}
    steps:
      - {<<: *buy, ref: a, qty: 5, price: 64900}
      - {do: amend, by: $desk, id: $a, qty: 2}
      - {ask: state, ref: a, status: open, open: 2}
      - {<<: *sell, ref: b, qty: 2, price: 65050}
      - {<<: *bid, qty: 1, price: 65050}
      - {do: amend, by: $desk, id: $b, qty: 4, price: 65040}
      - {ask: state, ref: b, status: open, filled: 1, open: 4}
      - {<<: *bid, qty: 2, price: 65040}
      - {ask: state, ref: b, status: open, filled: 3, open: 2, average: 65043.33}
      - {prompt: cancel, ref: b}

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
      - {<<: *jnet, by: $third, side: buy, qty: 7, price: 64999.25}
      - {prompt: jnet, ref: c, symbol: NK225F-202703, side: sell, qty: 7, price: 64999.25, counterparty: $third, customer: CERT-5, give_up_to: $other}
      - {ask: state, ref: c, status: filled, average: 64999.25}
      - {do: bust, trade: $a.1}
      - {ask: state, ref: a, status: cancelled, filled: 0}
      - {prompt: jnet, ref: d, symbol: NK225F-202703, side: buy, qty: 3, price: 65000, counterparty: $third}
      - {prompt: cancel, ref: d}
      - {ask: state, ref: d, status: cancelled}
      - {<<: *sell, ref: e, qty: 1, price: 65200}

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
      - {<<: *sell, ref: b, qty: 8, price: 65020, customer: CERT-6, give_up_to: $other}
      - {<<: *bid, by: $third, qty: 1, price: 65020}
      - {prompt: amend, ref: b, qty: 8, price: 65010}
      - {<<: *bid, by: $third, qty: 4, price: 65010}
      - {<<: *bid, by: $third, qty: 2, price: 65010}
      - {do: refuse, by: $other, id: $b/$b.1}
      - {do: take_up, by: $other, id: $b/$b.2}
      - {ask: state, ref: b, status: open, filled: 7, open: 1}
      - {ask: position, symbol: NK225F-202703}
      - {<<: *buy, ref: c, qty: 1, price: 64900}

  - name: spread
    title: {en: A spread makes positions in both its months, ja: スプレッド取引で両限月に建玉ができる}
    steps:
      - {<<: *offer, symbol: NK225F-202703/202706, qty: 2, price: -100}
      - {<<: *buy, symbol: NK225F-202703/202706, ref: a, qty: 3, price: -100}
      - {ask: state, ref: a, status: open, filled: 2, average: -100}
      - {ask: position, symbol: NK225F-202706, net: 2}
      - {prompt: cancel, ref: a}
      - {<<: *sell, symbol: NK225F-202703/202706, ref: b, qty: 6, price: 10}
      - {prompt: amend, ref: b, qty: 6, price: 0}
      - {<<: *bid, symbol: NK225F-202703/202706, qty: 5, price: 0}
      - {ask: state, ref: b, status: open, filled: 5, average: 0}
      - {ask: position, symbol: NK225F-202706, net: -3}
      - {do: bust, trade: $a.1}
      - {ask: position, symbol: NK225F-202706, net: -5}
      - {<<: *sell, symbol: NK225F-202703/202706, ref: c, qty: 1, price: -20}
      - {<<: *buy, symbol: NK225F-202703/202706, ref: d, qty: 1, price: -90}
      - {prompt: amend, ref: d, qty: 2, price: -95}
      - {<<: *bid, symbol: NK225F-202706/202709, qty: 7, price: -30}
      - {<<: *sell, symbol: NK225F-202706/202709, ref: e, qty: 7, price: -30, customer: CERT-12}
      - {ask: position, symbol: NK225F-202709, net: -7}

  - name: option
    title: {en: An option is traded and replaced, ja: オプションを売買し、訂正する}
    steps:
      - {do: set_reference, symbol: NK225E-202703-P-60000, price: 900}
      - {<<: *bid, symbol: NK225E-202703-P-60000, qty: 2, price: 900}
      - {<<: *sell, symbol: NK225E-202703-P-60000, ref: a, qty: 3, price: 905}
      - {prompt: amend, ref: a, qty: 3, price: 900}
      - {ask: state, ref: a, status: open, filled: 2, average: 900}
      - {do: set_reference, symbol: NK225E-202703-C-60000, price: 5900}
      - {<<: *offer, symbol: NK225E-202703-C-60000, qty: 1, price: 5900}
      - {<<: *buy, symbol: NK225E-202703-C-60000, ref: b, qty: 1, price: 5900}
      - {do: set_reference, symbol: NK225E-202703-C-65000, price: 2000}
      - {<<: *bid, symbol: NK225E-202703-C-65000, qty: 4, price: 2000}
      - {<<: *sell, symbol: NK225E-202703-C-65000, ref: c, qty: 4, price: market, customer: CERT-13}
      - {do: set_reference, symbol: NK225E-202702-P-60000, price: 299}
      - {<<: *offer, symbol: NK225E-202702-P-60000, qty: 7, price: 299}
      - {<<: *buy, symbol: NK225E-202702-P-60000, ref: d, qty: 7, price: 299, tif: FOK}
      - {prompt: jnet, ref: e, symbol: NK225E-202703-C-65000, side: buy, qty: 3, price: 2000.5, counterparty: $other}
      - {do: bust, trade: $d.1}
      - {ask: position, symbol: NK225E-202703-C-60000, net: 1}
      - {ask: position, symbol: NK225E-202703-P-60000, net: -2}

  - name: day-roll
    title: {en: Orders and positions last into the next trading day, ja: 注文と建玉を翌取引日に引き継ぐ}
    steps:
      - {<<: *buy, ref: a, qty: 3, price: 65000, tif: GTC}
      - {<<: *sell, ref: b, qty: 1, price: 65400}
      - {<<: *offer, qty: 1, price: 65000}
      - {<<: *sell, ref: c, qty: 2, price: 65410, tif: GTC}
      - {do: clock, to: "17:01"}
      - {prompt: amend, ref: c, qty: 3, price: 65400, tif: GTC}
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
      - {<<: *fault, what: test_request, drop_copy: true}
      - {<<: *sent, session: $desk-DROP, tags: {35: 0, 112: $test}}
      - {<<: *fault, what: resend_request, drop_copy: true}
      - {ask: copy_heartbeat}
      - {<<: *offer, symbol: NK225MCF-202703, qty: 6, price: 65000}
      - {<<: *buy, symbol: NK225MCF-202703, ref: a, qty: 1, price: 65000}
      - {<<: *fault, what: lose_report, drop_copy: true}
      - {<<: *bid, by: $desk, symbol: NK225MCF-202703, qty: 2, price: 65000, account: customer, customer: 架空商事 A=1}
      - {ask: copy_position, symbol: NK225MCF-202703, net: 3}
      - {<<: *fault, what: drop_line, drop_copy: true}
      - {<<: *bid, by: $desk, symbol: NK225MCF-202703, qty: 3, price: 65000}
      - {prompt: copy_logon}
      - {ask: copy_position, symbol: NK225MCF-202703, net: 6}
      - {ask: position, symbol: NK225MCF-202703, net: 1}
      - {<<: *bid, symbol: NK225MCF-202703, qty: 4, price: 65000}
      - {<<: *bid, symbol: NK225MCF-202703, qty: 7, price: 65000}
      - {<<: *bid, symbol: NK225MCF-202703, qty: 14, price: 65000}
      - {<<: *sell, symbol: NK225MCF-202703, ref: b, qty: 16, price: 65000, customer: CERT-7, give_up_to: $third}
      - {<<: *fault, what: flag_report, drop_copy: true}
      - {<<: *offer, by: $desk, symbol: NK225MCF-202703, qty: 9, price: 65000}
      - {<<: *fault, what: renumber_report, drop_copy: true}
      - {ask: copy_position, symbol: NK225MCF-202703, net: -19}
      - {do: bust, trade: $a.1}
      - {do: bust, trade: $b.2}
      - {ask: copy_position, symbol: NK225MCF-202703, net: -13}
      - {do: refuse, by: $third, id: $b/$b.1}
      - {do: take_up, by: $third, id: $b/$b.3}
      - {ask: copy_position, symbol: NK225MCF-202703, net: -8}
      - {<<: *jnet, symbol: NK225MF-202706, side: buy, qty: 12, price: 65000}
      - {ask: copy_position, symbol: NK225MF-202706, net: 0}
      - {<<: *jnet, by: $desk, symbol: NK225MF-202706, side: sell, qty: 12, price: 65000, counterparty: $other}
      - {ask: copy_position, symbol: NK225MF-202706, net: -12}
      - {<<: *offer, symbol: NK225MF-202703/202706, qty: 3, price: -100}
      - {<<: *buy, symbol: NK225MF-202703/202706, ref: c, qty: 3, price: -100}
      - {ask: copy_position, symbol: NK225MF-202706, net: -9}
      - {do: bust, trade: $c.1}
      - {ask: copy_position, symbol: NK225MF-202706, net: -12}

  - name: fills-in-each-state
    title: {en: Fills reach orders in each state, ja: 各状態の注文に約定が届く}
    steps: [*too-late, *fills, *answers, {ask: state, ref: busted, status: filled}]
    afterwards: *answers

  - name: fills-resent
    title: {en: Fills reach them by a resend, ja: 各状態の注文に約定が再送で届く}
    steps: [*too-late, *away, *fills, *answers, *back, {ask: state, ref: busted, status: filled}]
    afterwards: *answers

  - name: lapses-in-each-state
    title: {en: Lapses reach orders in each state, ja: 各状態の注文に失効が届く}
    steps: [*too-late, *lapses, *answers, {ask: state, ref: part, status: cancelled}]
    afterwards: *answers

  - name: lapses-resent
    title: {en: Lapses reach them by a resend, ja: 各状態の注文に失効が再送で届く}
    steps: [*too-late, *away, *lapses, *answers, *back, {ask: state, ref: part, status: cancelled}]
    afterwards: *answers

  - name: cancels-in-each-state
    title: {en: Unasked cancellations reach orders in each state, ja: 各状態の注文に要求していない取消が届く}
    steps: [*too-late, *cancels, *answers, {ask: state, ref: open, status: cancelled}]
    afterwards: *answers

  - name: cancels-resent
    title: {en: Unasked cancellations reach them by a resend, ja: 各状態の注文に要求していない取消が再送で届く}
    steps: [*too-late, *away, *cancels, *answers, *back, {ask: state, ref: open, status: cancelled}]
    afterwards: *answers

  - name: busts-in-each-state
    title: {en: Busts reach orders in each state, ja: 各状態の注文に約定取消が届く}
    steps: [*in-time, *busts, *answers, *requests]
    afterwards: *answers

  - name: busts-resent
    title: {en: Busts reach them by a resend, ja: 各状態の注文に約定取消が再送で届く}
    steps: [*in-time, *away, *busts, *answers, *back, *requests]
    afterwards: *answers

  - name: changes-in-each-state
    title: {en: Changes by hand reach orders in each state, ja: 各状態の注文に端末からの訂正が届く}
    steps: [*in-time, *answers, *by-hand, *requests]
    afterwards: *answers

  - name: changes-resent
    title: {en: Changes by hand reach them by a resend, ja: 各状態の注文に端末からの訂正が再送で届く}
    steps: [*in-time, *away, *answers, *by-hand, *back, *requests]
    afterwards: *answers

  - name: requests-in-each-state
    title: {en: No request is lost while an earlier one is unanswered, ja: 先の要求が未応答でも次の要求を失わない}
    steps:
      - *resting
      - &hold {<<: *fault, what: hold_reports}
      - {<<: *buy, ref: a, qty: 2, price: 64900}
      - {prompt: cancel, ref: a, may_wait: true}
      - *hold
      - {<<: *sell, ref: b, qty: 3, price: 65100}
      - {prompt: amend, ref: b, qty: 4, price: 65110, may_wait: true}
      - *hold
      - {prompt: amend, ref: cancelling, qty: 6, price: 64970}
      - {prompt: cancel, ref: cancelling, may_wait: true}
      - *hold
      - {prompt: amend, ref: open, qty: 5, price: 64950}
      - {prompt: amend, ref: open, qty: 3, price: 64940, may_wait: true}
      - {<<: *fault, what: release_reports}
      - {ask: state, ref: open, status: open, open: 3}
      - *requests
      - {prompt: cancel, ref: busted}

  - name: refusals-in-each-state
    title: {en: "Refusals leave each order as it was, after a night away", ja: 翌朝に要求を拒否された各状態の注文が元のまま残る}
    steps:
      - *resting
      - *away
      - {do: clock, to: "08:44:10"}
      - *back
      - {ask: state, ref: cancelling, status: cancelled}
      - {prompt: cancel, ref: part, refused: non_cancel_period}
      - {prompt: cancel, ref: busted, refused: non_cancel_period}
      - {prompt: amend, ref: replacing, qty: 9, price: 65030, refused: non_cancel_period}
      - {ask: state, ref: part, status: open}
      - {ask: state, ref: busted, status: open}
      - {ask: state, ref: replacing, status: open}
      - *slow
      - {prompt: amend, ref: part, qty: 3, price: 65030, refused: non_cancel_period}
      - {prompt: amend, ref: busted, qty: 9, price: 64990, refused: non_cancel_period}
      - {prompt: cancel, ref: replacing, refused: non_cancel_period}
      - {prompt: cancel, ref: open, refused: non_cancel_period}
      - *away
      - *answers
      - *back
    afterwards: [*answers, {do: clock, to: "09:00"}]
