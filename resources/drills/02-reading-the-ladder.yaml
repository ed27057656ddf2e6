title: {en: Reading the ladder, ja: 板の読み方}
briefing:
  en: The ladder lists prices from high to low, with the lots offered for sale on one side and the lots bid for on the other. The lowest offer and the highest bid trade first. Your orders are for the firm's own account.
  ja: 板には値段が高い順に並び、片側に売り注文、反対側に買い注文の枚数が表示されます。最も安い売りと最も高い買いが優先されます。注文はすべて自己です。
skills: [book]
values:
  ref: {from: 64000, to: 66000, step: 10}
  first: {from: 6, to: 19}
  second: {from: 11, to: 29}
  qty: {from: 2, to: 8}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [17, 24, 12, 35], ask: $(ref + 20), asks: [$first, $second, 28, 16]}
tasks:
  - ask:
      en: You must sell one lot this instant. What price would you get?
      ja: いますぐ 1 枚売ると、いくらで約定しますか。
    answer: $ref
    hints:
      - {en: A seller trades with a buyer. Look for the highest bid., ja: 売りの相手は買い注文です。最も高い買い注文を探しましょう。}
    lesson:
      en: The highest bid, $ref, comes before every lower one.
      ja: 最も高い $ref 円の買い注文が、それより安い買い注文に優先します。
    rule: BR 23(2)
  - ask:
      en: How many lots could you buy at once without paying more than $(ref + 30)?
      ja: $(ref + 30) 円以下で、すぐに買えるのは何枚ですか。
    answer: $(first + second)
    working:
      en: Only two offers are at $(ref + 30) or below. $first + $second = $(first + second) lots.
      ja: $(ref + 30) 円以下の売り注文は二つだけです。$first + $second = $(first + second) 枚。
    hints:
      - {en: Add up the offers at that price and below it., ja: その値段以下の売り注文を合計します。}
    lesson:
      en: A bid takes the $first lots at $(ref + 20) first, and then the $second lots at $(ref + 30).
      ja: 買い注文はまず $(ref + 20) 円の $first 枚、次に $(ref + 30) 円の $second 枚と約定します。
    rule: BR 24(2)
  - say:
      en: Offer $qty lots, GFD, so that yours is alone the best offer but does not trade.
      ja: 約定はさせずに、単独で最良売気配となる売り注文を GFD で $qty 枚出してください。
    goals:
      - {want: order, side: sell, qty: $qty, price: $(ref + 10), tif: GFD, account: own}
    answer:
      - {do: order, side: sell, qty: $qty, price: $(ref + 10)}
      - {expect_no: trade}
    skills: [book, entry]
    working:
      en: The best bid is $ref and the best offer $(ref + 20). Only $(ref + 10) lies between them.
      ja: 最良買気配は $ref 円、最良売気配は $(ref + 20) 円で、その間の値段は $(ref + 10) 円だけです。
    hints:
      - {en: One price between the best bid and the best offer is empty., ja: 最良買気配と最良売気配の間に、注文のない値段が一つあります。}
    lesson:
      en: A better price goes before an earlier order, so the next buyer trades with you.
      ja: 価格優先は時間優先より先に適用されるため、次の買い注文はあなたの注文と約定します。
    rule: BR 23(2)
