title: {en: The desk's position limit, ja: 社内の建玉リミット}
briefing:
  en: A firm checks its own orders before they reach the exchange. These limits are the desk's, not OSE's rules. The position limit counts every open order on a side as if it had filled. Trade > Desk limits sets them, and shows how much is used. All the orders here are GFD, for the firm's own account.
  ja: 取引参加者は、注文が取引所に届く前に自社でチェックします。これは社内のリミットで、取引所の規則ではありません。建玉リミットでは、同じ側の未約定注文をすべて約定したものとして数えます。設定と使用状況は「取引 > 社内リミット」にあります。ここでの注文はすべて自己、GFD です。
skills: [limits]
values:
  ref: {from: 64000, to: 66000, step: 10}
  held: {from: 3, to: 6}
  open: {from: 2, to: 4}
  limit: {from: 12, to: 15}
  room: $(limit - held - open)
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $(ref - 10), bids: [14, 22, 31, 18], asks: [32, 25, 19]}
  - {do: order, side: buy, qty: $held, price: $ref}
  - {do: order, id: low, side: buy, qty: $open, price: $(ref - 40)}
tasks:
  - say:
      en: The risk manager allows the desk $limit lots in any contract, and no price more than 1% from the last. Set both limits.
      ja: リスク管理者から、建玉は 1 銘柄 $limit 枚まで、値段は直近の約定値段から 1% 以内との指示がありました。二つのリミットを設定してください。
    goals:
      - {want: controls, max_position: $limit, max_price_distance: 1}
    answer:
      - {do: controls, max_position: $limit, max_price_distance: 1}
    hints:
      - {en: "Open Trade > Desk limits, type the two figures, and press Set.", ja: 「取引 > 社内リミット」を開き、二つの数値を入力して設定します。}
    lesson:
      en: A mistyped price or size is now stopped inside the firm, before anyone can trade with it.
      ja: 値段や枚数の入力ミスは、誰かと約定する前に社内で止まるようになりました。
  - ask:
      en: You are long $held lots, and bidding for $open more. How many more lots can you bid for?
      ja: 買建玉が $held 枚、未約定の買い注文が $open 枚あります。あと何枚の買い注文を出せますか。
    answer: $room
    hints:
      - {en: An open bid counts as if it had filled., ja: 未約定の買い注文も、約定したものとして数えます。}
    working:
      en: $limit − $held held − $open bid for = $room lots.
      ja: $limit − 建玉 $held − 注文 $open = $room 枚です。
    lesson:
      en: Every open order could fill in the same instant, so the limit counts them all.
      ja: 未約定の注文は同時にすべて約定し得るため、リミットでは全部を数えます。
  - say:
      en: Try to bid for $(room + 1) lots at $(ref - 20), and read the refusal.
      ja: $(ref - 20) 円で $(room + 1) 枚の買い注文を試し、拒否の理由を確認してください。
    goals:
      - {want: rejected, reason: desk_limit, side: buy, qty: $(room + 1), account: own}
    answer:
      - {do: order, side: buy, qty: $(room + 1), price: $(ref - 20)}
    hints:
      - {en: Send it even though the ticket warns you., ja: 警告が出ても、そのまま送信してください。}
    lesson:
      en: The whole order was refused, not cut down to size. OSE never saw it.
      ja: 注文は枚数を減らされるのではなく、全体が拒否されました。取引所には届いていません。
  - say:
      en: The trader wants a bid for $(room + open) lots at $(ref - 20), and no longer needs the one at $(ref - 40). Do it within the limit.
      ja: トレーダーから、$(ref - 20) 円で $(room + open) 枚の買い注文を出すよう指示がありました。$(ref - 40) 円の注文はもう不要です。リミットの範囲内で処理してください。
    goals:
      - {want: order, side: buy, qty: $(room + open), price: $(ref - 20), tif: GFD, account: own}
      - {want: order, qty: 0, price: $(ref - 40)}
    answer:
      - {do: cancel, id: low}
      - {do: order, side: buy, qty: $(room + open), price: $(ref - 20)}
    hints:
      - {en: Cancel first. Raising the limit is not yours to do., ja: 先に取り消します。リミットを自分で引き上げてはいけません。}
    working:
      en: With the old bid open there is room for $room lots. Without it there is room for $limit − $held = $(room + open).
      ja: 古い注文が残っていると余裕は $room 枚です。取り消せば $limit − $held = $(room + open) 枚になります。
    lesson:
      en: Make room by cancelling. Only the risk manager raises a limit.
      ja: 枠は取消しで空けます。リミットを引き上げられるのはリスク管理者だけです。
