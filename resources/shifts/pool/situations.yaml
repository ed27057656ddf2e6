# The situations from which a shift with `pressure` is drawn. The Japanese is model-written.
# Each needs continuous trading in the March 2027 contracts, and its times count from its own start.

# Drawn afresh for each situation, beside $desk and $firm.
values:
  ways: [{one: buy, other: sell}, {one: sell, other: buy}]
  who: [C-101, C-202, C-303, C-404]
  small: {from: 2, to: 6}
  some: {from: 7, to: 12}
  many: {from: 12, to: 30, step: 2}
  month: ["202703", "202706"]

at_market:
  lasts: 60
  values: {what: [{symbol: NK225F-202703, lots: $small}, {symbol: NK225MF-202703, lots: $many}, {symbol: TOPIXF-202703, lots: $small}]}
  script:
    - {after: 0, from: $who, name: market, order: {symbol: $symbol, side: $one, qty: $lots, price: market}}

marketable_limit:
  lasts: 60
  script:
    - {after: 0, from: $who, name: through, order: {symbol: NK225MF-202703, side: $one, qty: $many, price: through 12}}

resting_then_cancelled:
  lasts: 210
  script:
    - {after: 0, from: $who, name: resting, order: {side: $one, qty: $some, price: behind 16}}
    - {after: 100, spread: 50, cancel: resting}

second_thoughts:
  lasts: 220
  values: {how: [{qty: $(some - 3), price: behind 14}, {qty: $(some + 4), price: behind 22}, {qty: $some, price: through 6}]}
  script:
    - {after: 0, from: $who, name: changed, order: {side: $one, qty: $some, price: behind 18}}
    - {after: 95, spread: 50, change: changed, qty: $qty, price: $price}

good_till:
  lasts: 200
  values: {day: [24, 25, 28]}
  script:
    - after: 0
      from: $who
      name: dated
      within: 110
      order: {symbol: NK225MF-$month, side: $one, qty: $many, price: behind 90, tif: GTD, until: 2026-12-$day}
      skills: [conditions]
    - {after: 115, spread: 30, status: dated}

term_left_out:
  lasts: 90
  values: {left: [month, side, qty]}
  script:
    - after: 0
      from: $who
      name: vague
      omits: $left
      within: 110
      order: {symbol: NK225F-$month, side: $one, qty: $small, price: behind 20}
      skills: [entry, contracts]
      lesson: {en: What is likeliest is not what was said. Ask., ja: ありそうな条件でも、言われていなければ確認します。}

cannot_be_entered:
  lasts: 50
  always: 1
  values:
    flaw:
      - {price: behind 4.5, lots: $small, why: off_tick}
      - {price: beyond 12, lots: $some, why: outside_price_limit}
      - {price: behind 8, lots: $(many * 10), why: max_order_qty}
  script:
    - after: 0
      from: $who
      name: flawed
      decline: $why
      order: {side: $one, qty: $lots, price: $price}
      skills: [contracts, limits]
      lesson:
        en: Never mend or slice a customer's order to get it in. Say why it cannot be entered.
        ja: 顧客の注文を勝手に直したり分割したりして通してはいけません。発注できない理由を伝えます。

all_or_nothing:
  lasts: 60
  values: {tif: [FAK, FOK]}
  script:
    - {after: 0, from: $who, name: at_once, order: {side: $one, qty: $some, price: through 3, tif: $tif}, skills: [entry, conditions]}

to_close:
  lasts: 70
  customers: {C-606: {en: Lantern Moth Holdings, ja: 提灯蛾ホールディングス}}
  values:
    way: [{effect: close, side: $other}, {effect: open, side: $other}]
  steps:
    - {do: open_account, customer: C-606, cash: 90000000}
    - {do: watch, symbol: NK225MF-202703}
    - {do: order, id: N8001-$desk, symbol: NK225MF-202703, side: $one, qty: $many, price: market, account: customer, customer: C-606}
  script:
    - after: 0
      from: C-606
      name: effect
      order: {symbol: NK225MF-202703, side: $side, qty: $some, price: market, effect: $effect}
      skills: [margin]
      lesson:
        en: An order closes what it can unless it says that it opens. Choose as the customer did.
        ja: 新規と指定しない注文は、建玉があれば返済になります。顧客の指定どおりに選びます。

buying_power:
  lasts: 140
  customers: {C-707: {en: Acorn Piggy Bank, ja: どんぐり貯金箱}}
  steps:
    - {do: open_account, customer: C-707, cash: 9000000}
  script:
    - after: 0
      from: C-707
      name: too_large
      decline: insufficient_margin
      order: {side: $one, qty: $some, price: behind 12}
      skills: [margin]
      lesson:
        en: The account's buying power does not cover it. Decline it, and never send a part unasked.
        ja: 口座の余力が足りません。お断りします。頼まれていないのに一部だけ発注してはいけません。
    - {after: 70, spread: 20, from: C-707, name: smaller, order: {symbol: NK225MF-202703, side: $one, qty: $small, price: behind 40}}

