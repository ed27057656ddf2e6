title: {en: "Itayose: all selling or all buying", ja: 板寄せ：売り越しと買い越し}
briefing:
  en: If volume and imbalance both tie, step 4 asks which side is left over. With sellers left over at every remaining price, the lowest wins. With buyers left over at every one, the highest wins.
  ja: 約定数量も不均衡数量も同じ値段が複数残った場合、第4段階ではどちらが残るかを見ます。すべての値段で売り越しなら最も低い値段、すべて買い越しなら最も高い値段になります。
skills: [auctions]
values:
  low: {from: 64000, to: 66000, step: 10}
  gap: [20, 30, 40]
  small: {from: 5, to: 15}
  large: {from: 20, to: 40}
start: 2026-12-21 08:30
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $(low + 10), NK225MF-202703: $(low + 10)}
tasks:
  - ask: {en: At what price will this book open?, ja: この板はいくらで寄り付きますか。}
    paper: &selling {book: NK225F-202703, ask: $low, asks: [$large], bid: $(low + gap), bids: [$small]}
    answer: $low
    then:
      - *selling
      - {show: book}
      - {expect: book, indicative_price: $low}
    hints:
      - {en: $small lots trade at every price between the two orders. Who is left over?, ja: 二つの注文の間のどの値段でも $small 枚が約定します。残るのは売りと買いのどちらですか。}
    lesson:
      en: $(large - small) lots of selling are left at every price, so the lowest, $low, is chosen.
      ja: どの値段でも $(large - small) 枚の売り越しなので、最も低い $low 円になります。
    rule: BR 24(3)(4)a
  - contract: NK225MF-202703
    ask: {en: "And this book, in Nikkei 225 mini?", ja: では、日経225mini のこの板はいくらで寄り付きますか。}
    paper: &buying {book: NK225MF-202703, ask: $(low - 10), asks: [$small], bid: $(low + gap + 5), bids: [$large]}
    answer: $(low + gap + 5)
    then:
      - *buying
      - {do: clock, to: 2026-12-21 08:45}
      - {expect: auction, symbol: NK225F-202703, price: $low}
      - {expect: auction, symbol: NK225MF-202703, price: $(low + gap + 5)}
    hints:
      - {en: This time the buyers are left over., ja: 今度は買いが残ります。}
    lesson:
      en: Buying is left at every price, so it opened at the highest, $(low + gap + 5).
      ja: どの値段でも買い越しなので、最も高い $(low + gap + 5) 円で寄り付きました。
    rule: BR 24(3)(4)b
