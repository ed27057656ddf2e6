# Each point has its own mark: rule, published or assumed. A point with none is about Kitahama
# itself, or is common knowledge of the trade. The Japanese is model-written.
- title: {en: Getting started, ja: はじめに}
  points:
    - en: Kitahama is a simulation. It is connected to no exchange, and every firm in it is invented.
      ja: Kitahama はシミュレーションです。取引所には接続しておらず、登場する会社はすべて架空です。
    - en: Choose a contract in the Market panel. Then click a price in the ladder, or fill in the order ticket and send it.
      ja: マーケットの一覧で銘柄を選び、板の値段をクリックするか、注文画面に入力して送信します。
    - en: The clock is yours. You can pause it, speed it up, or jump to the next phase.
      ja: 時計は自由に操作できます。一時停止、早送り、次のフェーズへのジャンプができます。
    - en: Select any rejection, fill, halt or auction, and the Why panel explains it with its own figures.
      ja: 拒否、約定、中断、板寄せを選ぶと、そのときの数値を使った説明が表示されます。
    - en: If you are new to the exchange, take the drills in order, from the Training menu.
      ja: 取引所が初めての方は、トレーニングのメニューから演習を順に進めてください。
- title: {en: The ladder and the mouse, ja: 板とマウス操作}
  points:
    - en: Click a price's row in the BUY or SELL column to place an order, and confirm it with Enter. The MARKET row sends a market order. Click the price itself to fill in the ticket.
      ja: 「買」または「売」の列で値段の行をクリックし、Enter で確定すると発注できます。「成行」の行は成行注文です。値段そのものをクリックすると、注文画面に入力されます。
    - en: Your own orders are in the outer columns. Drag one to another price to amend it; Esc drops the drag. Click one to cancel it.
      ja: 自分の注文は外側の列に表示されます。別の値段へドラッグすると訂正、クリックすると取消しです。ドラッグは Esc で中止できます。
    - en: The wheel scrolls the prices, and Space recentres them. Click an arrow marker to go to something out of sight. Fold draws each empty stretch as one row.
      ja: ホイールで値段をスクロールし、Space で中央に戻します。▲ や ▼ をクリックすると、画面外の気配や注文へ移動します。「圧縮」は、注文のない値段を 1 行にまとめます。
    - en: Offers, Bids and All cancel many orders at once. Flatten cancels the account's orders in the contract and closes its position at market.
      ja: 「売注文」「買注文」「すべて」は一括取消です。「手仕舞い」は、その口座のこの銘柄の注文を取り消し、建玉を成行で反対売買します。
    - en: Drag a panel's tab to move or float it. Click a table's heading to sort, and right-click a table to filter, copy or export. F1 lists the keys and the mouse.
      ja: パネルはタブのドラッグで移動や切り離しができます。表は見出しのクリックで並べ替え、右クリックで絞り込み、コピー、エクスポートができます。キーとマウスの操作一覧は F1 です。
- title: {en: The order ticket, ja: 注文画面}
  points:
    - en: F2 starts a buy, F3 a sell and F6 a J-NET order. Type the quantity, press Tab, type the price, read the button, and press Enter. A large or sweeping order asks once more.
      ja: F2 は買い、F3 は売り、F6 は J-NET 注文です。数量、Tab、値段の順に入力し、ボタンの表示を確かめて Enter を押します。大口の注文や、複数の値段で約定する注文は再確認されます。
    - en: To amend, double-click the order under Orders. Del cancels it. Ctrl+D switches to the next desk, which has its own ticket.
      ja: 訂正は、注文一覧で注文をダブルクリックします。取消しは Del です。Ctrl+D で次のデスクに切り替わり、注文画面もそのデスクのものになります。
- title: {en: "Rule, published and assumed", ja: 規則・公表・仮定}
  points:
    - en: Every figure has a mark. Rule means that OSE's rules state it. Published means that it comes from JPX's public pages or its participants' notices, which may be out of date. Assumed means that it is Kitahama's choice, and you must not rely on it at a real desk.
      ja: すべての数値には区分があります。「規則」は大阪取引所の規則に定めがあるもの、「公表」は JPX の公開ページや取引参加者の案内によるもの（古い場合があります）、「仮定」は Kitahama が独自に決めたもので、実務の根拠にはできません。
    - en: BR is the Business Regulations, Outline the outline of specifications for index futures, SCB the static circuit breaker rules, J-NET the enforcement rules for the J-NET market, and ER the enforcement rules for the Business Regulations.
      ja: 引用する規則は、業務規程、業務規程施行規則、J-NET特例施行規則（J-NET 市場に関する特例の施行規則）、サーキット・ブレーカー制度、指数先物制度要綱の五つです。名称と条項の番号は、英語版の規則に基づきます。