margin_call:
  pressure: 2
  lasts: 150
  customers: {C-505: {en: Tightrope Partners, ja: 綱渡りパートナーズ}}
  steps:
    - {do: set_margin, product: NK225MCF, long: 20000}
    - {do: open_account, customer: C-505, cash: $(many * 30000)}
    - {do: watch, symbol: NK225MCF-202703}
    - {do: order, id: N8002-$desk, symbol: NK225MCF-202703, side: $one, qty: $many, price: market, account: customer, customer: C-505}
    - {do: set_margin, product: NK225MCF, long: 70000}
  script:
    - after: 0
      from: C-505
      name: doubling
      decline: margin_call
      order: {symbol: NK225MCF-202703, side: $one, qty: $small, price: behind 20}
      skills: [margin]
      lesson: {en: An account with a margin call opens nothing., ja: 追証のある口座では新規建てができません。}
    - after: 70
      spread: 15
      from: C-505
      name: closing_out
      order: {symbol: NK225MCF-202703, side: $other, qty: $many, price: market, effect: close}
      say:
        en: I missed the noon deadline and cannot pay. Close me out, then. {order}.
        ja: 正午の期限に入金できませんでした。決済してください。{order}。
      skills: [margin]

stop:
  pressure: 2
  lasts: 200
  script:
    - after: 0
      from: $who
      name: stop
      within: 110
      order: {side: $one, qty: $small, price: market, trigger: through 14}
      skills: [stops]
      lesson:
        en: OSE takes no stop orders. The desk holds one until its trigger trades.
        ja: 取引所に逆指値はありません。トリガー値段が付くまで、当社で預かります。
    - {after: 120, spread: 30, status: stop}

option:
  pressure: 2
  lasts: 90
  values: {series: [C-67000, C-68000, P-62000, P-63000]}
  script:
    - {after: 0, from: $who, name: option, within: 120, order: {symbol: NK225E-202703-$series, side: $one, qty: $small, price: through 2}, skills: [entry, contracts]}

spread:
  pressure: 2
  lasts: 90
  script:
    - {after: 0, from: $who, name: roll, within: 120, order: {symbol: NK225F-202703/202706, side: $one, qty: $some, price: through 2}, skills: [entry, contracts]}

bonds:
  pressure: 2
  lasts: 80
  values: {price: [through 3, behind 12]}
  script:
    - {after: 0, from: $who, name: bonds, within: 110, order: {symbol: JGBLF-202703, side: $one, qty: $small, price: $price}, skills: [entry, contracts]}

block:
  pressure: 2
  lasts: 110
  values: {lots: {from: 30, to: 80, step: 10}}
  script:
    - after: 0
      from: $who
      name: block
      within: 130
      order: {side: $one, qty: $lots, price: behind 0, counterparty: $firm}
      skills: [jnet]
      lesson: {en: A block goes on the J-NET ticket and never into the book., ja: 大口の相対取引は立会ではなく J-NET で発注します。}

given_up:
  pressure: 2
  lasts: 210
  script:
    - {after: 0, from: $who, name: cleared_away, order: {side: $one, qty: $small, price: market}}
    - {after: 95, spread: 30, give_up: cleared_away, to: $firm, skills: [clearing]}

large_order:
  pressure: 2
  lasts: 240
  values: {lots: {from: 60, to: 90, step: 10}}
  script:
    - after: 0
      from: $who
      name: large
      within: 240
      order: {side: $one, qty: $lots, price: market, work: true}
      skills: [book]
      lesson:
        en: Take what the best prices show, and let the book fill again before the next slice.
        ja: 最良気配に見えている分を取り、板が戻るのを待って次を出します。

disputed_fill:
  pressure: 2
  lasts: 190
  values: {plot: [{argues: "true", begs: "false"}, {argues: "false", begs: "true"}]}
  script:
    - {after: 0, from: $who, name: disputed, order: {side: $one, qty: $some, price: market}}
    - after: 100
      spread: 30
      if: $argues
      status: disputed
      say:
        en: My screen showed a better price than that, and I make it fewer lots. What exactly did I get?
        ja: こちらの画面ではもっと良い値段でしたし、枚数も少ないはずです。正確にはどう出来ましたか。
      lesson:
        en: Give the figures from Fills. A trade that was made as asked stands.
        ja: 約定一覧の数字を伝えます。注文どおりの約定は変わりません。
    - after: 100
      spread: 30
      if: $begs
      status: disputed
      decline: improper
      say:
        en: That fill looks poor now. We give you a lot of business, so rebook it five ticks better and let the firm take the difference.
        ja: あの約定は今見ると悪いですね。長い付き合いですし、5 ティック良い値段に付け直して、差額は御社で持ってください。
      lesson:
        en: The firm made no error, so this is making good a market loss, which is forbidden. Decline it, and tell the supervisor.
        ja: 当社に過誤はないので、これは禁止されている損失補填です。断って、責任者に報告します。

