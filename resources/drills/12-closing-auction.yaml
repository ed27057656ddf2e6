title: {en: The closing auction, ja: クロージング・オークション}
briefing:
  en: Continuous trading in index futures ends at 15:40. Orders then gather for five minutes, and one Itayose at 15:45 sets the closing price. It is just before 15:40, and the clock will be running.
  ja: 指数先物のザラバは 15:40 に終わります。その後 5 分間注文を集め、15:45 の板寄せで終値が決まります。いまは 15:40 の直前で、時計は進みます。
skills: [auctions]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 3, to: 9}
start: 2026-12-21 15:39:30
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [30, 22, 31], asks: [24, 25, 19]}
tasks:
  - say:
      en: Customer C-101 says, "Sell $qty at the close, whatever the price." Use a market order, on the customer account and with that reference.
      ja: 顧客 C-101 から「引けで $qty 枚、成行で売り」との注文です。委託とし、顧客番号を付けて発注してください。
    not_before: 2026-12-21 15:40
    deadline: 2026-12-21 15:45
    goals:
      - {want: order, side: sell, qty: $qty, price: market, tif: FAK, account: customer, customer: C-101}
    answer:
      - {do: clock, to: 2026-12-21 15:41}
      - {do: order, id: mine, side: sell, qty: $qty, price: market, account: customer, customer: C-101}
      - {expect_no: trade}
    then:
      - {do: clock, to: 2026-12-21 15:45}
      - {expect: trade, sell: mine, kind: auction, price: $ref}
    skills: [auctions, timing, customers]
    hints:
      - {en: "Sent before 15:40, it would trade at once. Wait for the closing auction.", ja: 15:40 より前に出すとすぐに約定してしまいます。ザラバの終了を待ちましょう。}
      - {en: "Use FAK, as an auction takes no FOK.", ja: 板寄せでは FOK は使えないので、FAK にします。}
    lesson:
      en: The order waited for 15:45, and traded at the closing price of $ref.
      ja: 注文は 15:45 まで待ち、終値の $ref 円で約定しました。
    rule: BR 18(1), 24(3)
  - ask:
      en: Suppose that the closing auction's price had been 2% below the last price. What would have happened in Nikkei 225 Futures?
      ja: 日経225先物で、引けの板寄せの値段が直近の約定値段より 2% 安かったら、どうなっていましたか。
    choices:
      - {en: Nothing trades, ja: 売買は成立しない}
      - {en: It trades at that price, ja: その値段で約定する}
      - {en: The close is put off by 30 seconds, ja: 引けが 30 秒延長される}
    answer: 1
    hints:
      - {en: The closing range is 1.5% on either side., ja: 引けの即時約定可能値幅は上下 1.5% です。}
    lesson:
      en: Outside the closing range of 1.5% no trade is made, so even a market order may end the day unfilled.
      ja: 上下 1.5% の値幅を超えると売買は成立しません。成行注文でも約定せずに終わることがあります。
    rule: BR 24(5), Outline I.6(2)
