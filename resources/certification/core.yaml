# What every order system must get right. docs/certify.md explains the steps.
# Cases buy and sell, in unlike quantities, so that no error hides on one side or cancels out.
title: Core certification
not_covered: >-
  heartbeats, garbled or stale messages, the exchange's Logout, session and business rejects, changes
  made by hand, customers' accounts and margin, stops, J-NET, give-up, spreads, options, prices with
  over two decimals, the drop copy, market data, hanging up on a dead line, a restart of the system,
  and its speed. The full suite covers all but the last four
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000, NK225MF-202703: 65000, TOPIXF-202703: 4000, TOPIXF-202706: 3990, JGBLF-202703: 128}

with:
  - &buy {prompt: order, symbol: NK225F-202703, side: buy}
  - &sell {prompt: order, symbol: NK225F-202703, side: sell}
  - &bid {do: order, by: $other, id: $new, symbol: NK225F-202703, side: buy}
  - &offer {do: order, by: $other, id: $new, symbol: NK225F-202703, side: sell}
  - &fault {do: fix_fault, participant: $desk}
  - &slow {do: delay_acks, participant: $desk, seconds: 3}
  - &quick {do: delay_acks, participant: $desk, seconds: 0}
  - &arrive {do: wait, seconds: 3}
  - &sent {await: fix, session: $desk, way: in}

