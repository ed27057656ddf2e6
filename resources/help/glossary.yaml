# A term is its English, its Japanese and its reading in kana. The Japanese is model-written.
- term: [Amendment, 訂正, ていせい]
  en: A change to the price or quantity of an open order.
  ja: 板にある注文の値段や数量を変更することです。
- term: [Bid, 買い気配, かいけはい]
  en: An order to buy, or its price. The highest is the best bid.
  ja: 買い注文、またはその値段です。最も高いものが最良買気配です。
- term: [Buying power, 余力, よりょく]
  en: A customer's received margin less what its lots and working orders require. The broker refuses an order that would make it negative.
  ja: 顧客の受入証拠金から、建玉と注文に必要な額を引いたものです。これがマイナスになる注文は、証券会社が拒否します。
- term: [Calendar spread, 限月間スプレッド, げんげつかんすぷれっど]
  en: A purchase of one month and a sale of another, traded as one.
  ja: ある限月の買いと別の限月の売りを、一つの取引として行うものです。
- term: [Call, コール, こーる]
  en: An option to buy at the strike.
  ja: 権利行使価格で買う権利です。
- term: [Cancellation, 取消し, とりけし]
  en: Taking back the part of an order that has not traded.
  ja: 注文のうち未約定の部分を取り下げることです。
- term: [Clearing participant, 清算参加者, せいさんさんかしゃ]
  en: A firm that settles trades with the clearing house, for itself or for others.
  ja: 自社や他社の取引を、清算機関との間で決済する会社です。
- term: [Close-out, 強制決済, きょうせいけっさい]
  en: The broker's closing of all a customer's lots, when a margin call has not been met in time.
  ja: 追証が期限までに解消されないとき、証券会社が顧客の全建玉を決済することです。
- term: [Closing auction, 引け, ひけ]
  en: The Itayose that ends a session.
  ja: 立会の最後に行う板寄せです。
- term: [Closing order, 返済, へんさい]
  en: An order that ends lots which an account holds. The exchange is not told whether an order opens or closes.
  ja: 口座の建玉を閉じる注文です。新規か返済かは、取引所には伝わりません。
- term: [Commission, 委託手数料, いたくてすうりょう]
  en: What a customer pays its broker for each lot traded.
  ja: 顧客が、約定 1 枚ごとに証券会社へ支払う料金です。
- term: [Contract month, 限月, げんげつ]
  en: The month in which a contract expires.
  ja: 先物やオプションの期限が到来する月です。
- term: [Cross, クロス取引, くろすとりひき]
  en: A trade in which one firm is both buyer and seller.
  ja: 一つの取引参加者が売り方と買い方の両方になる取引です。
- term: [Customer account, 委託, いたく]
  en: Business done for a customer.
  ja: 顧客の計算で行う取引です。
  rule: BR 26(1)
- term: [Day session, 日中立会, にっちゅうたちあい]
  en: The session from the morning to the afternoon.
  ja: 朝から午後にかけての立会です。
- term: [DCB, 即時約定可能値幅, そくじやくじょうかのうねはば]
  en: The dynamic circuit breaker. A trade outside this range halts the contract briefly.
  ja: この範囲を超えて約定しそうになると、その銘柄の取引が短時間中断されます。
  rule: Outline I.6(2)
- term: [Exercise, 権利行使, けんりこうし]
  en: Using the right that an option gives.
  ja: オプションの権利を使うことです。
- term: [FAK, 残数量取消条件（FAK）, ざんすうりょうとりけしじょうけん]
  en: Fill and kill. What can trade at once does, and the rest is cancelled.
  ja: 直ちに約定できる分だけ約定し、残りを失効させる条件です。
  rule: Outline I.5(2)
- term: [Far month, 期先, きさき]
  en: The month that expires later.
  ja: 期限が遠い方の限月です。
- term: [Fat finger, 誤発注, ごはっちゅう]
  en: An order sent with a wrong price, quantity or side.
  ja: 値段、数量、売買の別などを誤って出した注文です。
