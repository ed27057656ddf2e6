title: {en: "2010: a hedger that could not stop", ja: 2010 年：止まらないヘッジ注文}
briefing:
  en: In 2010 a file's format changed, and a firm's system valued a future at zero. Its hedging program sent 6,910 sell orders at the open. By press reports, about ¥55 billion traded. Here the firms and prices are invented. The market opens at 08:45, and the clock will be running.
  ja: 2010 年、ファイルの形式が変わったために、ある会社のシステムが先物の価値をゼロと評価しました。ヘッジのプログラムは寄付きに 6,910 件の売り注文を出し、報道によれば約 550 億円が約定しました。この演習の会社と値段は架空です。寄付きは 8:45 で、時計は進みます。
skills: [limits]
pass_mark: 85
values:
  ref: {from: 64000, to: 66000, step: 10}
  each: [30, 40, 60]
  times: {from: 3, to: 5}
  most: $(each * times + 20)
  rate: {from: 3, to: 6}
start: 2026-12-22 08:43
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [44, 62, 71, 58, 90, 85], asks: [32, 25, 19]}
tasks:
  - steps:
      - {do: clock, to: "2026-12-22 08:43:20"}
      - {do: order, side: sell, qty: $each, price: market}
      - {do: order, side: sell, qty: $each, price: market}
      - {do: order, side: sell, qty: $each, price: market}
      - {do: order, side: sell, qty: $each, price: market}
      - {do: order, side: sell, qty: $each, price: market}
    say:
      en: The firm's hedger should sell $each lots once. It keeps sending that order, and the indicative price is sinking. Stop it while orders can still be cancelled, so that nothing stands and nothing more can go.
      ja: 自社のヘッジのプログラムは $each 枚を一度だけ売るはずでした。同じ注文が繰り返され、予想約定値段が下がっています。取り消せるうちにすべての注文をなくし、新たな発注も止めてください。
    deadline: 2026-12-22 08:44:00
    goals:
      - {want: kill_switch, on: true}
      - {want: order, qty: 0}
    answer:
      - {do: kill_switch}
    then:
      - {do: order, side: sell, qty: $each, price: market}
      - {expect: rejected, reason: kill_switch}
    skills: [limits, recovery]
    hints:
      - {en: Press F10., ja: F10 を押します。}
    lesson:
      en: Stop first, and look for the cause afterwards. From 08:44 not even the kill switch could have taken those orders out of the auction.
      ja: まず止め、原因はその後で調べます。8:44 を過ぎていれば、キルスイッチでも注文を板寄せから外せませんでした。
    rule: Outline I.5(2)
  - ask:
      en: The hedger valued each lot at zero, so no sale ever seemed enough. With a position limit of $most lots and no position, how many lots could it have sent, in orders of $each?
      ja: プログラムは 1 枚の価値をゼロと評価したため、いくら売っても足りないと判断しました。建玉がなく、建玉リミットが $most 枚だったとすると、$each 枚ずつの注文を合計何枚まで出せましたか。
    answer: $(each * times)
    either_sign: true
    hints:
      - {en: "Open orders count, and an order is refused whole.", ja: 未約定の注文も数えます。超える注文は全量が拒否されます。}
    working:
      en: $times orders make $(each * times) lots. One more would make $(each * times + each), which is beyond $most.
      ja: $times 件で $(each * times) 枚です。もう 1 件で $(each * times + each) 枚となり、$most 枚を超えます。
    lesson:
      en: Each order looked ordinary, so no check of one order's size would have caught it. A limit on the total does, if it counts lots and does not rely on the same file.
      ja: 1 件ずつは普通の注文なので、1 注文の数量チェックでは防げません。同じファイルに頼らず枚数で数える、合計のリミットなら防げます。
    assumed: Desk control
  - say:
      en: The risk manager says, "Allow $most lots in any contract, and $rate orders a second. Leave the kill switch on." Set both limits.
      ja: リスク管理者から「建玉は 1 銘柄 $most 枚まで、発注は毎秒 $rate 件まで。キルスイッチはそのままに」との指示です。二つのリミットを設定してください。
    goals:
      - {want: controls, max_position: $most, max_rate: $rate}
    hints:
      - {en: Open Trade > Desk limits., ja: 「取引 > 社内リミット」を開きます。}
    lesson:
      en: The rate buys a person time to notice, and the position limit caps the harm if nobody does.
      ja: 発注頻度のリミットは人が気付くまでの時間を稼ぎ、建玉リミットは誰も気付かない場合の損害を抑えます。
    assumed: Desk control
  - ask: {en: When may the kill switch be released?, ja: キルスイッチを解除してよいのはいつですか。}
    choices:
      - {en: When the cause is gone and the supervisor agrees, ja: 原因を取り除き、責任者が認めたとき}
      - {en: "Now, as the limits are set", ja: リミットを設定したので、いますぐ}
      - {en: When the program has been restarted, ja: プログラムを再起動したとき}
    answer: 1
    hints:
      - {en: The file has not changed back., ja: ファイルは元に戻っていません。}
    lesson:
      en: A restart would read the same file, and sell up to the new limit. A limit is a net, and no repair.
      ja: 再起動しても同じファイルを読み、新しいリミットいっぱいまで売ります。リミットは安全網であって、修理ではありません。