- title: {en: Desk limits and the kill switch, ja: 社内リミットとキルスイッチ}
  points:
    - en: Trade > Desk limits sets limits on position, loss, price distance and order rate, and shows how much of each is used. They are the desk's own controls, not OSE's rules, and never stop a cancellation.
      ja: 「取引 > 社内リミット」で、建玉、損失、値段の乖離、発注件数の上限を設定し、使用状況を確認できます。これは社内の管理設定で、取引所の規則ではありません。取消しが止められることはありません。
    - en: F10 is the kill switch. It cancels all the desk's orders and refuses new ones until it is released there. Positions stay, and an order that cannot be cancelled yet can still trade.
      ja: F10 はキルスイッチです。デスクの全注文を取り消し、同じ画面で解除するまで新規注文を止めます。建玉は残り、まだ取り消せない注文は約定する可能性があります。
- title: {en: Drills and demos, ja: 演習とデモ}
  points:
    - en: A drill sets up a market and gives one task at a time. Do it with the ordinary panels; any correct way passes. Retry winds the market back to the task's start.
      ja: 演習では市場が用意され、課題が一つずつ出されます。通常の画面で操作してください。正しければどの方法でも合格です。やり直すと、市場は課題の開始時点に戻ります。
    - en: A task is worth 10 points, less 3 for each failed try and 1 for each hint, but at least 2 if you finish it yourself. Prices and quantities change each time.
      ja: 課題は 10 点満点で、失敗ごとに 3 点、ヒントごとに 1 点が引かれます。自力で完了すれば最低 2 点です。値段と数量は毎回変わります。
    - en: A wrong side, contract, size, account or customer that reaches the market is a critical error. It fails an exam whatever the score, and a drill then needs a clean run with fresh figures. The certificate needs three passes in a row of the certifying shift, and is not an OSE qualification.
      ja: 売買の別、銘柄、枚数、委託・自己の別、顧客を誤った注文が市場に届くと、重大な誤りです。試験は得点にかかわらず不合格となり、演習は新しい数値でのやり直しが必要です。修了証は認定シフトに 3 回続けて合格すると発行されますが、大阪取引所の資格ではありません。
    - en: A demo is a narrated scenario. Page Down goes on to the next scene, and Page Up goes back.
      ja: デモは解説付きのシナリオです。Page Down で次の場面に進み、Page Up で戻ります。
- title: {en: Contracts and symbols, ja: 銘柄とコード}
  points:
    - en: NK225F-202703 is the March 2027 Nikkei 225 future. NK225E-202703-C-65000 is that month's call with a strike of 65,000. NK225F-202703/202706 is the March/June spread.
      ja: NK225F-202703 は日経225先物の 2027年3月限、NK225E-202703-C-65000 は同月の権利行使価格 65,000 円のコール、NK225F-202703/202706 は 3月限/6月限のスプレッドです。
    - en: One lot is 1,000 times the price in Nikkei 225 Futures, 100 times in the mini, 10 times in the micro, and 10,000 times in TOPIX Futures.
      ja: 1 枚は、日経225先物が値段の 1,000 倍、mini が 100 倍、マイクロが 10 倍、TOPIX 先物が 10,000 倍です。
      rule: BR 29
    - en: The tick is 10 yen in Nikkei 225 Futures, 5 in the mini and micro, 0.5 points in TOPIX Futures and 0.01 yen in 10-year JGB Futures. In Nikkei 225 Options it is 1 yen up to a price of 300, and 5 above.
      ja: 呼値の単位は、日経225先物が 10 円、mini とマイクロが 5 円、TOPIX 先物が 0.5 ポイント、長期国債先物が 1 銭です。日経225オプションは 300 円以下が 1 円、300 円超が 5 円です。
      rule: BR 26(9)