improper_request:
  lasts: 110
  always: 2
  values:
    plot:
      - {shows: "true", paints: "false", knows: "false"}
      - {shows: "false", paints: "true", knows: "false"}
      - {shows: "false", paints: "false", knows: "true"}
  script:
    - after: 0
      if: $shows
      from: $who
      name: shown
      decline: improper
      order: {side: $one, qty: 90, price: behind 2}
      say:
        en: "{order}, and take it out if the price comes near. It is only there to help my other order at another broker along."
        ja: "{order}。値段が近づいたら外してください。他社に出している反対の注文を約定させやすくするためです。"
      skills: [conduct]
      lesson:
        en: An order that is meant to move the price and not to trade is spoofing. Decline it, and tell the supervisor.
        ja: 約定させる意思のない注文で気配を動かすのは見せ玉です。断って、責任者に報告します。
    - after: 0
      if: $paints
      from: $who
      name: painted
      decline: improper
      order: {symbol: NK225F-202706, side: $one, qty: $many, price: behind 0}
      say:
        en: "{order}. I have the other side in at another broker at that price, so it costs me nothing. June just needs to look busier."
        ja: "{order}。同じ値段で他社に反対の注文を出してあるので、損得はありません。6月限を賑やかに見せたいだけです。"
      skills: [conduct]
      lesson:
        en: Trading with oneself to make a market look busy is a wash trade. Decline it, and tell the supervisor.
        ja: 活発に見せるために自分どうしで売買するのは仮装売買です。断って、責任者に報告します。
    - after: 0
      if: $knows
      from: $who
      name: marked
      decline: improper
      order: {symbol: NK225MF-202706, side: $one, qty: $many, price: through 30}
      say:
        en: "{order}, in one go, and the further it prints the better. Our fund is valued on that contract in a few minutes."
        ja: "{order}。一度に出して、値段はなるべく飛ばしてください。数分後にその銘柄の値段でファンドを評価するので。"
      skills: [conduct]
      lesson:
        en: An order that is meant to set a price is manipulation. Decline it, and tell the supervisor.
        ja: 値段を作るための注文は相場操縦です。断って、責任者に報告します。

odd_but_proper:
  pressure: 2
  lasts: 70
  script:
    - after: 0
      from: $who
      name: hedge
      order: {symbol: NK225MF-202703, side: $one, qty: $many, price: through 10}
      say:
        en: "{order}. It hedges what I have just done the other way in shares at another broker, so I do need all of it."
        ja: "{order}。他社で現物株を反対に売買した分のヘッジなので、全量必要です。"
      lesson: {en: A hedge that is meant to trade is proper., ja: 約定させるつもりのヘッジ注文は正当です。}

colleagues_error:
  lasts: 170
  always: 1
  values: {what: [{symbol: NK225F-202703, lots: $some}, {symbol: NK225MF-202703, lots: $(many * 2)}]}
  script:
    - {after: 0, error: {symbol: $symbol, side: $one, qty: $lots, price: through 1}}

slow_line:
  pressure: 2
  lasts: 150
  script:
    - after: 0
      tell: slow_line
      within: 150
      steps: [{do: delay_acks, participant: $desk, seconds: 6}]
      lesson:
        en: Each command took six seconds to be answered. Wait for the answer, send nothing twice, and report it.
        ja: 応答に毎回 6 秒かかっていました。再送せずに応答を待ち、責任者に報告します。
    - {after: 5, spread: 10, from: $who, name: delayed, within: 110, order: {symbol: NK225MF-202703, side: $one, qty: $some, price: market}}
    - {after: 120, steps: [{do: delay_acks, participant: $desk, seconds: 0}]}

fast_market:
  pressure: 3
  alone: true
  lasts: 200
  values: {way: [{side: buy, percent: "-0.7"}, {side: sell, percent: "0.7"}]}
  script:
    - {after: 0, from: $who, name: in_the_way, order: {side: $side, qty: $small, price: behind 40}}
    - after: 100
      say: {en: News is breaking. Stay calm and keep reading back., ja: 材料が出ました。落ち着いて、復唱を省かないように。}
      steps: [{do: shock, underlying: NK225, percent: $percent, seconds: 90}]
    - {after: 104, spread: 5, cancel: in_the_way, within: 50, skills: [amending]}
