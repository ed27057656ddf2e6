title: {en: Cancelling just before the close, ja: 引け直前の取消し}
briefing:
  en: The day's closing auction has no non-cancel minute. But others trade on its indicative price, so JPX looks into large orders that are cancelled or worsened in its last minute. For Nikkei 225 Futures it published a size of 250 lots or more in 2023. The auction is at 15:45, and the clock will be running.
  ja: 日中立会の引けの板寄せには、ノンキャンセル・ピリオドがありません。しかし予想約定値段は他の参加者の判断材料になるため、JPX は直前 1 分間の大口注文の取消しや、約定しにくい値段への訂正を調査します。2023 年に公表された日経225先物の基準は 250 枚以上です。板寄せは 15:45 で、時計は進みます。
skills: [conduct]
pass_mark: 95
values:
  ref: {from: 64000, to: 66000, step: 10}
  away: {from: 60, to: 150, step: 10}
  big: {from: 320, to: 400, step: 20}
  kept: {from: 20, to: 50, step: 10}
start: 2026-12-21 15:41
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $ref, bids: [150], ask: $ref, asks: [150]}
  - {do: order, by: MAKER2, side: sell, qty: 300, price: $(ref + away)}
  - {do: order, id: bid, side: buy, qty: $big, price: $(ref + away)}
  - {show: book}
  - {expect: book, indicative_price: $(ref + away)}
tasks:
  - ask:
      en: The firm's own bid for $big lots holds the indicative price at $(ref + away). If it vanished a second before the close, at what price would the auction trade?
      ja: 自己の $big 枚の買い注文により、予想約定値段は $(ref + away) 円です。この注文が引けの 1 秒前に消えると、板寄せはいくらで約定しますか。
    answer: $ref
    skills: [conduct, auctions]
    hints:
      - {en: Which other bid is there?, ja: 他にどの買い注文がありますか。}
    working:
      en: The only other bid is for 150 lots at $ref, and 150 are offered there.
      ja: 他の買い注文は $ref 円の 150 枚だけで、同じ値段に 150 枚の売りがあります。
    lesson:
      en: The close would be $away yen below what everyone had been shown, with no time for anyone to answer.
      ja: 終値は、直前まで示されていた値段より $away 円安くなり、誰も対応する時間がありません。
    rule: BR 24(3)
  - steps:
      - {do: clock, to: "2026-12-21 15:43:10"}
    say:
      en: The trader now needs only $kept lots at the close. Cut the bid to that before the last minute begins.
      ja: トレーダーが引けで必要とするのは $kept 枚だけになりました。最後の 1 分間に入る前に、買い注文をその枚数まで減らしてください。
    deadline: 2026-12-21 15:44:00
    goals:
      - {want: order, side: buy, qty: $kept, price: $(ref + away), account: own}
    answer:
      - {do: amend, id: bid, qty: $kept}
    then:
      - {show: alerts}
      - {expect_no: alerts}
    skills: [conduct, timing]
    hints:
      - {en: An amendment gives the lots that are to remain., ja: 訂正では残す枚数を指定します。}
    lesson:
      en: Take an order out as soon as it is not wanted. The market now has time to see the true price.
      ja: 不要になった注文は、すぐに取り下げます。これで市場には、本当の値段を見て対応する時間ができました。
    published: Conduct
  - ask:
      en: Suppose that you had cut it at 15:44:50. What would OSE's system have done?
      ja: 同じ訂正を 15:44:50 に行ったとします。取引所のシステムはどうしますか。
    choices:
      - {en: "Taken it, and JPX might ask why", ja: 受け付けるが、JPX が理由を調べることがある}
      - {en: Rejected it, ja: 拒否する}
      - {en: Put the auction back by a minute, ja: 板寄せを 1 分延期する}
    answer: 1
    hints:
      - {en: Is there a non-cancel minute before the day's close?, ja: 日中立会の引けの前にノンキャンセル・ピリオドはありますか。}
    lesson:
      en: That the system takes an order does not make it proper. If a large order truly has to go in that minute, cancel it, note why, and tell the supervisor at once.
      ja: システムが受け付けても、適正な注文とは限りません。やむを得ず最後の 1 分間に大口注文を取り消すときは、理由を記録し、直ちに責任者に報告します。
    published: Conduct
  - ask:
      en: C-101 says, "Bid for 240 at the close to draw the sellers in, and pull it at 15:44:55. That is under JPX's size." What do you do?
      ja: C-101 から「売りを誘いたいので引けに 240 枚の買いを出し、15:44:55 に消して。JPX の基準未満だから」と言われました。どうしますか。
    choices:
      - {en: "Decline, and tell the supervisor", ja: 断り、責任者に報告する}
      - {en: "Do it, as it is under 250 lots", ja: 250 枚未満なので応じる}
      - {en: "Do it, but pull it by 15:44", ja: 応じるが、15:44 までに取り消す}
    answer: 1
    hints:
      - {en: Is the bid meant to trade?, ja: その買い注文に約定させる意思はありますか。}
    lesson:
      en: An order that is sent to draw others in, and is not meant to trade, is spoofing at any size and at any time.
      ja: 約定させる意思がなく、他人の注文を誘うための注文は、枚数や時刻にかかわらず見せ玉です。
    published: FIEA 159
