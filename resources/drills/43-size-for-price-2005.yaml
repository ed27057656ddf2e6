title: {en: "2005: size and price swapped", ja: 2005 年：数量と値段の取り違え}
briefing:
  en: In 2005 a broker meant to sell 1 share at ¥610,000, and sold 610,000 at ¥1. By press reports, a familiar warning was dismissed, the cancellation failed, and the loss was ¥40.7 billion. Here it happens in futures, with invented firms and prices. Your orders are for the firm's own account.
  ja: 2005 年、ある証券会社が「61 万円で 1 株」の売りを「1 円で 61 万株」と発注しました。報道によれば、見慣れた警告は無視され、取消しもできず、損失は 407 億円に上りました。この演習では同じことが先物で起こります。会社と値段は架空で、注文はすべて自己です。
skills: [recovery]
pass_mark: 85
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: [10, 20]
  hit: {from: 24, to: 32}
  more: {from: 5, to: 9}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [$hit, 22, 31], asks: [12, 25, 19]}
tasks:
  - ask:
      en: You mean to sell $qty lots at $ref, and type $ref lots at $qty. What would OSE do with that order?
      ja: $ref 円で $qty 枚売るつもりで、$qty 円で $ref 枚と入力しました。この注文を取引所はどう扱いますか。
    choices:
      - {en: Reject it for its price, ja: 値段を理由に拒否する}
      - {en: Sell down to the lower price limit, ja: 制限値幅の下限まで売る}
      - {en: Ask the firm whether it is meant, ja: 会社に意思を確認する}
    answer: 1
    then:
      - {do: order, side: sell, qty: $ref, price: $qty}
      - {expect: rejected, reason: outside_price_limit}
    skills: [halts]
    hints:
      - {en: Think of the day's price limits., ja: 制限値幅を思い出してください。}
    lesson:
      en: A price outside the day's limits is refused. But the limits say nothing of size, so a wrong size at a good price goes straight in.
      ja: 制限値幅の外の値段は拒否されます。しかし制限値幅は数量を見ないため、値段が正しく数量だけを誤った注文はそのまま通ります。
    rule: BR 26(11)
  - ask:
      en: You type it again, and the ticket warns that the order is large, as it has done five times today. What do you do?
      ja: 入力し直すと、注文が大きいという警告が出ました。今日はこれで 6 回目です。どうしますか。
    choices:
      - {en: Read its lots and yen against the order, ja: 警告の枚数と金額を指示と照合する}
      - {en: "Press Enter, as it was nothing before", ja: これまで問題なかったので Enter を押す}
      - {en: Raise the threshold so that it stops, ja: 警告が出ないよう基準を上げる}
    answer: 1
    skills: [entry]
    hints:
      - {en: The warning of 2005 was familiar too., ja: 2005 年の警告も、見慣れたものでした。}
    lesson:
      en: A warning is the last moment at which an error costs nothing. Read its figures every time.
      ja: 警告は、損失なしで誤りに気付ける最後の機会です。毎回、数字を読んでください。
  - steps:
      - {do: order, id: slip, side: sell, qty: $(qty * 100), price: $ref}
      - {do: line, participant: ALPHA, down: true}
    say:
      en: A colleague did not read it, and has sent $(qty * 100) lots in place of $qty. Cancel the order, and read the answer.
      ja: 同僚は警告を読まず、$qty 枚のところを $(qty * 100) 枚で発注してしまいました。注文を取り消し、その応答を確認してください。
    goals:
      - {want: rejected, reason: line_down}
    answer:
      - {do: cancel, id: slip}
    hints:
      - {en: Cancel it from the Orders table., ja: 注文一覧から取り消します。}
    lesson:
      en: The cancellation failed, as the firm's line is down. The order is still in the book, and can still trade. Nothing is cancelled until the exchange says so.
      ja: 自社の回線が切れているため、取消しは失敗しました。注文は板に残っており、まだ約定します。取引所の応答があるまで、取消しは完了していません。
    assumed: BR 58
  - ask: {en: What now?, ja: 次にどうしますか。}
    choices:
      - {en: Tell the supervisor and telephone OSE, ja: 責任者に報告し、取引所に電話する}
      - {en: Keep pressing Cancel, ja: 取消しを押し続ける}
      - {en: Wait for the line to come back, ja: 回線の復旧を待つ}
    answer: 1
    then:
      - {do: order, by: MAKER2, side: buy, qty: $more, price: $ref}
      - {do: cancel_all, participant: ALPHA}
      - {do: line, participant: ALPHA, down: false}
    hints:
      - {en: Who else can reach the order?, ja: 他に誰がその注文を止められますか。}
    lesson:
      en: When one way of stopping an order fails, take another at once. Here the exchange has cancelled the firm's orders at its request, which is Kitahama's assumption. Know your firm's real procedure before you need it.
      ja: 注文を止める手段が一つ失敗したら、すぐ別の手段に移ります。ここでは依頼を受けた取引所が自社の注文を取り消しましたが、これは Kitahama の仮定です。実際の手順は、必要になる前に確認しておきましょう。
  - steps:
      - {do: kill_switch, on: false} # It was right to try that too.
      - {book: NK225F-202703, bid: $(ref + 10), bids: [18, 22, 31], asks: [60, 25, 19]}
    say:
      en: The line is back. The supervisor says, "Keep the $qty that were meant, and buy back the rest now, up to $(ref + 20)."
      ja: 回線が復旧しました。責任者から「本来の $qty 枚は残し、それ以外を $(ref + 20) 円までで、いますぐ買い戻してください」との指示です。
    goals:
      - {want: fill, side: buy, qty: $(hit + more - qty), price: $(ref + 20), account: own}
    then:
      - {show: position}
      - {expect: position, net: $(-qty)}
    hints:
      - {en: More traded while you telephoned. Count under Positions., ja: 電話の間にも約定しています。建玉一覧で数えてください。}
    working:
      en: $hit sold at once + $more while the line was down − $qty meant = $(hit + more - qty) lots.
      ja: 直後の約定 $hit + 回線断の間の約定 $more − 本来の $qty = $(hit + more - qty) 枚です。
    lesson:
      en: The trades stood, as they did in 2005. OSE may cancel one only where settling it would be extremely hard and is likely to throw the market into disorder.
      ja: 2005 年と同じく、約定は有効なままです。取引所が取り消せるのは、決済が極めて困難で市場が混乱するおそれがある場合に限られます。
    rule: BR 25(1)
