title: {en: Amendments and priority, ja: 注文の訂正と優先順位}
briefing:
  en: At one price the earlier order trades first; that is OSE's rule. That a smaller quantity keeps its place is from JPX's published notes. That a larger quantity or a new price goes to the back is Kitahama's assumption. Your bid is first in its queue. All the orders here are GFD, for the firm's own account.
  ja: 同じ値段では先に出した注文が優先します（取引所の規則）。数量を減らしても順位が変わらないことは JPX の公表情報に、数量の増加や値段の変更で最後尾に回ることは Kitahama の仮定に基づきます。あなたの買い注文は列の先頭にあります。ここでの注文はすべて自己、GFD です。
skills: [amending]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 11, to: 16}
  less: {from: 2, to: 4}
  more: {from: 5, to: 8}
start: 2026-12-21 11:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {do: order, id: bid, side: buy, qty: $qty, price: $ref}
  - {book: NK225F-202703, bid: $ref, bids: [40, 22, 31], ask: $(ref + 30), asks: [12, 25, 19]}
tasks:
  - say:
      en: Take $less lots off your bid of $qty, and keep its place in the queue.
      ja: $qty 枚の買い注文を $less 枚減らしてください。順位は維持します。
    goals:
      - {want: order, side: buy, qty: $(qty - less), price: $ref, keep_priority: true, account: own}
    answer:
      - {do: amend, id: bid, qty: $(qty - less)}
      - {expect: amended, priority_kept: true}
    working:
      en: An amendment gives what is to remain, which is $qty − $less = $(qty - less) lots.
      ja: 訂正では残す枚数を指定します。$qty − $less = $(qty - less) 枚です。
    hints:
      - {en: Amend the order. Cancelling it gives the place away., ja: 訂正を使います。取り消すと順位を失います。}
      - {en: An amendment's quantity is what should remain., ja: 訂正で入力する数量は、訂正後に残す枚数です。}
    lesson:
      en: An amendment gives the new remaining quantity, and a smaller one keeps its place.
      ja: 訂正では訂正後の残数量を指定します。数量を減らすだけなら順位は変わりません。
    published: BR 23(2)
  - say:
      en: Now you want $more lots more at $ref. Get them into the book without losing the place of those that you have.
      ja: 今度は $ref 円で $more 枚追加します。いまの注文の順位を失わないように発注してください。
    goals:
      - {want: order, side: buy, qty: $(qty - less + more), price: $ref, keep_priority: true, account: own, tif: GFD}
    answer:
      - {do: order, id: extra, side: buy, qty: $more, price: $ref}
    working:
      en: $(qty - less) lots stand. A second order for $more makes $(qty - less + more), and leaves the first where it is.
      ja: 板には $(qty - less) 枚あります。別に $more 枚を発注すれば計 $(qty - less + more) 枚になり、最初の注文の順位は変わりません。
    hints:
      - {en: "Leave the first order alone, and enter a second.", ja: 最初の注文には触れず、別の注文を出します。}
    lesson:
      en: The first $(qty - less) lots are still at the front, and only the new $more wait behind the others.
      ja: 最初の $(qty - less) 枚は先頭のままで、追加の $more 枚だけが最後尾に並びます。
    assumed: BR 23(2)
  - say:
      en: The market is moving away. Move all your $(qty - less + more) lots up to $(ref + 10).
      ja: 相場が離れていきます。$(qty - less + more) 枚すべてを $(ref + 10) 円に変更してください。
    goals:
      - {want: order, side: buy, qty: $(qty - less + more), price: $(ref + 10), account: own, tif: GFD}
      - {want: order, side: buy, qty: 0, price: $ref}
    answer:
      - {do: amend, id: bid, price: $(ref + 10)}
      - {expect: amended, priority_kept: false}
      - {do: amend, id: extra, price: $(ref + 10)}
    hints:
      - {en: "Drag your orders in the ladder, or amend each in the Orders table.", ja: 板で自分の注文をドラッグするか、注文一覧で一つずつ訂正します。}
    lesson:
      en: You gave up your place at $ref, but a higher bid goes before every lower one.
      ja: $ref 円での順位は失いましたが、高い買い注文は安い買い注文すべてに優先します。
    rule: BR 23(2)
