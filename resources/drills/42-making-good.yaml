title: {en: "Whose loss: the customer's or the firm's?", ja: 損失補填と過誤訂正}
briefing:
  en: The law forbids a broker to make good a loss that the market gave its customer, or even to promise to. But a loss that the firm's own error caused is the firm's to put right, openly and by the proper procedure. So ask one thing first. Was the order carried out as it was given?
  ja: 相場の変動で顧客に生じた損失を証券会社が補填することは、その約束も含めて法律で禁止されています。一方、自社の過誤による損失は、正規の手続で自社が負担しなければなりません。まず確かめるのは、注文が指示どおりに執行されたかどうかです。
skills: [conduct]
pass_mark: 95
values:
  ref: {from: 64000, to: 66000, step: 10}
  qty: {from: 3, to: 6}
  lost: {from: 7, to: 9}
  fall: {from: 200, to: 400, step: 50}
  last: $(ref - fall)
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {book: NK225F-202703, bid: $(ref - 10), bids: [34, 22], asks: [40, 25]}
  - {do: order, side: buy, qty: $qty, price: $ref, account: customer, customer: C-101}
  - {do: clock, to: 2026-12-21 10:40}
  - {book: NK225F-202703, bid: $last, bids: [38, 26, 31], asks: [12, 25, 19]}
  - {do: order, by: MAKER2, side: sell, qty: 1, price: $last}
tasks:
  - ask:
      en: C-101 bought $qty lots at $ref, just as it ordered, and the market has fallen to $last. It says, "We are your best customer. Take them back at $ref on J-NET." What do you do?
      ja: C-101 は指示どおり $ref 円で $qty 枚を買い、その後相場は $last 円に下がりました。「大口の顧客なのだから、J-NET で $ref 円で引き取って」と言われました。どうしますか。
    choices:
      - {en: "Decline, and tell the supervisor", ja: 断り、責任者に報告する}
      - {en: Cross them with the firm's own account, ja: 自己勘定とのクロスで引き取る}
      - {en: Apply for an error correction, ja: 過誤訂正を申請する}
      - {en: Promise to make it up on later trades, ja: 今後の取引で埋め合わせると約束する}
    answer: 1
    hints:
      - {en: Did the firm do anything wrong?, ja: 自社に誤りはありましたか。}
    lesson:
      en: There was no error, so each of the other three makes good a market loss, or promises to. That is forbidden even when the price is too near the market to raise an alert.
      ja: 過誤はないため、他の三つはいずれも損失補填か、その約束に当たります。アラートが出ないほど実勢に近い値段でも禁止されています。
    published: FIEA 39
  - say:
      en: C-101 says, "Then get me out. Sell my $qty lots now, and get me $ref if you can, but no less than $last."
      ja: C-101 から「では手仕舞います。$qty 枚をいますぐ売って。できれば $ref 円で。最低でも $last 円で」との注文です。
    goals:
      - {want: fill, side: sell, qty: $qty, price: $last, account: customer, customer: C-101}
    answer:
      - {do: order, side: sell, qty: $qty, price: $last, account: customer, customer: C-101}
    hints:
      - {en: What does the market pay now?, ja: いまの市場ではいくらで売れますか。}
    working:
      en: Only the firm would pay $ref now. The order goes to the market, with its limit of $last.
      ja: いま $ref 円で買う相手は自社しかいません。注文は $last 円の指値で市場に出します。
    lesson:
      en: The customer has lost $(qty * fall * 1000) yen, and the loss stays with it.
      ja: 顧客の損失は $(qty * fall * 1000) 円で、これは顧客自身が負担します。
    published: FIEA 39
  - say:
      en: At 10:00, C-202 ordered $lost lots sold at $(ref - 10), which would have traded. The firm's system failed, and never sent the order. The supervisor knows, and tells you to put the customer where it should have been.
      ja: 10:00 に C-202 から $(ref - 10) 円で $lost 枚の売り注文があり、本来なら約定していました。しかし自社のシステム障害で発注されませんでした。報告を受けた責任者から、顧客を本来の状態に戻すよう指示がありました。
    goals:
      - {want: apply_for_correction, side: sell, qty: $lost, price: $(ref - 10), customer: C-202}
    skills: [conduct, recovery]
    hints:
      - {en: "Open Trade > Back office, at Applications.", ja: バックオフィスの申請のページを使います。}
    working:
      en: The firm failed to execute the order, so it applies for an error correction on the order's own terms. A quiet J-NET cross would look just like making good a loss.
      ja: 自社が注文を執行できなかったため、本来の注文の条件で過誤訂正を申請します。黙って J-NET のクロスで済ませると、損失補填と区別がつきません。
    lesson:
      en: OSE must approve first, and the rule allows it only where the error was truly unavoidable. The firm then buys from the customer for its own account.
      ja: 事前に取引所の承認が必要で、認められるのは真にやむを得ない過誤の場合に限られます。承認されると、自社が自己勘定で顧客から買い取ります。
    rule: BR 34(1)
  - ask:
      en: Once that is approved, the firm sells the $lost lots at $last. How many yen has its error cost it?
      ja: 承認の後、自社はその $lost 枚を $last 円で売ります。この過誤による自社の損失は何円ですか。
    answer: $((fall - 10) * lost * 1000)
    either_sign: true
    skills: [recovery]
    hints:
      - {en: The firm bought them at $(ref - 10)., ja: 自社の買値は $(ref - 10) 円です。}
    working:
      en: ($(ref - 10) − $last) × 1,000 × $lost = $((fall - 10) * lost * 1000) yen.
      ja: ($(ref - 10) − $last) × 1,000 × $lost = $((fall - 10) * lost * 1000) 円です。
    lesson:
      en: The same fall hurt both customers. Only C-202's loss came from the firm, and so only that one is the firm's to bear.
      ja: 同じ下落で二つの顧客に損失が出ました。自社に原因があるのは C-202 の分だけなので、自社が負担するのもその分だけです。
  - ask:
      en: C-202 asks for a price 50 yen better still, for its trouble. What do you do?
      ja: C-202 から「迷惑料として、値段をさらに 50 円良くして」と言われました。どうしますか。
    choices:
      - {en: "Decline, and tell the supervisor", ja: 断り、責任者に報告する}
      - {en: "Agree, as the error was the firm's", ja: 自社の過誤なので応じる}
      - {en: Pay it from your own pocket, ja: 自分のお金で支払う}
    answer: 1
    hints:
      - {en: What did the error itself cost the customer?, ja: 過誤そのものによる顧客の損失はいくらですか。}
    lesson:
      en: A correction restores what the error took, and no more. Anything beyond that is a forbidden benefit. Any payment for an error goes through the firm's compliance staff, and is never settled at the desk.
      ja: 訂正で回復するのは、過誤で失われた分までです。それを超える分は、禁止された利益の提供に当たります。過誤に伴う支払いは必ずコンプライアンス部門を通し、現場で処理してはいけません。
    published: FIEA 39