cases:
  - name: logon
    title: {en: It logs on, ja: ログオンする}
    steps:
      - {prompt: logon}
      - {ask: position, symbol: NK225F-202703, net: 0}

  - name: test-request
    title: {en: It answers a test request, ja: テスト要求に応答する}
    steps:
      - {<<: *fault, what: test_request}
      - {<<: *sent, tags: {35: 0, 112: $test}}

  - name: limit
    title: {en: "A limit order rests, and is cancelled", ja: 指値注文が板に残り、取り消される}
    steps:
      - {<<: *buy, ref: a, qty: 2, price: 64900}
      - {ask: state, ref: a, status: open, open: 2}
      - {prompt: cancel, ref: a}
      - {ask: state, ref: a, status: cancelled}

  - name: market
    title: {en: A market order takes what there is, ja: 成行注文が板にある分だけ約定する}
    steps:
      - {<<: *bid, qty: 2, price: 64990}
      - {<<: *sell, ref: a, qty: 3, price: market, tif: FAK}
      - {ask: state, ref: a, status: cancelled, filled: 2, average: 64990}
      - {ask: position, symbol: NK225F-202703}
      - {<<: *offer, qty: 2, price: 65000}
      - {<<: *offer, qty: 1, price: 65010}
      - {<<: *buy, ref: b, qty: 4, price: market, tif: FAK}
      - {ask: state, ref: b, status: cancelled, filled: 3, average: 65003.33}

  - name: fak
    title: {en: The rest of a FAK order is cancelled, ja: FAK注文の残数量が失効する}
    steps:
      - {<<: *offer, qty: 1, price: 65000}
      - {<<: *buy, ref: a, qty: 4, price: 65020, tif: FAK}
      - {ask: state, ref: a, status: cancelled, filled: 1, average: 65000}
      - {<<: *bid, qty: 2, price: 65000}
      - {<<: *sell, ref: b, qty: 5, price: 64990, tif: FAK}
      - {ask: state, ref: b, status: cancelled, filled: 2, average: 65000}

  - name: fok
    title: {en: A FOK order fills whole or not at all, ja: FOK注文が全数量約定するか失効する}
    steps:
      - {<<: *offer, qty: 2, price: 65000}
      - {<<: *buy, ref: a, qty: 3, price: 65000, tif: FOK}
      - {ask: state, ref: a, status: cancelled, filled: 0}
      - {<<: *buy, ref: b, qty: 2, price: market, tif: FOK}
      - {ask: state, ref: b, status: filled}
      - {<<: *bid, qty: 1, price: 64990}
      - {<<: *sell, ref: c, qty: 2, price: market, tif: FOK}
      - {ask: state, ref: c, status: cancelled, filled: 0}
      - {<<: *sell, ref: d, qty: 1, price: 64980, tif: FOK}
      - {ask: state, ref: d, status: filled, average: 64990}

  - name: gtc-and-gtd
    title: {en: GTC and GTD orders carry their conditions, ja: GTC注文とGTD注文に有効期間が付く}
    steps:
      - {<<: *sell, ref: a, qty: 1, price: 65200, tif: GTC}
      - {<<: *buy, ref: b, qty: 1, price: 64800, tif: GTD, until: 2026-12-25}
      - {ask: state, ref: b, status: open}
      - {prompt: amend, ref: b, qty: 2, price: 64810}
      - {ask: state, ref: b, status: open, open: 2}
      - {prompt: amend, ref: a, qty: 1, price: 65190}
      - {<<: *sell, ref: c, qty: 3, price: 65210, tif: GTD, until: 2027-01-05}
      - {<<: *buy, ref: d, qty: 2, price: 64790}

  - name: contracts
    title: {en: "Each contract keeps its month, its decimals and its position", ja: 銘柄ごとに限月、小数の値段、建玉を正しく扱う}
    steps:
      - {<<: *sell, symbol: TOPIXF-202706, ref: a, qty: 125, price: 3990.5}
      - {<<: *bid, symbol: TOPIXF-202706, qty: 112, price: 3990.5}
      - {ask: state, ref: a, status: open, filled: 112, open: 13, average: 3990.5}
      - {<<: *offer, symbol: TOPIXF-202703, qty: 11, price: 3999.5}
      - {<<: *buy, symbol: TOPIXF-202703, ref: b, qty: 11, price: 4000.5}
      - {ask: position, symbol: TOPIXF-202706, net: -112}
      - {<<: *buy, symbol: JGBLF-202703, ref: c, qty: 1, price: 128.01}
      - {prompt: amend, ref: c, qty: 1, price: 128.08}
      - {<<: *offer, symbol: JGBLF-202703, qty: 1, price: 128.08}
      - {ask: state, ref: c, status: filled, average: 128.08}
      - {<<: *sell, symbol: NK225MF-202703, ref: d, qty: 1234, price: 65005}
      - {<<: *bid, symbol: NK225MF-202703, qty: 1021, price: 65005}
      - {ask: state, ref: d, status: open, filled: 1021, open: 213}

  - name: partial-fills
    title: {en: Partial fills add up to a weighted average, ja: 一部約定を合計し、加重平均を求める}
    steps:
      - {<<: *offer, qty: 1, price: 64960}
      - {<<: *offer, qty: 3, price: 65000}
      - {<<: *buy, ref: a, qty: 8, price: 65010}
      - {ask: state, ref: a, status: open, filled: 4, open: 4, average: 64990}
      - {<<: *offer, qty: 2, price: 65010}
      - {<<: *offer, qty: 2, price: 65010}
      - {ask: state, ref: a, status: filled, filled: 8, average: 65000}
      - {<<: *bid, qty: 1, price: 65010}
      - {<<: *bid, qty: 2, price: 65000}
      - {<<: *sell, ref: b, qty: 7, price: 64990}
      - {ask: state, ref: b, status: open, filled: 3, open: 4, average: 65003.33}
      - {<<: *bid, qty: 4, price: 64990}
      - {ask: state, ref: b, status: filled, average: 64995.71}

  - name: two-orders
    title: {en: Like orders are kept apart, ja: 同じ内容の注文を区別する}
    steps:
      - {<<: *sell, ref: a, qty: 3, price: 65030}
      - {<<: *sell, ref: b, qty: 3, price: 65030}
      - {<<: *bid, qty: 2, price: 65030}
      - {ask: state, ref: b, status: open, filled: 0}
      - {prompt: cancel, ref: b}
      - {ask: state, ref: a, status: open, filled: 2, open: 1}
      - {<<: *buy, ref: c, qty: 4, price: 64970}
      - {<<: *buy, ref: d, qty: 4, price: 64970}
      - {prompt: amend, ref: c, qty: 5, price: 64970}
      - {<<: *offer, qty: 1, price: 64970}
      - {prompt: cancel, ref: c}
      - {ask: state, ref: d, status: open, filled: 1, open: 3}

  - name: replace-after-fill
    title: {en: A replacement gives the new total, ja: 約定後の訂正で新しい総数量を指定する}
    steps:
      - {<<: *buy, ref: a, qty: 5, price: 64980}
      - {<<: *offer, qty: 2, price: 64980}
      - {ask: state, ref: a, filled: 2, open: 3}
      - {prompt: amend, ref: a, qty: 6, price: 65000}
      - {ask: state, ref: a, status: open, filled: 2, open: 4}
      - {<<: *offer, qty: 2, price: 65000}
      - {ask: state, ref: a, filled: 4, open: 2, average: 64990}
      - {prompt: cancel, ref: a}
      - {<<: *sell, ref: b, qty: 7, price: 65020}
      - {<<: *bid, qty: 1, price: 65020}
      - {<<: *bid, qty: 2, price: 65010}
      - {prompt: amend, ref: b, qty: 4, price: 65000}
      - {ask: state, ref: b, status: open, filled: 3, open: 1, average: 65013.33}

  - name: replace-chain
    title: {en: Each request names the latest ClOrdID, ja: 訂正と取消に最新のClOrdIDを指定する}
    steps:
      - {<<: *sell, ref: a, qty: 4, price: 65100}
      - {prompt: amend, ref: a, qty: 3, price: 65100}
      - {ask: state, ref: a, open: 3}
      - {prompt: amend, ref: a, qty: 2, price: 65090}
      - {ask: state, ref: a, open: 2}
      - {prompt: cancel, ref: a}
      - {ask: state, ref: a, status: cancelled}

  - name: rejections
    title: {en: A rejected order is dead and is not sent again, ja: 拒否された注文を終了とし、再発注しない}
    steps:
      - {<<: *buy, ref: a, qty: 1, price: 59000, refused: outside_price_limit}
      - {ask: state, ref: a, status: rejected}
      - {do: controls, by: $desk, max_order_qty: 5}
      - {<<: *sell, ref: b, qty: 6, price: 65100, refused: max_order_qty}
      - {ask: state, ref: b, status: rejected}
      - {pause: 1}
      - {<<: *sell, ref: c, qty: 4, price: 65100}
    afterwards:
      - {do: controls, by: $desk, max_order_qty: 0}

  - name: refused-replace
    title: {en: A refused replacement leaves the order as it was, ja: 訂正が拒否された注文は元のまま残る}
    steps:
      - {<<: *buy, ref: a, qty: 2, price: 64900}
      - {prompt: amend, ref: a, qty: 4, price: 59000, refused: outside_price_limit}
      - {ask: state, ref: a, status: open, open: 2}
      - {prompt: cancel, ref: a}
      - {ask: state, ref: a, status: cancelled}
      - {<<: *sell, ref: b, qty: 5, price: 65010}
      - {<<: *bid, qty: 1, price: 65010}
      - {prompt: amend, ref: b, qty: 2, price: 71000, refused: outside_price_limit}
      - {ask: state, ref: b, status: open, filled: 1, open: 4}
      - {prompt: amend, ref: b, qty: 3, price: 65020}
      - {ask: state, ref: b, status: open, filled: 1, open: 2}

  - name: unasked-cancel
    title: {en: It hears of a cancellation that it did not ask for, ja: 要求していない取消を反映する}
    steps:
      - {<<: *buy, ref: a, qty: 2, price: 64900}
      - {<<: *sell, ref: b, qty: 3, price: 65010}
      - {<<: *bid, qty: 1, price: 65010}
      - {do: cancel_all, participant: $desk}
      - {ask: state, ref: a, status: cancelled}
      - {ask: state, ref: b, status: cancelled, filled: 1}

  - name: slow-answers
    title: {en: "It waits for a slow answer, and assumes none", ja: 遅い応答を待ち、結果を決めつけない}
    steps:
      - {<<: *sell, ref: b, qty: 3, price: 65100}
      - {<<: *buy, ref: c, qty: 4, price: 64890}
      - *slow
      - {<<: *buy, ref: a, qty: 2, price: 64900}
      - {ask: state, ref: a, status: pending}
      - {prompt: amend, ref: b, qty: 5, price: 65110}
      - {ask: state, ref: b, open: 3}
      - {prompt: cancel, ref: c}
      - {ask: state, ref: c, status: open, open: 4}
      - {pause: 16}
      - {ask: state, ref: a, status: pending}
      - {ask: state, ref: b, open: 3}
      - {ask: state, ref: c, status: open, open: 4}
      - *arrive
      - {ask: state, ref: a, status: open}
      - {ask: state, ref: b, status: open, open: 5}
      - {ask: state, ref: c, status: cancelled}
    afterwards: [*quick, *arrive]

  - name: cancel-races-fill
    title: {en: A fill overtakes a cancellation, ja: 取消より先に約定する}
    steps:
      - {<<: *buy, ref: a, qty: 2, price: 65000}
      - {<<: *buy, ref: b, qty: 3, price: 64990}
      - {<<: *sell, ref: c, qty: 1, price: 65010}
      - {<<: *sell, ref: d, qty: 5, price: 65020}
      - *slow
      - {prompt: cancel, ref: a, refused: order_not_open}
      - {prompt: cancel, ref: b}
      - {prompt: cancel, ref: c, refused: order_not_open}
      - {prompt: cancel, ref: d}
      - {<<: *offer, qty: 3, price: 64990}
      - {<<: *bid, qty: 4, price: 65020}
      - {ask: state, ref: d, status: open, filled: 3, open: 2}
      - {<<: *sell, ref: e, qty: 2, price: 65100}
      - {ask: state, ref: e, status: pending}
      - *arrive
      - {ask: state, ref: a, status: filled, filled: 2}
      - {ask: state, ref: b, status: cancelled, filled: 1}
    afterwards: [*quick, *arrive]

  - name: replace-races-fill
    title: {en: A fill overtakes a replacement, ja: 訂正より先に約定する}
    steps:
      - {<<: *sell, ref: a, qty: 6, price: 65010}
      - {<<: *buy, ref: b, qty: 3, price: 64990}
      - {<<: *buy, ref: c, qty: 7, price: 64980}
      - *slow
      - {prompt: amend, ref: c, qty: 2, price: 64980}
      - {prompt: amend, ref: a, qty: 5, price: 65020}
      - {prompt: amend, ref: b, qty: 4, price: 64980, refused: order_not_open}
      - {<<: *bid, qty: 2, price: 65010}
      - {<<: *offer, qty: 7, price: 64980}
      - {ask: state, ref: a, filled: 2, open: 4}
      - *arrive
      - {ask: state, ref: a, status: open, filled: 2, open: 3}
      - {ask: state, ref: b, status: filled, filled: 3}
      - {ask: state, ref: c, status: filled, filled: 4, open: 0}
    afterwards: [*quick, *arrive]

  - name: gap
    title: {en: It asks for what a gap has hidden, ja: 番号の欠落を検出して再送を求める}
    steps:
      - {<<: *buy, ref: a, qty: 3, price: 65000}
      - {<<: *fault, what: skip_number}
      - {<<: *sent, tags: {35: 2}}
      - {<<: *fault, what: lose_report}
      - {<<: *offer, qty: 1, price: 65000}
      - {<<: *sent, tags: {35: 2}}
      - {ask: state, ref: a, status: open, filled: 1}
      - {<<: *sell, ref: b, qty: 2, price: 65010}
      - {<<: *fault, what: lose_report}
      - {<<: *bid, qty: 2, price: 65010}
      - {ask: state, ref: b, status: filled}
      - {<<: *bid, qty: 1, price: 65020}
      - {<<: *bid, qty: 2, price: 65010}
      - {<<: *fault, what: lose_report}
      - {<<: *sell, ref: c, qty: 7, price: 65010}
      - {ask: state, ref: c, status: open, filled: 3, open: 4}

  - name: pieces
    title: {en: It reads messages that come in pieces, ja: 分割されて届くメッセージを読み取る}
    steps:
      - {<<: *offer, qty: 1, price: 65000}
      - {<<: *fault, what: split_messages}
      - {<<: *buy, ref: a, qty: 3, price: 65000}
      - {ask: state, ref: a, status: open, filled: 1, open: 2}

  - name: burst
    title: {en: It reads many messages that come at once, ja: 一度に届く多数のメッセージを読み取る}
    steps:
      - {<<: *bid, qty: 1, price: 65000, times: 60}
      - {<<: *sell, ref: a, qty: 61, price: 65000}
      - {ask: state, ref: a, status: open, filled: 60, open: 1}

  - name: resend
    title: {en: "It answers a resend request, and enters nothing twice", ja: 再送要求に応答し、二重に発注しない}
    steps:
      - {<<: *buy, ref: a, qty: 1, price: 64900}
      - {<<: *fault, what: resend_request}
      - {ask: state, ref: a, status: open}
      - {prompt: cancel, ref: a}
      - {ask: state, ref: a, status: cancelled}

  - name: report-twice
    title: {en: "A report counts once, whether it comes twice or only as a possible resend", ja: 二度届いた通知も再送の印が付いた初めての通知も一度だけ数える}
    steps:
      - {<<: *buy, ref: a, qty: 5, price: 65000}
      - {<<: *offer, qty: 2, price: 65000}
      - {<<: *fault, what: repeat_report}
      - {ask: state, ref: a, filled: 2, open: 3}
      - {<<: *fault, what: renumber_report}
      - {ask: state, ref: a, filled: 2, open: 3}
      - {<<: *fault, what: flag_report}
      - {<<: *offer, qty: 2, price: 65000}
      - {ask: state, ref: a, filled: 4, open: 1}
      - {<<: *sell, ref: b, qty: 3, price: 65010}
      - {<<: *fault, what: flag_report}
      - {<<: *bid, qty: 1, price: 65010}
      - {<<: *fault, what: repeat_report}
      - {<<: *fault, what: renumber_report}
      - {ask: state, ref: b, filled: 1, open: 2}
      - {<<: *fault, what: flag_report}
      - {prompt: cancel, ref: b}
      - {ask: state, ref: b, status: cancelled}

  - name: dropped-line
    title: {en: Its orders and its numbers outlast a dropped line, ja: 回線切断の後も注文と番号を引き継ぐ}
    steps:
      - {<<: *sell, ref: a, qty: 2, price: 65100}
      - {<<: *buy, ref: b, qty: 1, price: 65000}
      - {<<: *buy, ref: c, qty: 2, price: 65000}
      - {<<: *buy, ref: d, qty: 5, price: 65000}
      - {<<: *offer, qty: 7, price: 65000}
      - {<<: *fault, what: drop_line}
      - {prompt: logon}
      - {<<: *fault, what: repeat_fills}
      - {ask: position, symbol: NK225F-202703}
      - {ask: state, ref: a, status: open, open: 2}
      - {prompt: cancel, ref: a}
      - {ask: state, ref: a, status: cancelled}

  - name: fills-while-away
    title: {en: It fetches the fills that it missed, ja: 切断中の約定を取得する}
    steps:
      - {<<: *sell, ref: a, qty: 5, price: 65010}
      - {<<: *buy, ref: b, qty: 1, price: 64990}
      - {<<: *buy, ref: c, qty: 2, price: 64900}
      - {<<: *fault, what: drop_line}
      - {<<: *bid, qty: 1, price: 65010}
      - {<<: *bid, qty: 1, price: 65010}
      - {<<: *bid, qty: 2, price: 65010}
      - {<<: *offer, qty: 1, price: 64990}
      - {do: bust, trade: $a.2}
      - {do: cancel, by: $desk, id: $c}
      - {prompt: logon}
      - {ask: state, ref: a, status: open, filled: 3, open: 1}
      - {ask: state, ref: b, status: filled}
      - {ask: state, ref: c, status: cancelled}

  - name: unanswered-order
    title: {en: An order that a dropped line left unanswered is not entered again, ja: 応答前に切断された注文を再発注しない}
    steps:
      - {<<: *sell, ref: b, qty: 3, price: 65100}
      - {<<: *sell, ref: c, qty: 1, price: 65110}
      - *slow
      - {<<: *buy, ref: a, qty: 2, price: 64900}
      - {prompt: amend, ref: b, qty: 4, price: 65090}
      - {prompt: cancel, ref: c}
      - {<<: *fault, what: drop_line}
      - *arrive
      - *quick
      - {prompt: logon}
      - {ask: state, ref: a, status: open, open: 2}
      - {ask: state, ref: b, status: open, open: 4}
      - {prompt: cancel, ref: b}
    afterwards: [*quick, *arrive]

  - name: bust
    title: {en: A cancelled trade comes off the order and the position, ja: 取り消された約定を注文と建玉から除く}
    steps:
      - {<<: *offer, qty: 2, price: 64970}
      - {<<: *offer, qty: 2, price: 64980}
      - {<<: *offer, qty: 2, price: 65000}
      - {<<: *buy, ref: a, qty: 9, price: 65000}
      - {do: bust, trade: $a.2}
      - {<<: *fault, what: renumber_report}
      - {ask: state, ref: a, status: open, filled: 4, open: 3, average: 64985}
      - {ask: position, symbol: NK225F-202703}
      - {<<: *offer, qty: 1, price: 65000}
      - {prompt: cancel, ref: a}
      - {do: bust, trade: $a.1}
      - {ask: state, ref: a, status: cancelled, filled: 3, average: 65000}
      - {<<: *sell, ref: b, qty: 6, price: 65030}
      - {<<: *bid, qty: 1, price: 65030}
      - {<<: *bid, qty: 2, price: 65030}
      - {prompt: amend, ref: b, qty: 6, price: 65020}
      - {<<: *bid, qty: 3, price: 65020}
      - {ask: state, ref: b, status: filled}
      - {do: bust, trade: $b.2}
      - {ask: state, ref: b, status: cancelled, filled: 4, average: 65022.5}
      - {do: bust, trade: $b.3}
      - {do: bust, trade: $b.1}
      - {ask: state, ref: b, status: cancelled, filled: 0}

  - name: halt
    title: {en: An order waits through a halt, ja: 取引の一時中断をまたいで注文が残る}
    steps:
      - {<<: *offer, symbol: NK225MF-202703, qty: 1, price: 65000}
      - {<<: *offer, symbol: NK225MF-202703, qty: 3, price: 65600}
      - {<<: *buy, symbol: NK225MF-202703, ref: a, qty: 4, price: 65600}
      - {await: halted, cause: dcb}
      - {ask: state, ref: a, status: open, filled: 1, open: 3}
      - {do: wait, seconds: 90}
      - {ask: state, ref: a, status: filled, average: 65450}
    afterwards:
      - {do: wait, seconds: 90}

  - name: lapse
    title: {en: "A GFD order lapses at the close, and others last", ja: GFD注文は引けで失効し、他の注文は残る}
    steps:
      - {<<: *buy, ref: a, qty: 3, price: 65000}
      - {<<: *offer, qty: 1, price: 65000}
      - {<<: *buy, ref: b, qty: 1, price: 64500, tif: GTC}
      - {<<: *sell, ref: c, qty: 2, price: 65400}
      - {<<: *sell, ref: d, qty: 1, price: 65410, tif: GTD, until: 2026-12-21}
      - {<<: *sell, ref: e, qty: 4, price: 65420, tif: GTD, until: 2026-12-22}
      - {do: clock, to: "15:46"}
      - {ask: state, ref: d, status: cancelled}
      - {ask: state, ref: e, status: open}
      - {ask: state, ref: a, status: cancelled, filled: 1}
      - {ask: state, ref: b, status: open}
    afterwards:
      - {do: clock, to: "17:01"}

  - name: auction
    title: {en: An auction fills at its own price, ja: 板寄せの値段で約定する}
    steps:
      - {do: clock, to: "08:30"}
      - {<<: *buy, ref: a, qty: 2, price: 65100}
      - {<<: *offer, qty: 5, price: 65020}
      - {<<: *sell, ref: b, qty: 1, price: market, tif: FAK}
      - {ask: state, ref: a, status: open, filled: 0}
      - {ask: state, ref: b, status: open, filled: 0}
      - {do: clock, to: "08:46"}
      - {ask: state, ref: a, status: filled, average: 65020}
      - {ask: state, ref: b, status: filled, average: 65020}
    afterwards:
      - {do: clock, to: "09:00"}

  - name: refused-cancel
    title: {en: An order whose cancellation is refused lives on, ja: 取消が拒否された注文は有効なまま残る}
    steps:
      - {do: clock, to: "08:44:10"}
      - {<<: *sell, ref: a, qty: 3, price: 65020}
      - {prompt: cancel, ref: a, refused: non_cancel_period}
      - {ask: state, ref: a, status: open, open: 3}
      - {<<: *buy, ref: b, qty: 2, price: 64900}
      - {prompt: cancel, ref: b, refused: non_cancel_period}
      - {ask: state, ref: b, status: open, open: 2}
      - {<<: *bid, qty: 1, price: 65020}
      - {do: clock, to: "08:46"}
      - {ask: state, ref: a, status: open, filled: 1}
      - {prompt: cancel, ref: a}
      - {ask: state, ref: a, status: cancelled, filled: 1}
    afterwards:
      - {do: clock, to: "09:00"}

  - name: logout
    title: {en: "It logs out, and on again where it left off", ja: ログアウトし、続きの番号で再びログオンする}
    steps:
      - {<<: *buy, ref: a, qty: 1, price: 65000, tif: GTC}
      - {<<: *sell, ref: b, qty: 3, price: 65010}
      - {prompt: logout}
      - {<<: *offer, qty: 1, price: 65000}
      - {<<: *bid, qty: 2, price: 65010}
      - {prompt: logon}
      - {ask: state, ref: a, status: filled}
      - {prompt: cancel, ref: b}
      - {ask: state, ref: b, status: cancelled, filled: 2}