- title: {en: Sessions and the trading day, ja: 立会と取引日}
  points:
    - en: Most index futures take orders from 08:00, open at 08:45, trade continuously until 15:40 and close by auction at 15:45. At night they take orders from 16:45, open at 17:00, trade until 05:55 and close at 06:00.
      ja: 多くの指数先物は 8:00 に注文受付を始め、8:45 に寄り付き、15:40 までザラバ、15:45 に板寄せで引けます。夜間は 16:45 に受付開始、17:00 に寄付き、5:55 までザラバ、6:00 に引けます。
      rule: BR 18(1), 26(3)
    - en: JGB futures have a morning session, 08:45 to 11:02, an afternoon session, 12:30 to 15:02, and a night session from 15:30.
      ja: 国債先物は、前場が 8:45〜11:02、後場が 12:30〜15:02、夜間立会が 15:30 からです。
      rule: BR 18(1)
    - en: A night session belongs to the next business day's trading day, so Friday night is part of Monday.
      ja: 夜間立会は翌営業日の取引日に属します。金曜日の夜は月曜日の取引日です。
      rule: BR 4(11)
    - en: Trading on a holiday also counts as part of the next business day's trading day.
      ja: 祝日取引も、翌営業日の取引日の一部として扱われます。
      published: BR 19(3)
- title: {en: Orders and their conditions, ja: 注文と条件}
  points:
    - en: GFD ends with its day or night session. GTD ends with the day session of the date named. GTC stands until it is cancelled.
      ja: GFD は発注した日中立会または夜間立会の終了まで、GTD は指定日の日中立会の終了まで、GTC は取り消すまで有効です。
      rule: Outline I.5(2)
    - en: When holiday trading is over, every GTD and GTC order lapses, in every product.
      ja: 祝日取引が終わると、全商品の GTD・GTC 注文が失効します。
      published: BR 19(3), 26(7)
    - en: FAK trades what it can at once and cancels the rest. FOK trades whole or not at all, and is not taken for an opening or closing auction. A market order must be one of these two.
      ja: FAK は直ちに約定できる分だけ約定し、残りは失効します。FOK は全量約定しなければ失効し、寄付きと引けの板寄せでは使えません。成行注文にはこのどちらかを付けます。
      rule: Outline I.5(2)
    - en: GTD runs for at most 255 days. A FAK order entered before an auction waits for it.
      ja: GTD の期間は最長 255 日です。板寄せの前に出した FAK の注文は、板寄せまで待機します。
      published: Outline I.5(2)
    - en: Each order states whether it is for a customer or for the firm's own account.
      ja: 注文には、委託か自己かの別を明示します。
      rule: BR 26(1)
- title: {en: Priority and amendments, ja: 優先順位と訂正}
  points:
    - en: Market orders come first, then the better price, then the earlier order.
      ja: 成行注文が最優先で、次に価格優先、同じ値段では時間優先です。
      rule: BR 23(2)
    - en: An amendment gives the new remaining quantity. A smaller quantity keeps the order's place.
      ja: 訂正では訂正後の残数量を指定します。数量を減らしても順位は変わりません。
      published: BR 23(2)
    - en: A larger quantity or a new price sends the order to the back of the queue.
      ja: 数量を増やすか値段を変えると、注文は最後尾に回ります。
      assumed: BR 23(2)
    - en: In Nikkei 225 Futures, mini, micro and TOPIX Futures, nothing can be amended or cancelled in the minute before the day open, the night open or the night close.
      ja: 日経225先物・mini・マイクロと TOPIX 先物では、日中の寄付き、夜間の寄付き、夜間の引けの直前 1 分間は訂正も取消しもできません。
      rule: Outline I.5(2)
