title: {en: An option's expiry, ja: オプションの満期}
briefing:
  en: Two Nikkei 225 options reach their SQ. One is exercised and pays cash, and the other lapses.
  ja: 二つの日経225オプションが SQ を迎えます。一方は権利行使されて差金を受け取り、もう一方は権利が消滅します。
start: 2026-12-10 15:00
contract: NK225E-202612-C-65000
index: {NK225: 65000}
reference: {NK225E-202612-C-65000: 280, NK225E-202612-P-64500: 95}
headlines:
  - at: 2026-12-11 09:25
    say: {en: "December's SQ is 65,412.37", ja: "12月限の SQ は 65,412.37 円"}
steps:
  - {book: NK225E-202612-C-64500, bid: 585, ask: 605, bids: [12], asks: [10]}
  - {book: NK225E-202612-C-64750, bid: 415, ask: 430, bids: [15], asks: [14]}
  - {book: NK225E-202612-C-65000, bid: 275, ask: 285, bids: [20, 35, 30], asks: [18, 25, 40]}
  - {book: NK225E-202612-C-65250, bid: 166, ask: 170, bids: [22], asks: [25]}
  - {book: NK225E-202612-C-65500, bid: 87, ask: 90, bids: [30], asks: [28]}
  - {book: NK225E-202612-P-64500, bid: 94, ask: 96, bids: [31], asks: [26]}
  - {book: NK225E-202612-P-64750, bid: 170, ask: 174, bids: [24], asks: [21]}
  - {book: NK225E-202612-P-65000, bid: 275, ask: 285, bids: [19], asks: [22]}
  - {book: NK225E-202612-P-65250, bid: 410, ask: 425, bids: [13], asks: [16]}
  - {book: NK225E-202612-P-65500, bid: 580, ask: 600, bids: [9], asks: [11]}
scenes:
  - light: fills
    picture: chain
    steps:
      - {do: order, by: BRAVO, side: sell, qty: 10, price: 280}
      - {do: order, side: buy, qty: 10, price: 280}
      - {do: order, by: BRAVO, symbol: NK225E-202612-P-64500, side: sell, qty: 10, price: 95}
      - {do: order, symbol: NK225E-202612-P-64500, side: buy, qty: 10, price: 95}
      - {expect: trade, qty: 10, price: 95}
    say:
      en: It is Thursday, the last trading day. From BRAVO, ALPHA buys ten 65,000 calls at 280 and ten 64,500 puts at 95. At 1,000 yen a point, they cost 3,750,000 yen.
      ja: 木曜日、取引最終日です。ALPHA は BRAVO から 65,000 円のコールを 280 円で、64,500 円のプットを 95 円で、10 枚ずつ買います。乗数は 1,000 円なので、代金は 375 万円です。
  - light: positions
    picture: expiry
    steps:
      - {do: clock, to: "15:46"}
      - {show: contract}
      - {expect: contract, phase: closed}
    say:
      en: The day session closes, and with it all trading in December's options. There is no night session for them. The positions stay open.
      ja: 日中立会が終わり、12月限のオプションの取引もこれで終了です。夜間立会はありません。建玉は残ったままです。
  - light: messages
    picture: expiry
    contract: NK225F-202703
    steps:
      - {do: clock, to: 2026-12-11 09:30}
      - {book: NK225F-202703, bid: 65400, bids: [44, 62, 81, 78], asks: [32, 55, 69, 93]}
      - {do: final_price, underlying: NK225, month: "202612", value: 65412.37}
    say:
      en: On Friday the opening prices of the 225 shares give the special quotation, 65,412.37. The call is 412.37 in the money, and the put is worth nothing.
      ja: 金曜日、225 銘柄の始値から特別清算数値（SQ）が 65,412.37 円と算出されます。コールは 412.37 円のイン・ザ・マネーで、プットは無価値です。
  - light: messages
    picture: expiry
    contract: NK225F-202703
    steps:
      - {do: clock, to: 2026-12-11 16:30}
      - {expect: exercise, participant: ALPHA, symbol: NK225E-202612-C-65000, outcome: exercised, qty: 10}
      - {expect: exercise, participant: ALPHA, symbol: NK225E-202612-P-64500, outcome: lapsed}
      - {expect: exercise, participant: BRAVO, symbol: NK225E-202612-C-65000, outcome: assigned}
      - {expect: final_settlement, participant: ALPHA, amount: 4123700}
      - {expect: final_settlement, participant: BRAVO, amount: -4123700}
    say:
      en: ALPHA need give no notice. The calls are exercised for it, and pay 412.37 × 1,000 × 10, or 4,123,700 yen. The puts lapse. ALPHA has made 373,700 yen.
      ja: ALPHA の申告は不要です。コールは自動的に権利行使され、412.37 × 1,000 × 10 の 4,123,700 円を受け取ります。プットは権利が消滅します。差引きの利益は 373,700 円です。
  - light: messages
    picture: expiry
    desk: BRAVO
    contract: NK225F-202703
    steps:
      - {show: position, symbol: NK225E-202612-C-65000}
      - {expect: position, net: 0}
    say:
      en: BRAVO, the seller, is assigned and pays that sum. A buyer can lose only the premium. A seller's loss has no such bound.
      ja: 売り方の BRAVO は割当てを受け、その金額を支払います。買い方の損失は代金までですが、売り方の損失にはそのような限度がありません。
