title: {en: "Your own error: the wrong side", ja: 自分の誤発注：売り買いの取り違え}
briefing:
  en: Everyone sends a wrong order one day. The order of work is always the same. Stop it, count what has traded, tell the supervisor, and then trade out. Your orders are for the firm's own account.
  ja: 誤発注は誰にでも起こります。手順はいつも同じです。止める、約定数量を数える、責任者に報告する、そして反対売買します。注文はすべて自己です。
skills: [recovery]
pass_mark: 85
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 7, to: 10}
  sold: {from: 2, to: 5}
  ask: {from: $(ref + 20), to: $(ref + 50), step: 10}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [$sold, 22, 31], asks: [12, 25, 19]}
tasks:
  - steps:
      - {do: order, id: slip, side: sell, qty: $qty, price: $ref}
    say:
      en: You were told to bid for $qty lots at $ref, and you have just sent a sell order instead. Part of it has traded. Stop it!
      ja: $ref 円で $qty 枚の買いの指示を、いま売りで発注してしまいました。一部は約定しています。すぐに止めてください。
    deadline: 2026-12-21 10:00:45
    goals:
      - {want: order, side: sell, qty: 0}
    answer:
      - {do: cancel, id: slip}
    hints:
      - {en: Cancel what is left before you do anything else., ja: 何よりも先に、残りを取り消します。}
    lesson:
      en: Until it is cancelled, an erroneous order goes on making the error larger.
      ja: 誤った注文は、取り消すまで損害を広げ続けます。
  - ask:
      en: How many lots did you sell in error?
      ja: 誤って売ってしまったのは何枚ですか。
    answer: $sold
    either_sign: true
    hints:
      - {en: "Count from Fills or Positions, never from memory.", ja: 記憶ではなく、約定一覧か建玉一覧で数えます。}
    working:
      en: $qty sent − $(qty - sold) cancelled = $sold sold, as Fills shows.
      ja: 発注 $qty − 取消し $(qty - sold) = 約定 $sold 枚で、約定一覧と一致します。
    lesson:
      en: Count after the cancellation is confirmed. More can trade while it is on its way.
      ja: 数えるのは取消しの完了を確認してからです。取消しが届くまでの間にも約定することがあります。
  - ask: {en: What comes next?, ja: 次にすることは何ですか。}
    choices:
      - {en: Tell the supervisor now, ja: すぐに責任者に報告する}
      - {en: Wait for the price to come back, ja: 値段が戻るのを待つ}
      - {en: Book the lots to a customer who is selling, ja: 売りたい顧客の約定に付け替える}
    answer: 1
    hints:
      - {en: The position is the firm's and not yours., ja: その建玉はあなた個人ではなく、会社のものです。}
    lesson:
      en: A small error that is reported stays small. Waiting turns it into a bet, and a customer never bears the firm's error.
      ja: 小さな誤りは、報告すれば小さいままで済みます。待てば相場を張ることになり、自社の誤りを顧客に負わせることは許されません。
  - steps:
      - {book: NK225F-202703, bid: $(ask - 10), bids: [18, 22, 31], asks: [40, 25, 19]}
    say:
      en: The market has risen. The supervisor says, "Buy back what you sold, and buy the $qty that were wanted too. Pay up to $ask, now."
      ja: 相場は上昇しました。責任者から「売った分を買い戻し、本来の $qty 枚も買ってください。$ask 円まで、いますぐ」との指示です。
    goals:
      - {want: fill, side: buy, qty: $(sold + qty), price: $ask, account: own}
    answer:
      - {do: order, side: buy, qty: $(sold + qty), price: $ask}
    then:
      - {show: position}
      - {expect: position, net: $qty}
    hints:
      - {en: You are short now. Where must you end up?, ja: いまは売建玉があります。最終的な建玉は何枚になるべきですか。}
    working:
      en: From short $sold to long $qty is $sold + $qty = $(sold + qty) lots.
      ja: 売り $sold 枚から買い $qty 枚にするには、$sold + $qty = $(sold + qty) 枚の買いが必要です。
    lesson:
      en: Check the position afterwards. It is long $qty, as was meant.
      ja: 最後に建玉を確認します。本来の指示どおり、買い $qty 枚になりました。
  - ask:
      en: For the error report, how many yen were lost on the lots that you sold at $ref and bought back at $ask?
      ja: 誤発注の報告書を書きます。$ref 円で売り、$ask 円で買い戻した分の損失は何円ですか。
    answer: $((ask - ref) * 1000 * sold)
    either_sign: true
    hints:
      - {en: "Multiply the difference by 1,000 yen and by the lots.", ja: "差額に 1,000 円と枚数を掛けます。"}
    working:
      en: ($ask − $ref) × 1,000 × $sold = $((ask - ref) * 1000 * sold) yen.
      ja: ($ask − $ref) × 1,000 × $sold = $((ask - ref) * 1000 * sold) 円です。
    lesson:
      en: The trade made in error stood, and the firm bears what it cost to undo.
      ja: 誤発注の約定は有効なままで、解消にかかった損失は自社が負担します。
    rule: BR 25(1)
