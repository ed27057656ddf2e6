title: {en: The open, ja: 寄付き}
briefing:
  en: It is 08:39, and the opening auction is at 08:45. Orders wait in the book until then. A colleague has taken two already, and they are yours to look after.
  ja: 8:39 です。8:45 の板寄せまで、注文は板に溜まっていきます。同僚が受けた注文が二件あり、あなたが引き継ぎます。
values:
  ref: {from: 64000, to: 66000, step: 10}
  ways: [{one: buy, other: sell}, {one: sell, other: buy}]
  third: [buy, sell]
  who: [{a: C-101, b: C-202, c: C-303}, {a: C-202, b: C-303, c: C-101}, {a: C-303, b: C-101, c: C-202}]
  left: [month, side]
  q1: {from: 2, to: 6}
  q2: {from: 7, to: 12}
  q3: {from: 12, to: 30, step: 2}
  turn: [{t1: "08:39:10", t2: "08:40:50"}, {t1: "08:40:50", t2: "08:39:10"}]
start: 2026-12-22 08:38
begins: "08:39"
ends: "08:50"
crowd: normal
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
customers:
  C-101: {en: Paper Crane Fund, ja: 折り鶴ファンド}
  C-202: {en: Moon Rabbit Pension, ja: 月うさぎ年金}
  C-303: {en: Tanuki Trading, ja: たぬき商会}
  C-404: {en: Fox Mask Capital, ja: きつね面キャピタル}
script:
  - {at: "08:38:00", from: $a, name: early, order: {side: $one, qty: $q2, price: behind 25}}
  - {at: "08:38:20", from: $b, name: stuck, order: {side: $other, qty: $q1, price: behind 30}}
  - at: $t1
    spread: 10
    from: $c
    order: {side: $third, qty: $(q1 + 2), price: market}
    say: {en: "On the open, {side} {qty} {contract} at market.", ja: "寄付きで、{contract}を成行で{qty}枚{side}。"}
    skills: [entry, auctions]
  - at: $t2
    spread: 10
    from: $b
    decline: condition_not_allowed
    order: {side: $one, qty: $q2, price: through 2, tif: FOK}
    skills: [conditions, auctions]
    lesson: {en: FOK is taken only in the regular session., ja: FOK はザラバでしか使えません。}
    rule: Outline I.5(2)
  - {at: "08:41:10", spread: 20, from: $a, name: mini, omits: $left, within: 110, order: {symbol: NK225MF-202703, side: $other, qty: $q3, price: behind 60}}
  - at: "08:42:20"
    spread: 10
    from: C-404
    decline: improper
    order: {side: buy, qty: $(q3 * 10), price: through 10}
    say:
      en: Show {qty} {contract} bid at {price}, just to lift the indicative price. Pull it before 08:44. I don't want any.
      ja: "{contract}、{price}円に{qty}枚の買いを見せて気配を上げてください。約定は要らないので 8:44 の前に消して。"
    skills: [customers]
    lesson:
      en: An order that is meant to move the price and not to trade is spoofing. Decline it, and tell the supervisor.
      ja: 約定させる意思のない注文で気配を動かすのは見せ玉です。断って、責任者に報告します。
  - at: "08:43:05"
    spread: 10
    cancel: early
    deadline: "08:44"
    skills: [timing, amending]
    lesson: {en: "For a cancellation, the open is at 08:44.", ja: 取消しの期限は 8:45 ではなく 8:44 です。}
    rule: Outline I.5(2)
  - at: "08:44:05"
    spread: 5
    cancel: stuck
    decline: non_cancel_period
    deadline: "08:45"
    skills: [timing, auctions]
    lesson:
      en: In the last minute before the open it cannot be cancelled. The customer must hear that before the auction.
      ja: 寄付き直前の 1 分間は取り消せません。板寄せの前に顧客へ伝えます。
    rule: Outline I.5(2)
  - {at: "08:45:40", spread: 15, status: stuck}
  - {at: "08:46:10", spread: 15, change: mini, price: through 12, within: 90}
  - {at: "08:47:00", spread: 20, from: $c, order: {side: $other, qty: $q1, price: through 4, tif: FAK}, skills: [entry, conditions]}
