title: {en: "Itayose: the nearest price", ja: 板寄せ：直前の約定値段}
briefing:
  en: If neither side is left over throughout, the trading day's last price decides, or the reference price if nothing has traded yet. The auction takes that price if it is among those that remain, and otherwise the nearest of them. If buyers are left over at some and sellers at others, only the highest of the first and the lowest of the second, and what lies between, count.
  ja: 売り越しにも買い越しにも揃わない場合は、その取引日の直前の約定値段（なければ基準値段）で決めます。それが残った値段の範囲内ならその値段、範囲外なら最も近い値段になります。買い越しと売り越しが混在する場合は、買い越しの最高値から売り越しの最安値までが対象です。
skills: [auctions]
values:
  ref: {from: 64000, to: 66000, step: 10}
  below: [10, 20]
  lots: {from: 8, to: 25}
  shape:
    - {ask: $(ref + 20), open: $(ref + 20)}
    - {ask: $(ref - 45), open: $(ref - 20)}
start: 2026-12-21 08:30
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref, NK225MF-202703: $ref}
tasks:
  - ask:
      en: Nothing has traded this trading day, and the reference price is $ref. At what price will this book open?
      ja: この取引日はまだ約定がなく、基準値段は $ref 円です。この板はいくらで寄り付きますか。
    paper: &around {book: NK225F-202703, ask: $(ref - below), asks: [$lots], bid: $(ref + 40), bids: [$lots]}
    answer: $ref
    then:
      - *around
      - {show: book}
      - {expect: book, indicative_price: $ref}
    hints:
      - {en: The price need not be one at which an order stands., ja: 注文のない値段で寄り付くこともあります。}
    lesson:
      en: Every price between the two orders balances, and the reference price is one of them.
      ja: 二つの注文の間のどの値段でも売買が均衡し、基準値段はその範囲内にあります。
    rule: BR 24(3)(4)c
  - contract: NK225MF-202703
    ask:
      en: Nikkei 225 mini has not traded either, and has the same reference price, $ref. At what price will it open?
      ja: 日経225mini もまだ約定がなく、基準値段は同じ $ref 円です。いくらで寄り付きますか。
    paper: &aside {book: NK225MF-202703, ask: $ask, asks: [$lots], bid: $(ask + 25), bids: [$lots]}
    answer: $open
    then:
      - *aside
      - {do: clock, to: 2026-12-21 08:45}
      - {expect: auction, symbol: NK225F-202703, price: $ref}
      - {expect: auction, symbol: NK225MF-202703, price: $open}
    hints:
      - {en: Nothing can trade at $ref. Which price that trades is nearest to it?, ja: $ref 円では約定しません。約定する値段のうち、最も近いのはどれですか。}
    lesson:
      en: Of the prices from $ask to $(ask + 25), the nearest to the reference price is $open.
      ja: $ask 円から $(ask + 25) 円のうち、基準値段に最も近いのは $open 円です。
    rule: BR 24(3)(4)c
