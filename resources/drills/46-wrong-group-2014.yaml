title: {en: "2014: the wrong products halted", ja: 2014 年：別の商品を止めた誤操作}
briefing:
  en: In 2014, by press reports, the exchange's own operator chose the wrong group of products by hand, and halted it for 25 minutes. You will meet such a halt at your desk, and then the same choice. The firms, products and prices here are not those of that day.
  ja: 報道によれば、2014 年、取引所の担当者が手作業で商品グループの選択を誤り、取引が 25 分間止まりました。この演習では、同様の停止にデスクで対応し、その後、自分も同じ種類の選択をします。会社、商品、値段は当日のものではありません。
skills: [halts]
pass_mark: 85
values:
  ref: {from: 64000, to: 66000, step: 10}
  topix: {from: 4050, to: 4110}
  a: {from: 2, to: 5}
  b: {from: 6, to: 9}
start: 2026-12-21 11:00
crowd_model: 3
contract: TOPIXF-202703
reference: {NK225F-202703: $ref, NK225MF-202703: $ref, NK225MCF-202703: $ref, TOPIXF-202703: $topix}
steps:
  - {book: TOPIXF-202703, bid: $topix, bids: [18, 22, 35], asks: [16, 31, 23]}
  - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31], asks: [12, 25, 19]}
  - {book: NK225MF-202703, bid: $ref, bids: [80, 120, 95], asks: [90, 110, 130]}
  - {do: order, id: bid, side: buy, qty: $a, price: $(topix - 1), account: customer, customer: C-101}
  - {do: order, side: sell, qty: $b, price: $(topix + 2), account: customer, customer: C-404}
tasks:
  - steps:
      - {do: suspend, product: TOPIXF}
    ask:
      en: TOPIX Futures have stopped in a quiet market, and Nikkei 225 Futures trade on. What has happened?
      ja: 静かな相場の中で TOPIX 先物が止まり、日経225先物は取引が続いています。何が起きましたか。
    choices:
      - {en: OSE has suspended trading, ja: 取引所が取引を停止した}
      - {en: A circuit breaker has fired, ja: サーキット・ブレーカーが発動した}
      - {en: The firm's line is down, ja: 自社の回線が切れた}
    answer: 1
    hints:
      - {en: Read the exchange's notice under Messages., ja: メッセージ欄で取引所の通知を確認します。}
    lesson:
      en: OSE may suspend trading, as when its systems are in trouble. Unlike a circuit breaker's halt, that has no set end. Read the notice, and promise customers no time.
      ja: 取引所は、システムの支障などの場合に取引を停止できます。サーキット・ブレーカーと違い、再開の時刻は決まっていません。通知を読み、顧客に再開時刻を約束しないでください。
    rule: BR 32
  - say:
      en: C-101 says, "I do not want to be in the book when it reopens. Take out my bid for $a."
      ja: C-101 から「再開時に板に残っていたくないので、$a 枚の買い注文を取り消して」との依頼です。
    goals:
      - {want: order, qty: 0, customer: C-101}
    answer:
      - {do: cancel, id: bid}
    skills: [halts, amending]
    hints:
      - {en: Leave C-404's order alone., ja: C-404 の注文には触れないでください。}
    lesson:
      en: Kitahama assumes that orders stay in the book during a suspension, and that only cancellations are taken. Ask your other customers what they want done.
      ja: Kitahama では、取引の停止中も注文は板に残り、取消しだけを受け付けると仮定しています。他の顧客にも意向を確認しましょう。
    assumed: BR 32
  - ask:
      en: C-202 writes, "Sell $b TOPIX Futures now." The order is rejected. What do you do?
      ja: C-202 から「TOPIX 先物を $b 枚、いますぐ売り」との注文があり、発注は拒否されました。どうしますか。
    choices:
      - {en: "Tell C-202, and ask what it wants", ja: C-202 に伝え、意向を確認する}
      - {en: Sell Nikkei 225 Futures for it instead, ja: 代わりに日経225先物を売る}
      - {en: "Say nothing, and send it at the reopening", ja: 何も言わず、再開時に発注する}
    answer: 1
    then:
      - {do: clock, to: 2026-12-21 11:25}
      - {do: resume, product: TOPIXF}
    skills: [halts, customers]
    hints:
      - {en: The customer believes that it is selling., ja: 顧客は売れているものと思っています。}
    lesson:
      en: The customer still has its risk, and must know at once. Whether to use another product is its decision, and not yours.
      ja: 顧客のリスクは残ったままなので、すぐに伝えます。別の商品を使うかどうかを決めるのは顧客です。
  - contract: NK225F-202703
    steps:
      - {do: order, symbol: NK225F-202703, side: buy, qty: $b, price: $(ref - 20), account: customer, customer: C-303}
      - {do: order, id: mini, symbol: NK225MF-202703, side: buy, qty: $b, price: $(ref - 20), account: customer, customer: C-303}
      - {do: order, id: micro, symbol: NK225MCF-202703, side: buy, qty: $b, price: $(ref - 20), account: customer, customer: C-303}
      - {do: order, symbol: NK225MF-202703, side: buy, qty: $b, price: $(ref - 25), account: customer, customer: C-505}
      - {do: order, id: other mini, symbol: NK225MF-202703, side: sell, qty: $a, price: $(ref + 30), account: customer, customer: C-303}
    say:
      en: Trading has resumed, and now the choice is yours. C-303 says, "Cancel all my orders in Nikkei 225 mini, and leave the rest."
      ja: 取引が再開しました。今度はあなたが選ぶ番です。C-303 から「日経225mini の注文をすべて取り消して。他はそのままで」との依頼です。
    goals:
      - {want: order, symbol: NK225MF-202703, qty: 0, customer: C-303}
    answer:
      - {do: cancel, id: mini}
      - {do: cancel, id: other mini}
    skills: [amending, contracts]
    hints:
      - {en: "The mini is NK225MF, and the micro is NK225MCF.", ja: mini は NK225MF、マイクロは NK225MCF です。}
    lesson:
      en: Names that look alike sit side by side in every list. Before you act on a group, read back what is selected, and afterwards check what is left.
      ja: どの一覧でも、似た名前は隣に並びます。まとめて操作する前に選択内容を読み返し、操作の後には残ったものを確認します。