- title: {en: How Itayose finds its price, ja: 板寄せの値段の決まり方}
  points:
    - en: Step 1. Take every tick at which something can trade, from one below the book's lowest price to one above its highest.
      ja: 第1段階：板の最も安い値段の 1 ティック下から最も高い値段の 1 ティック上までのうち、売買が成立する値段を挙げます。
      rule: BR 24(3)(1)
    - en: Step 2. Keep the prices with the most volume.
      ja: 第2段階：約定数量が最大の値段に絞ります。
      rule: BR 24(3)(2)
    - en: Step 3. Keep those with the least imbalance between supply and demand.
      ja: 第3段階：売り累計と買い累計の差（不均衡数量）が最小の値段に絞ります。
      rule: BR 24(3)(3)
    - en: Step 4. If sellers are left over at all of them, take the lowest; if buyers, the highest. Otherwise take the one nearest to the trading day's last price, or to the reference price if there is none. Where both kinds occur, only the prices from the highest with buyers left to the lowest with sellers left count.
      ja: 第4段階：すべて売り越しなら最も低い値段、すべて買い越しなら最も高い値段です。それ以外は、その取引日の直前の約定値段（なければ基準値段）に最も近い値段です。両方が混在する場合は、買い越しの最高値から売り越しの最安値までが対象です。
      rule: BR 24(3)(4)
- title: {en: The dynamic circuit breaker (DCB), ja: 即時約定可能値幅（DCB）}
  points:
    - en: A trade too far from the DCB reference price halts that one contract, as a rule for 30 seconds. In Nikkei 225 Futures the reference is the last price, and the range is 3% at the open, 0.8% in the regular session and 1.5% at the close.
      ja: DCB 基準値段から離れすぎた値段で約定しそうになると、その銘柄の取引が原則 30 秒間中断されます。日経225先物の基準は直近の約定値段で、値幅は寄付きが 3%、ザラバが 0.8%、引けが 1.5% です。
      rule: Outline I.6(2)
    - en: Trading resumes with an Itayose. If its price is still outside the range, the reference moves to the range's edge and the halt starts again.
      ja: 取引は板寄せで再開します。その値段がなお値幅の外なら、基準値段を値幅の端に移して中断を繰り返します。
      published: BR 33(6)
    - en: A FAK order can start a halt. A FOK order is killed instead.
      ja: FAK の注文は中断の契機になりますが、FOK の注文は中断せずに失効します。
      assumed: BR 33(6)
    - en: A closing auction whose price is outside its range makes no trade.
      ja: 引けの板寄せの値段が値幅の外なら、売買は成立しません。
      rule: BR 24(5)
- title: {en: Price limits and the static circuit breaker (SCB), ja: 制限値幅とサーキット・ブレーカー（SCB）}
  points:
    - en: No order may be priced outside the day's limits. For most index futures they are 8% either side of the reference price, which is as a rule the previous settlement price.
      ja: 制限値幅を超える注文は出せません。多くの指数先物では基準値段の上下 8% で、基準値段は原則として前取引日の清算値段です。
      rule: Outline I.5(4)
    - en: When the lead contract is bid at its upper limit or offered at its lower, the futures and options on that index halt for at least ten minutes, on J-NET too.
      ja: 中心限月の上限値段に買い注文、または下限値段に売り注文が出されると、同じ指数の先物とオプションが J-NET を含めて 10 分以上中断します。
      rule: SCB 1(1), (2)
    - en: For Nikkei 225 and TOPIX futures, the limit that was reached widens to 12%, and the second time to 16%. There is no third halt on that side, and none in the last 20 minutes of the regular session.
      ja: 日経225と TOPIX の先物では、到達した側の値幅が 12%、二度目は 16% に拡大されます。同じ側で三度目の中断はなく、ザラバ終了前の 20 分間にも発動しません。
      rule: SCB 1(1), 2(1)
- title: {en: Calendar spreads, ja: 限月間スプレッド}
  points:
    - en: A spread buys one month and sells another in a single trade. It takes no part in the closing auction.
      ja: スプレッド取引は、ある限月の買いと別の限月の売りを一度に行います。引けの板寄せには参加しません。
      rule: BR 17(1), 26(3)
    - en: Buying an index spread buys the far month. Buying a JGB spread buys the near month.
      ja: 指数先物のスプレッドの買いは期先の買い、国債先物のスプレッドの買いは期近の買いです。
      published: BR 17(2)
    - en: The price is the bought month's less the sold month's, and may be zero or negative. Spreads do not match against the single months' books.
      ja: 値段は買う限月から売る限月を引いた値で、ゼロやマイナスにもなります。各限月の板とは対当しません。
      assumed: BR 17(3)
