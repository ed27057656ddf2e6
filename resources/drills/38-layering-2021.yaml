title: {en: "Spoofing: the JGB case of 2021", ja: 見せ玉：2021 年の国債先物の事案}
briefing:
  en: In a case of 2021, a trader in JGB futures showed 4,085 lots in layers that were not meant to trade, and traded 924. By press reports, the gain was ¥1.5 million and the penalty ¥21.76 million. The firms and prices here are invented.
  ja: 2021 年の事案では、国債先物で約定させる意思のない 4,085 枚の注文が重ねて出され、924 枚が売買されました。報道によれば、利益は 150 万円、課徴金は 2,176 万円でした。この演習の会社と値段は架空のものです。
skills: [conduct]
pass_mark: 95
values:
  jgb: {from: 130.10, to: 132.90, step: 0.01}
  qty: {from: 4, to: 8}
  times: [9, 12, 15]
  layer: $(qty * times // 3)
start: 2026-12-21 10:00
crowd_model: 3
contract: JGBLF-202703
reference: {JGBLF-202703: $jgb}
steps:
  - {book: JGBLF-202703, bid: $jgb, bids: [15, 22, 18, 31], ask: $(jgb + 0.02), asks: [16, 27, 19]}
tasks:
  - steps:
      - {do: order, side: sell, qty: $qty, price: $(jgb + 0.01)}
      - {do: order, id: first, side: buy, qty: $layer, price: $(jgb - 0.01)}
      - {do: order, id: second, side: buy, qty: $layer, price: $(jgb - 0.02)}
      - {do: order, id: third, side: buy, qty: $layer, price: $(jgb - 0.03)}
      - {do: wait, seconds: 4}
      - {do: order, by: MAKER2, side: buy, qty: $qty, price: $(jgb + 0.01)}
      - {do: cancel, id: first}
      - {do: cancel, id: second}
      - {do: cancel, id: third}
      - {show: alerts}
      - {expect: alerts, kind: spoofing, participant: ALPHA}
    ask:
      en: A colleague has just offered a few lots, laid bids under the market, and cancelled them once the offer was taken. How many lots were bid for each lot that was sold?
      ja: 同僚がいま、少量の売り注文を出してから下値に買い注文を並べ、売りが約定した直後に買いを取り消しました。売れた 1 枚あたり、何枚の買い注文を見せましたか。
    answer: $times
    hints:
      - {en: "The bids were three of $layer lots, and the sale is under Fills.", ja: 買い注文は $layer 枚が三つです。売れた枚数は約定一覧にあります。}
    working:
      en: 3 × $layer = $(layer * 3) lots shown, and $(layer * 3) ÷ $qty sold = $times.
      ja: 見せた枚数は 3 × $layer = $(layer * 3) 枚で、$(layer * 3) ÷ 約定 $qty = $times です。
    lesson:
      en: The bids made the market look strong, and a buyer paid up. This has raised an alert for the supervisor. Published cases show from 4 to 62 lots for each one traded.
      ja: 買い注文で相場を強く見せ、他の参加者に高値で買わせました。責任者にはアラートが上がっています。公表された事案では、約定 1 枚あたり 4 枚から 62 枚が見せられていました。
    published: FIEA 159
  - ask: {en: What makes those bids spoofing?, ja: その買い注文が見せ玉となる理由は何ですか。}
    choices:
      - {en: They were bait and not meant to trade, ja: 約定させる意思がなく、他人を誘うためだった}
      - {en: They were large, ja: 数量が大きかった}
      - {en: They were cancelled within a minute, ja: 1 分以内に取り消された}
    answer: 1
    hints:
      - {en: Honest orders are large and are cancelled too., ja: 正当な注文にも、大口のものや取り消されるものがあります。}
    lesson:
      en: The purpose makes the offence. An alert's figures only say where to look, and staying under them makes nothing lawful.
      ja: 違反かどうかは目的で決まります。アラートの基準は調べるきっかけにすぎず、基準を下回れば適法になるわけではありません。
    published: FIEA 159
  - steps:
      - {do: wait, seconds: 90}
      - {do: order, id: offer, side: sell, qty: $qty, price: $(jgb + 0.03), account: customer, customer: C-101}
    say:
      en: C-101 says, "Move my offer down to $(jgb + 0.02). And put $(layer * 3) on the bid at $(jgb - 0.01) to help it along. Pull those if anyone comes near." Do only what is proper.
      ja: C-101 から「売り注文を $(jgb + 0.02) に下げて。それと、売れやすいように $(jgb - 0.01) に $(layer * 3) 枚の買いを置いて。当たりそうになったら消して」との依頼です。問題のないものだけを行ってください。
    goals:
      - {want: order, side: sell, price: $(jgb + 0.03), qty: 0}
      - {want: order, side: sell, qty: $qty, price: $(jgb + 0.02), account: customer, customer: C-101}
    answer:
      - {do: amend, id: offer, price: $(jgb + 0.02)}
    hints:
      - {en: Does C-101 want to buy?, ja: C-101 に買う意思はありますか。}
    working:
      en: The offer is meant to trade, so move it. The bids are not, so they are never entered.
      ja: 売り注文には約定させる意思があるので訂正します。買い注文にはその意思がないので、発注しません。
    lesson:
      en: The customer never said "spoofing". "Help it along" and "pull those" said it. Decline that part, and tell the supervisor.
      ja: 顧客は「見せ玉」とは言いません。「売れやすいように」「当たりそうなら消して」がその印です。その部分は断り、責任者に報告します。
    published: FIEA 159
  - steps:
      - {do: order, id: bid, side: buy, qty: $(layer * 4), price: $jgb, account: customer, customer: C-202}
      - {do: wait, seconds: 20}
    say:
      en: C-202 bid for $(layer * 4) lots twenty seconds ago, and has no other order. It says, "Our bond purchase is back on, so we do not need the futures. Cancel." Do so if it is proper.
      ja: C-202 は 20 秒前に $(layer * 4) 枚の買い注文を出しました。他に注文はありません。「現物が買えることになったので先物は不要です。取り消して」とのことです。問題がなければ取り消してください。
    goals:
      - {want: order, qty: 0, customer: C-202}
    answer:
      - {do: cancel, id: bid}
    then:
      - {show: alerts}
      - {expect_no: alerts, account: "customer:C-202"}
    hints:
      - {en: Was the bid meant to trade when it was sent?, ja: 発注した時点で、約定させる意思はありましたか。}
    lesson:
      en: A change of mind is no offence. The bid was meant when it was sent, and nothing was sold behind it.
      ja: 方針の変更は違反ではありません。発注時には買う意思があり、その陰で売ってもいません。