- term: [Fill, 約定, やくじょう]
  en: A trade, seen from one of its orders.
  ja: 注文が対当して売買が成立することです。
- term: [FOK, 全数量執行条件（FOK）, ぜんすうりょうしっこうじょうけん]
  en: Fill or kill. Everything trades at once, or nothing does.
  ja: 全量が直ちに約定しなければ、全量を失効させる条件です。
  rule: Outline I.5(2)
- term: [GFD, 通常条件（GFD）, つうじょうじょうけん]
  en: Good for day. It ends with the day or night session in which it was entered.
  ja: 発注した日中立会または夜間立会の終了まで有効な条件です。
  rule: Outline I.5(2)
- term: [Give-up, ギブアップ, ぎぶあっぷ]
  en: Passing an executed trade to another firm to clear.
  ja: 執行した取引の清算を、別の取引参加者に引き継ぐことです。
  rule: BR 42
- term: [Greeks, リスク指標（グリークス）, りすくしひょう]
  en: How an option's value changes. Delta is for the price, gamma for the change in delta, vega for volatility and theta for time.
  ja: オプションの価値の変化を表す指標です。デルタは価格、ガンマはデルタの変化、ベガはボラティリティ、セータは時間に対する感応度です。
- term: [GTC, 取消しまで有効（GTC）, とりけしまでゆうこう]
  en: Good till cancelled. Like a GTD order, it also lapses when holiday trading is over (published by JPX).
  ja: 取り消すまで有効な条件です。GTD と同じく、祝日取引が終わったときにも失効します（JPX の公表による）。
  rule: Outline I.5(2)
- term: [GTD, 指定期間条件（GTD）, していきかんじょうけん]
  en: Good till date. It ends with the day session of the date named.
  ja: 指定した日の日中立会の終了まで有効な条件です。
  rule: Outline I.5(2)
- term: [IFD, イフダン（IFD）, いふだん]
  en: An order that the broker holds until another has been wholly filled.
  ja: 別の注文が全数量約定するまで、証券会社が預かる注文です。
- term: [Imbalance, 不均衡数量, ふきんこうすうりょう]
  en: The difference between supply and demand at a price in an auction.
  ja: 板寄せで、ある値段における売り累計と買い累計の差です。
  rule: BR 24(3)(3)
- term: [Indicative price, 予想約定値段, よそうやくじょうねだん]
  en: The price at which the auction would trade if it were held now.
  ja: いま板寄せを行った場合に成立する値段です。
- term: [Itayose, 板寄せ, いたよせ]
  en: An auction that trades the gathered orders at one price, at the open, at the close and after a halt.
  ja: 集めた注文を単一の値段で約定させる方法で、寄付き、引け、中断後の再開時に使います。
  rule: BR 24(3), (4)
- term: [J-NET, 立会外取引（J-NET）, たちあいがいとりひき]
  en: OSE's market for trades agreed away from the auction.
  ja: 立会の外で合意した取引を行う、大阪取引所の市場です。
- term: [Lapse, 失効, しっこう]
  en: The end of an order by its own condition, without anyone cancelling it.
  ja: 取消しによらず、注文の条件に従って効力を失うことです。
- term: [Lead contract, 中心限月, ちゅうしんげんげつ]
  en: A product's most liquid month, whose price can fire the SCB.
  ja: 最も流動性の高い限月で、サーキット・ブレーカーの判定に使われます。
  rule: SCB 1(1)
- term: [Limit down, ストップ安, すとっぷやす]
  en: A fall to the lower price limit. A rise to the upper one is limit up.
  ja: 制限値幅の下限まで下落することです。上限まで上昇することはストップ高といいます。
- term: [Limit order, 指値, さしね]
  en: An order that trades only at its price or better.
  ja: 指定した値段か、それより有利な値段でのみ約定する注文です。
- term: [Lot, 枚, まい]
  en: One contract unit, in which quantities are counted.
  ja: 数量を数える単位で、1 取引単位のことです。
