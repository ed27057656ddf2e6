title: {en: Stops, ja: 逆指値}
briefing:
  en: OSE takes no stop orders. Your desk holds a stop, unseen by the market, and sends an ordinary order when the contract trades at or through the trigger.
  ja: OSE には逆指値注文がありません。逆指値は自社が市場から見えない形で預かり、トリガーの値段に達する約定があったときに通常の注文として発注します。
skills: [stops]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 2, to: 6}
  away: {from: 100, to: 200, step: 20}
  slip: {from: 40, to: 90, step: 10}
  stop: $(ref - away)
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {do: open_account, customer: C-101, cash: 500000000}
  - {book: NK225F-202703, ask: $ref, asks: [$qty]}
  - {do: order, side: buy, qty: $qty, price: $ref, account: customer, customer: C-101}
  - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31], asks: [12, 25, 19]}
tasks:
  - say:
      en: C-101 is long $qty lots. It says, "If it trades at $stop or lower in this session, sell them all at the market."
      ja: C-101 には $qty 枚の買建玉があります。「この立会中に $stop 円以下の約定があったら、全部成行で売ってください」との注文です。
    goals:
      - {want: hold, side: sell, qty: $qty, price: market, trigger: $stop, tif: GFD, account: customer, customer: C-101, effect: close}
    hints:
      - {en: "In the ticket, choose Stop order from the list beside Market. The trigger is $stop, and the order has no price.", ja: 注文画面で逆指値を選びます。トリガーは $stop 円で、注文は成行です。}
    lesson:
      en: A limit order to sell at $stop would have traded at once, at today's better bids. The stop waits at your desk.
      ja: $stop 円の売り指値では、いまの買い気配ですぐに約定してしまいます。逆指値は自社で待機します。
    assumed: Broker's rule
  - steps:
      - {book: NK225F-202703, bid: $(stop - slip), bids: [40, 22], ask: $(stop + 10), asks: [12, 25]}
    ask:
      en: The bids have fallen away. Another firm is about to bid for one lot at $stop, and a third will sell to it. At what price will the customer's lots then be sold?
      ja: 買い気配が大きく下がりました。この後、他社が $stop 円で 1 枚の買いを出し、別の会社がそれに売ります。顧客の建玉は何円で売れますか。
    answer: $(stop - slip)
    then:
      - {do: order, by: MAKER2, side: buy, qty: 1, price: $stop}
      - {do: order, by: MAKER3, side: sell, qty: 1, price: $stop}
      - {expect: trade, price: $(stop - slip), qty: $qty, seller: ALPHA}
    hints:
      - {en: "The stop becomes a market order, after that trade is done.", ja: 逆指値は、その約定が済んだ後に成行注文になります。}
    lesson:
      en: The trigger is no promise of a price. The customer got $(slip * qty * 1000) yen less than $stop would have given.
      ja: トリガーは約定値段を保証しません。顧客の受取額は、$stop 円で売れた場合より $(slip * qty * 1000) 円少なくなりました。
    assumed: Broker's rule
  - say:
      en: C-101 says, "If it comes back to $ref in this session, buy $qty again, but pay no more than $(ref + 30)."
      ja: C-101 から「この立会中に $ref 円まで戻ったら、もう一度 $qty 枚買ってください。ただし $(ref + 30) 円までです」との注文です。
    goals:
      - {want: hold, side: buy, qty: $qty, price: $(ref + 30), trigger: $ref, tif: GFD, account: customer, customer: C-101, effect: open}
    hints:
      - {en: "This is a stop with a limit: the trigger is $ref, and the price $(ref + 30).", ja: 指値付きの逆指値です。トリガーは $ref 円、指値は $(ref + 30) 円です。}
    lesson:
      en: A limit caps the price, but the market can jump past it and leave the order unfilled. Margin is checked only when the stop is released.
      ja: 指値を付ければ値段は守れますが、相場が飛べば約定しないことがあります。証拠金のチェックは、逆指値が発注されるときに行われます。
    assumed: Broker's rule