- title: {en: Trading on J-NET, ja: J-NET 取引の方法}
  points:
    - en: A J-NET trade is one firm's cross, or two opposite orders that name each other and agree in contract, price and quantity.
      ja: J-NET 取引は、一社によるクロスか、互いを相手方に指定した、銘柄・値段・数量の一致する二つの注文で成立します。
      published: J-NET 4
    - en: Nikkei 225 Futures may be priced to 0.0001 yen, within a range about J-NET's own reference price. The range is 8% of the day's reference price on either side.
      ja: 日経225先物の値段は 0.0001 円単位で、J-NET の基準値段から上下に、制限値幅の基準値段の 8% の範囲内です。
      rule: J-NET 3(1)(2)
    - en: For index products J-NET is open from 08:20 to 16:30 and from 16:45 to 06:00. There are no partial fills.
      ja: 指数関連商品の J-NET の取引時間は 8:20〜16:30 と 16:45〜6:00 です。一部約定はありません。
      assumed: J-NET 4(1)
- title: {en: Giving up and taking up, ja: ギブアップとテイクアップの手順}
  points:
    - en: The firm that executed a trade names another to clear it. Once that firm takes it up, the trade ends at the first and stands, on the same terms, in the name of the second, or of its clearing firm if it does not clear for itself.
      ja: 取引を執行した取引参加者が、清算を行う別の取引参加者を指定します。テイクアップされると、元の取引は消滅し、同じ内容の取引が相手方の名（非清算参加者の場合は、その指定清算参加者の名）で発生します。
      rule: BR 42
    - en: No answer by the deadline counts as refusal.
      ja: 時限までに応答がなければ、拒否したものとみなされます。
      rule: BR 44(2)
    - en: A give-up is sent by 17:30 and answered by 17:45, on the day on which its trading day ends.
      ja: ギブアップ申告は取引日が終わる日の 17:30 まで、応答は 17:45 までです。
      assumed: BR 43(1), 44(1)
- title: {en: After an erroneous order, ja: 誤発注をしたら}
  points:
    - en: Cancel what is left first. Then count what has traded, and only then send anything else.
      ja: まず残りを取り消します。次に約定数量を確認し、発注し直すのはその後です。
    - en: What has traded stands. OSE may cancel an erroneous trade only if settling it would be extremely hard and is likely to throw the market into disorder.
      ja: 約定した分は有効です。取引所が取り消せるのは、決済が極めて困難で市場が混乱するおそれがある場合に限られます。
      rule: BR 25(1)
    - en: A firm can set itself a maximum order size, and turn on self-trade prevention, which cancels its older order.
      ja: 取引参加者は、注文数量の上限と、自社の古い方の注文を取り消す自己対当防止を設定できます。
      published: BR 26(13)
    - en: If a truly unavoidable error kept a customer's order from being executed, the firm may apply to OSE to trade with the customer on its own account, outside the auction.
      ja: 真にやむを得ない過誤で顧客の注文を執行できなかった場合は、取引所の承認を受け、立会によらず自己が相手方となって取引できます。
      rule: BR 34(1)
- title: {en: Settlement and expiry, ja: 清算と満期}
  points:
    - en: Trading in a Nikkei 225 future ends on the business day before its month's second Friday. It is then settled in cash at the special quotation (SQ).
      ja: 日経225先物の取引は、限月の第2金曜日の前営業日に終わり、特別清算数値（SQ）で差金決済されます。
      rule: BR 7(1), 36
    - en: An index option is exercised on the day after its last trading day, and an option on JGB futures on any day up to its last. One for which no notice is given expires.
      ja: 指数オプションの権利行使日は取引最終日の翌日で、国債先物オプションは取引最終日までいつでも権利行使できます。申告がなければ権利は消滅します。
      rule: BR 37, 39
    - en: An option that ends in the money counts as having had its notice, unless its holder abandons it.
      ja: イン・ザ・マネーで満期を迎えたオプションは、買い方が放棄しない限り、権利行使の申告があったものとして扱われます。
      assumed: BR 39
    - en: A future that traded in the day session's last 15 minutes settles at that price. Any other takes its latest price, moved in proportion to its underlying since then.
      ja: 日中立会の最後の15分間に約定した先物は、その値段が清算値段になります。それ以外は、直近の値段をその後の原資産の変動に比例させた値段です。
      assumed: Kitahama