- term: [Maintenance margin, 維持証拠金, いじしょうこきん]
  en: The least that an account must hold for its lots when the trading day ends.
  ja: 取引日の終了時点で、建玉に対して口座に最低限必要な額です。
- term: [Margin call, 追証, おいしょう]
  en: A demand for the amount by which received margin fell short of maintenance margin. A recovery in price does not cancel it.
  ja: 受入証拠金が維持証拠金を下回ったときの、差額の請求です。相場が戻っても消えません。
- term: [Market order, 成行, なりゆき]
  en: An order with no price, which goes before every limit order.
  ja: 値段を指定しない注文で、すべての指値注文に優先します。
  rule: BR 23(2)
- term: [Multiplier, 掛目, かけめ]
  en: The factor by which a broker raises the clearing house's figure for risk, to give the required margin.
  ja: 必要証拠金を求めるために、清算機関のリスク額に証券会社が掛ける倍率です。
- term: [Near month, 期近, きぢか]
  en: The month that expires sooner.
  ja: 期限が近い方の限月です。
- term: [Night session, 夜間立会, やかんたちあい]
  en: The session that begins in the evening, with which a trading day starts.
  ja: 夕方に始まる立会で、取引日はここから始まります。ナイト・セッションともいいます。
- term: [Non-cancel period, ノンキャンセル・ピリオド, のんきゃんせるぴりおど]
  en: The minute before certain auctions, in which some products' orders cannot be amended or cancelled.
  ja: 一部の板寄せの直前 1 分間で、対象商品では訂正と取消しができません。
  rule: Outline I.5(2)
- term: [OCO, OCO 注文, おーしーおーちゅうもん]
  en: Two orders of which the first to trade cancels the other.
  ja: 一方が約定すると、もう一方が取り消される一対の注文です。
- term: [Offer, 売り気配, うりけはい]
  en: An order to sell, or its price; also called an ask. The lowest is the best offer.
  ja: 売り注文、またはその値段です。最も安いものが最良売気配です。
- term: [Open interest, 建玉残高, たてぎょくざんだか]
  en: All the positions that stand in a contract, counted on one side.
  ja: ある銘柄で未決済の建玉を、片道で数えた合計です。
- term: [Opening auction, 寄付き, よりつき]
  en: The Itayose that begins a session.
  ja: 立会の最初に行う板寄せです。
- term: [Opening order, 新規, しんき]
  en: An order that makes new lots in an account, even if it holds lots on the other side.
  ja: 口座に新しい建玉を作る注文です。反対の建玉があれば両建てになります。
- term: [Order book, 板, いた]
  en: The orders that wait in one contract, by price. The ladder shows it.
  ja: 一つの銘柄で待機している注文を、値段ごとに並べたものです。
- term: [Own account, 自己, じこ]
  en: Business done for the firm itself.
  ja: 取引参加者自身の計算で行う取引です。
  rule: BR 26(1)
- term: [Position, 建玉, たてぎょく]
  en: Lots bought (long) or sold (short) and not yet closed.
  ja: 約定した後、まだ決済していない買いまたは売りの契約です。
- term: [Premium, プレミアム, ぷれみあむ]
  en: An option's price, which its buyer pays.
  ja: オプションの値段で、買い方が支払います。
- term: [Price limit, 制限値幅, せいげんねはば]
  en: How far from the reference price an order may be priced on one trading day.
  ja: 一取引日に注文できる値段の、基準値段からの範囲です。
  rule: Outline I.5(4)
- term: [Price priority, 価格優先, かかくゆうせん]
  en: A higher bid or a lower offer trades first.
  ja: 高い買い注文、安い売り注文が先に約定する原則です。
  rule: BR 23(2)
- term: [Put, プット, ぷっと]
  en: An option to sell at the strike.
  ja: 権利行使価格で売る権利です。
- term: [Received margin, 受入証拠金, うけいれしょうこきん]
  en: An account's cash, with the profit or loss on its open futures.
  ja: 口座の現金に、先物の建玉の評価損益を加えた額です。
