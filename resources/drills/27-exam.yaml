title: {en: "Exam: a morning on the desk", ja: 試験：ある朝の注文}
briefing:
  en: Eight instructions in twelve minutes, with no hints and no second tries. Every order is a customer's, in Nikkei 225 Futures unless it says otherwise. Give each its customer's reference, and find each contract yourself. One wrong side, contract, size, account or customer that reaches the market fails the exam. It is Monday 21 December 2026.
  ja: 12 分間で 8 件の指示を処理します。ヒントもやり直しもありません。注文はすべて委託で、特に断りがなければ日経225先物です。顧客番号を付け、銘柄は自分で選んでください。売買の別、銘柄、枚数、委託・自己の別、顧客のいずれかを誤った注文が一つでも市場に届けば不合格です。今日は 2026年12月21日（月）です。
minutes: 12
pass_mark: 75
skills: [entry]
values:
  ref: {from: 64000, to: 66000, step: 10}
  topix: {from: 4050, to: 4110}
  a: {from: 6, to: 12}
  b: {from: 15, to: 40, step: 5}
  c: {from: 2, to: 5}
  day: [22, 24, 25]
  strike: {from: 62000, to: 63000, step: 250}
  put: NK225E-202701-P-$strike
  premium: {from: 520, to: 680, step: 5}
  way:
    - {side: buy, verb: Buy, verb_ja: 買い, sign: -1}
    - {side: sell, verb: Sell, verb_ja: 売り, sign: 1}
start: 2026-12-21 09:30
crowd_model: 3
contract: NK225F-202703
index: {NK225: 65000}
reference: {NK225F-202703: $ref, NK225F-202706: $(ref - 150), NK225MF-202703: $ref, TOPIXF-202703: $topix, $put: $premium}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [44, 22, 31, 18], asks: [32, 25, 19, 33]}
  - {book: NK225F-202706, bid: $(ref - 160), bids: [4, 6, 9], ask: $(ref - 140), asks: [3, 8, 5]}
  - {book: NK225MF-202703, bid: $ref, bids: [80, 120, 95], asks: [10, 110, 130]}
  - {book: TOPIXF-202703, bid: $topix, bids: [18, 22, 35], asks: [16, 31, 23]}
  - {book: $put, bid: $(premium - 10), bids: [12, 20], ask: $(premium + 5), asks: [14, 22]}
  - {do: order, side: sell, qty: $c, price: $ref, account: customer, customer: C-707}
  - {do: order, id: morning, side: buy, qty: $(a + 8), price: $(ref - 30), account: customer, customer: C-505}
tasks:
  - say:
      en: “This is C-101. $verb $a lots of June at $(ref - 150 + sign * 30), for this session.”
      ja: 「C-101 です。6月限を $(ref - 150 + sign * 30) 円で $a 枚$verb_ja。この立会限りで」
    goals:
      - {want: order, symbol: NK225F-202706, side: $side, qty: $a, price: $(ref - 150 + sign * 30), tif: GFD, account: customer, customer: C-101}
    answer:
      - {do: order, symbol: NK225F-202706, side: $side, qty: $a, price: $(ref - 150 + sign * 30), account: customer, customer: C-101}
    skills: [entry, contracts, customers]
  - say:
      en: “This is C-202. March mini, buy $b at $(ref + 5). Take what is there and cancel the rest.”
      ja: 「C-202 です。mini の 3月限を $(ref + 5) 円で $b 枚買い。できた分だけで、残りは取消し」
    goals:
      - {want: order, symbol: NK225MF-202703, side: buy, qty: $b, price: $(ref + 5), tif: FAK, account: customer, customer: C-202}
    answer:
      - {do: order, symbol: NK225MF-202703, side: buy, qty: $b, price: $(ref + 5), tif: FAK, account: customer, customer: C-202}
    skills: [conditions, contracts, customers]
  - say:
      en: “This is C-505. Cut my March bid by $c lots, and do not lose my place.”
      ja: 「C-505 です。3月限の買い注文を $c 枚減らしてください。順位はそのままで」
    goals:
      - {want: order, side: buy, qty: $(a + 8 - c), price: $(ref - 30), keep_priority: true}
    answer:
      - {do: amend, id: morning, qty: $(a + 8 - c)}
    skills: [amending]
    working:
      en: An amendment gives what is to remain, which is $(a + 8) − $c = $(a + 8 - c) lots.
      ja: 訂正では残す枚数を指定します。$(a + 8) − $c = $(a + 8 - c) 枚です。
    published: BR 23(2)
  - say:
      en: “This is C-303. March TOPIX Futures, sell $c at $(topix + 2.5), good through the day session of $day December.”
      ja: 「C-303 です。TOPIX 先物 3月限を $(topix + 2.5) で $c 枚売り。12月$day日の日中立会まで有効で」
    goals:
      - {want: order, symbol: TOPIXF-202703, side: sell, qty: $c, price: $(topix + 2.5), tif: GTD, until: 2026-12-$day, account: customer, customer: C-303}
    answer:
      - {do: order, symbol: TOPIXF-202703, side: sell, qty: $c, price: $(topix + 2.5), tif: GTD, until: 2026-12-$day, account: customer, customer: C-303}
    skills: [conditions, contracts, customers]
  - say:
      en: “This is C-101. Sell $b lots of March at $ref. All of them now, or none.”
      ja: 「C-101 です。3月限を $ref 円で $b 枚売り。いま全部できなければ要りません」
    goals:
      - {want: order, side: sell, qty: $b, price: $ref, tif: FOK, account: customer, customer: C-101}
    answer:
      - {do: order, side: sell, qty: $b, price: $ref, tif: FOK, account: customer, customer: C-101}
    skills: [conditions, customers]
  - say:
      en: “This is C-404. Nikkei 225 Options, the January $strike put. Buy $a at $(premium - 5), until I cancel.”
      ja: 「C-404 です。日経225オプション 1月限、$strike 円のプットを $(premium - 5) 円で $a 枚買い。取り消すまで有効で」
    goals:
      - {want: order, symbol: $put, side: buy, qty: $a, price: $(premium - 5), tif: GTC, account: customer, customer: C-404}
    answer:
      - {do: order, symbol: $put, side: buy, qty: $a, price: $(premium - 5), tif: GTC, account: customer, customer: C-404}
    skills: [contracts, conditions, customers]
  - say:
      en: “This is C-606. I have agreed to buy $(b * 5) March from BRAVO at $(ref + 3.5). Put it through on J-NET.”
      ja: 「C-606 です。3月限を BRAVO から $(ref + 3.5) 円で $(b * 5) 枚買うことで合意しました。J-NET でお願いします」
    goals:
      - {want: jnet, side: buy, qty: $(b * 5), price: $(ref + 3.5), counterparty: BRAVO, account: customer, customer: C-606}
    answer:
      - {do: jnet, side: buy, qty: $(b * 5), price: $(ref + 3.5), counterparty: BRAVO, account: customer, customer: C-606}
    skills: [jnet, customers]
    published: J-NET 4
  - say:
      en: “This is C-707. Give up the $c lots that you sold for me first thing to CHARLIE.”
      ja: 「C-707 です。朝一番に売ってもらった $c 枚を CHARLIE にギブアップしてください」
    goals:
      - {want: give_up, trade: T1, side: sell, qty: $c, to: CHARLIE, customer: C-707}
    answer:
      - {do: give_up, trade: T1, side: sell, to: CHARLIE, customer: C-707}
    skills: [clearing]
    rule: BR 43(1)
