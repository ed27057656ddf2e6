title: {en: The kill switch, ja: キルスイッチ}
briefing:
  en: When you no longer know what the desk is sending, stop everything first and look afterwards. The kill switch (F10) cancels all the desk's orders, on J-NET too, and refuses new ones until it is released. It is the desk's control, so OSE's rules on cancelling still bind it. The clock will be running.
  ja: 何が発注されているか分からなくなったら、まずすべてを止め、それから調べます。キルスイッチ（F10）は J-NET を含むデスクの全注文を取り消し、解除するまで新規注文を止めます。社内の管理機能なので、取消しに関する取引所の規則には従います。時計は進みます。
skills: [limits]
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 3, to: 9}
  done: {from: 2, to: 6}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref, NK225MF-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [14, 22, 31, 18], asks: [32, 25, 19]}
tasks:
  - steps:
      - {do: order, side: buy, qty: $done, price: $(ref + 10)}
      - {do: order, side: buy, qty: $qty, price: $ref}
      - {do: order, side: buy, qty: $qty, price: $(ref - 10)}
      - {do: order, side: buy, qty: $qty, price: $(ref - 20)}
      - {do: order, symbol: NK225MF-202703, side: buy, qty: $(qty * 10), price: $(ref - 5)}
      - {do: jnet, side: buy, qty: $(qty * 10), price: $ref, counterparty: BRAVO}
    say:
      en: The desk's trading program has gone wrong. It keeps bidding, $qty lots at a time here and more elsewhere. Stop it within 20 seconds, so that nothing stands and nothing more can go.
      ja: デスクの発注プログラムが暴走し、この銘柄で $qty 枚ずつ、他でも買い注文を出し続けています。20 秒以内に、すべての注文をなくし、新たな発注も止めてください。
    deadline: 2026-12-21 10:00:20
    goals:
      - {want: kill_switch, on: true}
      - {want: order, qty: 0}
      - {want: order, symbol: NK225MF-202703, qty: 0}
      - {want: jnet, qty: 0}
    answer:
      - {do: kill_switch}
    then:
      - {do: order, side: buy, qty: $qty, price: $(ref - 30)}
      - {expect: rejected, reason: kill_switch}
    hints:
      - {en: Press F10. Cancelling alone would not stop the next order., ja: F10 を押します。取消しだけでは次の注文を止められません。}
    lesson:
      en: Five orders went at once, and the program's next one has just been refused.
      ja: 五つの注文が一度に取り消され、プログラムの次の注文もいま拒否されました。
  - ask:
      en: The switch is on. How many lots of March Nikkei 225 Futures is the desk long now?
      ja: キルスイッチは作動中です。日経225先物 3月限の買建玉は、いま何枚ですか。
    answer: $done
    then:
      - {show: position}
      - {expect: position, net: $done}
    hints:
      - {en: Look under Positions., ja: 建玉一覧を見てください。}
    lesson:
      en: The program's first $done lots had traded. The switch cancels orders, and leaves positions as they are.
      ja: プログラムの最初の $done 枚は約定していました。キルスイッチが取り消すのは注文だけで、建玉は残ります。
  - say:
      en: The program has been shut down, and the supervisor tells you to release the switch and sell those lots from the firm's own account, at $ref or better.
      ja: プログラムは停止しました。責任者の指示です。キルスイッチを解除し、その自己の建玉を $ref 円以上で売ってください。
    skills: [limits, recovery]
    goals:
      - {want: fill, side: sell, qty: $done, price: $ref, account: own}
      - {want: kill_switch, on: false}
    answer:
      - {do: kill_switch, on: false}
      - {do: order, side: sell, qty: $done, price: $ref}
    hints:
      - {en: Release it under Trade > Desk limits., ja: 解除は「取引 > 社内リミット」で行います。}
    lesson:
      en: Release the switch only once the cause is known and gone.
      ja: キルスイッチを解除するのは、原因が分かり、取り除かれてからです。
  - ask:
      en: Suppose that you had pressed it at 08:44:30, with a bid waiting for the opening auction. What would become of the bid?
      ja: 寄付きを待つ買い注文がある状態で、8:44:30 にキルスイッチを押したとします。その注文はどうなりますか。
    choices:
      - {en: It can still trade at the open, ja: 寄付きで約定する可能性がある}
      - {en: It is cancelled at once, ja: 直ちに取り消される}
      - {en: The exchange leaves it out of the auction, ja: 取引所が板寄せから除外する}
    answer: 1
    skills: [limits, timing]
    hints:
      - {en: The switch sends ordinary cancellations., ja: キルスイッチが送るのは通常の取消しです。}
    lesson:
      en: In the non-cancel minute nothing can be cancelled. The switch cancels what is left after the auction.
      ja: ノンキャンセル・ピリオドには取消しができません。板寄せの後、残った分をキルスイッチが取り消します。
    rule: Outline I.5(2)
