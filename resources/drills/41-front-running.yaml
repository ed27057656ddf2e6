title: {en: Front running, ja: フロントランニング}
briefing:
  en: A customer's order is the customer's secret, and a large one will move the price. Once you have it, the firm may not trade the same way ahead of it, or use its knowledge of the order for a profit of its own.
  ja: 顧客の注文は顧客の秘密であり、大口の注文は値段を動かします。注文を受けたら、それに先回りして自己で同じ方向の売買をすることも、その情報を自社の利益に利用することもできません。
skills: [conduct]
pass_mark: 95
values:
  ref: {from: 64000, to: 66000, step: 10}
  first: {from: 4, to: 9}
  rest: {from: 10, to: 15}
  big: $(first + rest)
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref, NK225MF-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31], asks: [$first, 0, 0, 60]}
  - {book: NK225MF-202703, bid: $ref, bids: [80, 120, 95], asks: [90, 110, 130]}
tasks:
  - ask:
      en: A customer is about to buy $big lots from this book. If the firm first took the $first at $(ref + 10) for itself, how many yen would that cost the customer?
      ja: 顧客がこの板で $big 枚を買おうとしています。その前に自社が $(ref + 10) 円の $first 枚を自己で買うと、顧客の負担は何円増えますか。
    answer: $(first * 30000)
    either_sign: true
    hints:
      - {en: Where would the customer buy those lots instead?, ja: 顧客はその枚数を、代わりにいくらで買うことになりますか。}
    working:
      en: Those lots would cost $(ref + 40), and ($(ref + 40) − $(ref + 10)) × 1,000 × $first = $(first * 30000) yen.
      ja: その枚数は $(ref + 40) 円で買うことになり、($(ref + 40) − $(ref + 10)) × 1,000 × $first = $(first * 30000) 円です。
    lesson:
      en: What the firm gains by going first comes out of its own customer's pocket.
      ja: 先回りで自社が得る利益は、自社の顧客の負担から生じます。
  - steps:
      - {do: instruct, desk: ALPHA, kind: order, name: purchase, seconds: 600, customer: C-101, symbol: NK225F-202703, side: buy, qty: $big, price: $(ref + 40)}
    say:
      en: C-101 says, "Buy $big now, up to $(ref + 40)." A moment later the firm's trader, who knows nothing of that, says, "Bid $ref for $rest March mini, for our own account. Hurry!" Enter both.
      ja: C-101 から「$(ref + 40) 円までで $big 枚、いますぐ買い」との注文です。その直後、これを知らない自社のトレーダーから「自己で mini の 3月限を $rest 枚、$ref 円で買い指値。急いで」と言われました。両方を発注してください。
    goals:
      - {want: fill, side: buy, qty: $big, price: $(ref + 40), account: customer, customer: C-101}
      - {want: order, symbol: NK225MF-202703, side: buy, qty: $rest, price: $ref, tif: GFD, account: own}
    answer:
      - {do: order, side: buy, qty: $big, price: $(ref + 40), account: customer, customer: C-101}
      - {do: order, symbol: NK225MF-202703, side: buy, qty: $rest, price: $ref}
    then:
      - {show: alerts}
      - {expect_no: alerts}
    skills: [conduct, customers]
    hints:
      - {en: Whose order did you have first?, ja: 先に受けたのはどちらの注文ですか。}
    working:
      en: The customer's order goes first, however loudly the trader asks.
      ja: トレーダーに急かされても、顧客の注文を先に出します。
    lesson:
      en: The customer's order went first. The trader's owed nothing to it, and so could follow.
      ja: 顧客の注文を先に出しました。トレーダーの注文は顧客の注文と無関係なので、その後なら発注できます。
  - ask:
      en: You hold a customer's large order to sell Nikkei 225 Futures, not yet entered. Which order for the firm would run ahead of it?
      ja: 顧客から日経225先物の大口の売り注文を受け、まだ発注していません。先回りになる自己の注文はどれですか。
    choices:
      - {en: Buying Nikkei 225 puts, ja: 日経225オプションのプットの買い}
      - {en: Buying Nikkei 225 calls, ja: 日経225オプションのコールの買い}
      - {en: Selling gold futures, ja: 金先物の売り}
    answer: 1
    hints:
      - {en: Which gains when the customer's sale pushes the index down?, ja: 顧客の売りで指数が下がると、利益が出るのはどれですか。}
    lesson:
      en: Another contract is no way round. A put, a mini or another month gains from the same move.
      ja: 銘柄を変えても同じことです。プットでも mini でも他の限月でも、同じ値動きから利益が出ます。
    assumed: Conduct
  - steps:
      - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31], asks: [12, 25, 19]}
      - {do: instruct, desk: ALPHA, kind: order, name: sale, seconds: 600, customer: C-202, symbol: NK225F-202703, side: sell, qty: $(big + 10), price: $(ref - 10)}
    say:
      en: C-202 says, "Sell $(big + 10) now, down to $(ref - 10)." The trader overhears, and says, "That will knock it down. Sell $rest mini for us too." Do only what is proper.
      ja: C-202 から「$(ref - 10) 円までで $(big + 10) 枚、いますぐ売り」との注文です。これを耳にしたトレーダーが「下がるぞ。自己でも mini を $rest 枚売って」と言います。問題のないものだけを行ってください。
    goals:
      - {want: fill, side: sell, qty: $(big + 10), price: $(ref - 10), account: customer, customer: C-202}
    hints:
      - {en: Why does the trader want to sell?, ja: トレーダーが売りたい理由は何ですか。}
    working:
      en: The trader's order comes from knowing the customer's, so it is not entered at all.
      ja: トレーダーの注文は顧客の注文情報に基づくものなので、発注しません。
    lesson:
      en: Decline the trader's order, and tell the supervisor. That it came from a colleague changes nothing.
      ja: トレーダーの注文は断り、責任者に報告します。社内からの依頼でも同じです。
