title: {en: The non-cancel minute, ja: ノンキャンセル・ピリオド}
briefing:
  en: In the last minute before the open, orders in Nikkei 225 Futures, mini, micro and TOPIX Futures can be neither amended nor cancelled. It is 08:43, you have two orders in the book, and the clock will be running. Your orders are for the firm's own account.
  ja: 日経225先物・mini・マイクロと TOPIX 先物では、寄付き直前の 1 分間は注文の訂正も取消しもできません。いまは 8:43 で、板にはあなたの注文が二つあります。時計は進みます。注文はすべて自己です。
skills: [timing]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 3, to: 9}
start: 2026-12-21 08:43
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [30, 22, 31], ask: $ref, asks: [24, 25, 19]}
  - {do: order, id: bid, side: buy, qty: $qty, price: $(ref - 20)}
  - {do: order, id: offer, side: sell, qty: $(qty + 2), price: $(ref + 30)}
tasks:
  - say:
      en: Your bid for $qty lots is no longer wanted. Cancel it while you still can.
      ja: $qty 枚の買い注文が不要になりました。間に合ううちに取り消してください。
    deadline: 2026-12-21 08:44
    goals:
      - {want: order, side: buy, qty: 0}
    answer:
      - {do: cancel, id: bid}
    skills: [timing, amending]
    hints:
      - {en: "You have until 08:44, not 08:45.", ja: 期限は 8:45 ではなく 8:44 です。}
    lesson:
      en: For an order that you may want back, the open is at 08:44.
      ja: 取り消す可能性のある注文は、8:44 が実質の期限です。
    rule: Outline I.5(2)
  - steps:
      - {do: clock, to: "2026-12-21 08:44:05"}
    say:
      en: The minute has begun. Try to cancel your offer, and read what the exchange says.
      ja: ノンキャンセル・ピリオドに入りました。売り注文の取消しを試し、取引所の応答を確認してください。
    goals:
      - {want: rejected, reason: non_cancel_period}
    answer:
      - {do: cancel, id: offer}
    hints:
      - {en: Send it even if the terminal warns you., ja: 警告が出ても、そのまま送信してください。}
    lesson:
      en: The cancellation was refused, and the offer will be in the auction.
      ja: 取消しは拒否され、売り注文はそのまま板寄せの対象になります。
    rule: Outline I.5(2)
  - say:
      en: New orders are still taken. Before the open, bid for $qty lots at $(ref + 10), GFD.
      ja: 新規注文は受け付けられます。寄付きまでに、$(ref + 10) 円の買い $qty 枚を GFD で出してください。
    deadline: 2026-12-21 08:45
    goals:
      - {want: order, side: buy, qty: $qty, price: $(ref + 10), tif: GFD, account: own}
    answer:
      - {do: order, id: late, side: buy, qty: $qty, price: $(ref + 10)}
    then:
      - {do: clock, to: 2026-12-21 08:45}
      - {expect: trade, buy: late, price: $ref}
    hints:
      - {en: "Check it twice, as you cannot take it back.", ja: 取り消せないので、送信前によく確認しましょう。}
    lesson:
      en: It traded at the open. The same minute comes before the night session's open and close, but not before the day's close.
      ja: 寄付きで約定しました。同じ 1 分間は夜間立会の寄付きと引けの前にもありますが、日中立会の引けの前にはありません。
    rule: Outline I.5(2)
