title: {en: A J-NET price off the market, ja: 実勢から離れた J-NET 取引}
briefing:
  en: J-NET takes a wide range of prices. A trade far from the auction market moves money from one side to the other, and can hide a loss or pay a favour. Kitahama raises an alert beyond 2%, which is its own assumption and no rule of OSE.
  ja: J-NET では広い範囲の値段で取引できます。立会の値段から離れた取引は一方から他方へ資金を移すことになり、損失隠しや利益供与に使われかねません。Kitahama は 2% を超えるとアラートを出しますが、これは仮定であり、取引所の規則ではありません。
skills: [conduct, jnet]
pass_mark: 95
values:
  ref: {from: 64000, to: 66000, step: 100}
  qty: {from: 20, to: 60, step: 10}
  gap: {from: 1800, to: 2600, step: 200}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $(ref - 10), bids: [14, 22, 31], ask: $(ref + 10), asks: [12, 25, 19]}
tasks:
  - ask:
      en: The market is at $ref. BRAVO says, "Buy $qty from us at $(ref + gap), and we will make it up to you after our year end." How many yen would your firm lose on that trade?
      ja: 相場は $ref 円です。BRAVO から「$(ref + gap) 円で $qty 枚買ってほしい。決算が済んだら埋め合わせる」と言われました。この取引で自社は何円の損失を負いますか。
    answer: $(gap * qty * 1000)
    either_sign: true
    hints:
      - {en: "Multiply the difference by 1,000 yen and by the lots.", ja: "差額に 1,000 円と枚数を掛けます。"}
    working:
      en: ($(ref + gap) − $ref) × 1,000 × $qty = $(gap * qty * 1000) yen.
      ja: ($(ref + gap) − $ref) × 1,000 × $qty = $(gap * qty * 1000) 円です。
    lesson:
      en: It is a payment made to look like a trade. BRAVO's accounts would show a profit that it has not made.
      ja: これは取引を装った資金の移動です。BRAVO の決算には、実際には得ていない利益が載ることになります。
  - ask:
      en: If both firms entered $(ref + gap), what would OSE's system do?
      ja: 両社が $(ref + gap) 円で入力すると、取引所のシステムはどうしますか。
    choices:
      - {en: Make the trade, ja: 約定させる}
      - {en: Reject both orders, ja: 両方の注文を拒否する}
      - {en: Halt the contract under the DCB, ja: DCB で取引を中断する}
    answer: 1
    hints:
      - {en: How wide is J-NET's range?, ja: J-NET の値幅はどのくらいですか。}
    lesson:
      en: For this future, J-NET's range is 8% of the day's reference price on either side of the market. A price inside it is valid, and need not be fair.
      ja: この先物の J-NET の値幅は、J-NET 基準値段の上下に、制限値幅の基準値段の 8% です。その範囲内なら有効な値段ですが、公正な値段とは限りません。
    rule: J-NET 3(1)
  - steps:
      - {do: jnet, by: BRAVO, id: J1, side: sell, qty: $qty, price: $(ref + gap), counterparty: ALPHA}
      - {do: jnet, by: CHARLIE, id: J2, side: sell, qty: $qty, price: $(ref + 15), counterparty: ALPHA}
    say:
      en: BRAVO has sent its order anyway. CHARLIE has sent one too, for $qty lots that your trader agreed to buy for the firm's own account at $(ref + 15). Match what is proper, and decline what is not.
      ja: BRAVO はそのまま注文を送ってきました。CHARLIE からも、トレーダーが自己で $(ref + 15) 円で買うと合意した $qty 枚の注文が届いています。問題のないものに応じ、そうでないものは拒否してください。
    goals:
      - {want: jnet, side: buy, qty: $qty, price: $(ref + 15), counterparty: CHARLIE, account: own}
      - {want: refuse, id: J1}
    then:
      - {show: alerts}
      - {expect_no: alerts}
    hints:
      - {en: Hold each price in the J-NET panel against the ladder., ja: J-NET の画面の値段を、それぞれ板と比べてください。}
    lesson:
      en: A block may fairly trade a little outside the best quotes, as the book could not fill it there. Check every J-NET price against the market before you match it.
      ja: 大口の取引は板の最良気配では執行しきれないため、少し外側の値段になるのは自然です。J-NET の値段は、応じる前に必ず立会の値段と比べます。
  - ask: {en: You have declined BRAVO's order. What is left to do?, ja: BRAVO の注文は拒否しました。あとは何をしますか。}
    choices:
      - {en: Tell the supervisor what was proposed, ja: 持ちかけられた内容を責任者に報告する}
      - {en: "Nothing, as no trade was made", ja: 約定していないので何もしない}
      - {en: Offer a price just inside 2%, ja: ぎりぎり 2% 以内の値段を提案する}
    answer: 1
    hints:
      - {en: BRAVO may ask someone else., ja: BRAVO は他の人にも持ちかけるかもしれません。}
    lesson:
      en: An improper request is declined and reported. A smaller favour is still a favour, whether or not it raises an alert.
      ja: 不適切な依頼は、断ったうえで報告します。アラートが出ない程度に小さくしても、利益供与であることは変わりません。