- term: [Reference price, 基準値段, きじゅんねだん]
  en: The centre of the price limits, as a rule the previous settlement price.
  ja: 制限値幅の中心となる値段で、原則として前取引日の清算値段です。
  rule: Outline I.5(4)
- term: [Required margin, 必要証拠金, ひつようしょうこきん]
  en: What an account needs for its lots and its working orders together.
  ja: 建玉と注文を合わせて、口座に必要な額です。
- term: [Roll, ロールオーバー, ろーるおーばー]
  en: Moving a position into a later month.
  ja: 建玉を期先の限月に乗り換えることです。
- term: [SCB, サーキット・ブレーカー, さーきっとぶれーかー]
  en: The static circuit breaker, which halts related products and widens their limits when the lead contract reaches one.
  ja: 中心限月が制限値段に達したとき、関連商品の取引を中断して値幅を拡大する制度です。
  rule: SCB 1, 2
- term: [Settlement price, 清算値段, せいさんねだん]
  en: The price at which positions are valued each day.
  ja: 日々の建玉の評価に使う値段です。
- term: [Special quotation (SQ), 特別清算数値（SQ）, とくべつせいさんすうち]
  en: The index value at which an expiring contract is settled.
  ja: 満期を迎えた銘柄の最終決済に使う指数の値です。
  rule: BR 36
- term: [Stop, 逆指値, ぎゃくさしね]
  en: An order that the broker holds until the contract trades at or through its trigger. OSE itself takes none.
  ja: トリガーの値段に達する約定があるまで、証券会社が預かる注文です。OSE 自体には逆指値はありません。
- term: [Strike, 権利行使価格, けんりこうしかかく]
  en: The price at which an option is exercised.
  ja: オプションの権利を行使するときの価格です。
- term: [Suspension, 取引停止, とりひきていし]
  en: A stop to trading that the exchange orders.
  ja: 取引所の判断で取引を止めることです。
  rule: BR 32
- term: [Take-up, テイクアップ, ていくあっぷ]
  en: Accepting a give-up, and with it the trade's settlement.
  ja: ギブアップを受け入れ、その取引の決済を引き受けることです。
  rule: BR 44
- term: [Tick, 呼値の単位, よびねのたんい]
  en: The smallest step between two valid prices.
  ja: 注文できる値段の最小の刻みです。
  rule: BR 26(9)
- term: [Time and sales, 歩み値, あゆみね]
  en: The list of trades in the order in which they were made.
  ja: 約定を成立した順に並べたものです。
- term: [Time priority, 時間優先, じかんゆうせん]
  en: At one price, the earlier order trades first.
  ja: 同じ値段では、先に出された注文が先に約定する原則です。
  rule: BR 23(2)
- term: [Trading day, 取引日, とりひきび]
  en: A night session and the day session that follows it on the next business day.
  ja: 夜間立会と、それに続く翌営業日の日中立会を合わせた一日です。
  rule: BR 4(11)
- term: [Trading participant, 取引参加者, とりひきさんかしゃ]
  en: A firm that may send orders to the exchange.
  ja: 取引所に直接注文を出せる会社です。
- term: [Trailing stop, トレール注文, とれーるちゅうもん]
  en: A stop whose trigger follows the best price at a fixed distance.
  ja: トリガーが、一定の値幅で最良の値段を追いかける逆指値です。
- term: [Underlying, 原資産, げんしさん]
  en: The index, bond or commodity on which a contract is written.
  ja: 先物やオプションの対象となる指数、債券、商品です。
- term: [Volume, 取引高, とりひきだか]
  en: The number of lots traded.
  ja: 約定した枚数です。出来高ともいいます。
- term: [Zaraba, ザラバ, ざらば]
  en: Continuous trading in the regular session, in which each order is matched as it arrives.
  ja: 注文が入るたびに順次約定させる、寄付きと引けの間の取引です。
  rule: BR 24(2)
