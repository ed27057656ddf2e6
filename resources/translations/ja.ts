<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
<context>
<name>fields</name>
<message>
<source>about</source>
<translation>用件</translation>
</message>
<message>
<source>accept</source>
<translation>注文受付</translation>
</message>
<message>
<source>account</source>
<translation>自己・委託</translation>
</message>
<message>
<source>action</source>
<translation>区分</translation>
</message>
<message>
<source>after</source>
<translation>親注文</translation>
</message>
<message>
<source>agreed</source>
<translation>合意済み</translation>
</message>
<message>
<source>amount</source>
<translation>金額</translation>
</message>
<message>
<source>answer</source>
<translation>回答</translation>
</message>
<message>
<source>approver</source>
<translation>承認者</translation>
</message>
<message>
<source>at</source>
<translation>発注時期</translation>
</message>
<message>
<source>ban_own_account</source>
<translation>自己取引の禁止</translation>
</message>
<message>
<source>build</source>
<translation>ビルド</translation>
</message>
<message>
<source>buyer</source>
<translation>買方</translation>
</message>
<message>
<source>by</source>
<translation>デスク</translation>
</message>
<message>
<source>cancel_orders</source>
<translation>J-NET 注文を取り消す</translation>
</message>
<message>
<source>case</source>
<translation>テストケース</translation>
</message>
<message>
<source>cash</source>
<translation>預託金</translation>
</message>
<message>
<source>cause</source>
<translation>理由</translation>
</message>
<message>
<source>checks</source>
<translation>確認の数</translation>
</message>
<message>
<source>close</source>
<translation>引け</translation>
</message>
<message>
<source>close_out</source>
<translation>強制決済</translation>
</message>
<message>
<source>closes</source>
<translation>返済する建玉</translation>
</message>
<message>
<source>collar</source>
<translation>理論価格からの乖離制限</translation>
</message>
<message>
<source>colleague</source>
<translation>同僚</translation>
</message>
<message>
<source>commission</source>
<translation>手数料(1枚)</translation>
</message>
<message>
<source>contract_name</source>
<translation>銘柄名</translation>
</message>
<message>
<source>counterparty</source>
<translation>相手方</translation>
</message>
<message>
<source>coupon</source>
<translation>利率</translation>
</message>
<message>
<source>customer</source>
<translation>顧客番号</translation>
</message>
<message>
<source>date</source>
<translation>日付</translation>
</message>
<message>
<source>day</source>
<translation>日付</translation>
</message>
<message>
<source>decline</source>
<translation>お断りの理由</translation>
</message>
<message>
<source>delay</source>
<translation>遅延</translation>
</message>
<message>
<source>desk</source>
<translation>デスク</translation>
</message>
<message>
<source>digest</source>
<translation>照合値</translation>
</message>
<message>
<source>direction</source>
<translation>方向</translation>
</message>
<message>
<source>down</source>
<translation>切断</translation>
</message>
<message>
<source>drawn</source>
<translation>自動抽選</translation>
</message>
<message>
<source>drop_copy</source>
<translation>ドロップコピー</translation>
</message>
<message>
<source>effect</source>
<translation>新規・返済</translation>
</message>
<message>
<source>en</source>
<translation>英語</translation>
</message>
<message>
<source>end</source>
<translation>ザラバ終了</translation>
</message>
<message>
<source>expect</source>
<translation>期待結果</translation>
</message>
<message>
<source>expected</source>
<translation>期待結果</translation>
</message>
<message>
<source>for_now</source>
<translation>一時的</translation>
</message>
<message>
<source>give_up_to</source>
<translation>ギブアップ先</translation>
</message>
<message>
<source>id</source>
<translation>ID</translation>
</message>
<message>
<source>issued</source>
<translation>発行日</translation>
</message>
<message>
<source>ja</source>
<translation>日本語</translation>
</message>
<message>
<source>kind</source>
<translation>種類</translation>
</message>
<message>
<source>known_customers_only</source>
<translation>口座のある顧客のみ</translation>
</message>
<message>
<source>last_day</source>
<translation>取引最終日</translation>
</message>
<message>
<source>lesson</source>
<translation>教材</translation>
</message>
<message>
<source>limit_percent</source>
<translation>制限値幅（%）</translation>
</message>
<message>
<source>long</source>
<translation>買建</translation>
</message>
<message>
<source>long_limit</source>
<translation>買建玉の上限</translation>
</message>
<message>
<source>low_latency</source>
<translation>高速取引</translation>
</message>
<message>
<source>matures</source>
<translation>償還日</translation>
</message>
<message>
<source>max_loss</source>
<translation>損失の上限（円）</translation>
</message>
<message>
<source>max_order_qty</source>
<translation>注文数量の上限</translation>
</message>
<message>
<source>max_position</source>
<translation>建玉の上限（枚）</translation>
</message>
<message>
<source>max_price_distance</source>
<translation>値段の乖離の上限（%）</translation>
</message>
<message>
<source>max_rate</source>
<translation>毎秒の発注件数の上限</translation>
</message>
<message>
<source>member</source>
<translation>提携先の会員</translation>
</message>
<message>
<source>minutes</source>
<translation>中断時間（分）</translation>
</message>
<message>
<source>month</source>
<translation>限月</translation>
</message>
<message>
<source>mood</source>
<translation>動き</translation>
</message>
<message>
<source>multiplier</source>
<translation>掛目</translation>
</message>
<message>
<source>name</source>
<translation>名前</translation>
</message>
<message>
<source>omits</source>
<translation>言い漏らし</translation>
</message>
<message>
<source>on</source>
<translation>オン</translation>
</message>
<message>
<source>open</source>
<translation>寄付き</translation>
</message>
<message>
<source>open_ended</source>
<translation>最後の手順が未確認</translation>
</message>
<message>
<source>order</source>
<translation>注文 ID</translation>
</message>
<message>
<source>other</source>
<translation>対の注文</translation>
</message>
<message>
<source>participant</source>
<translation>取引参加者</translation>
</message>
<message>
<source>pass_mark</source>
<translation>合格点</translation>
</message>
<message>
<source>passed</source>
<translation>合格</translation>
</message>
<message>
<source>percent</source>
<translation>変動率（%）</translation>
</message>
<message>
<source>position_limit</source>
<translation>建玉制限</translation>
</message>
<message>
<source>pressure</source>
<translation>負荷</translation>
</message>
<message>
<source>price</source>
<translation>値段</translation>
</message>
<message>
<source>product</source>
<translation>商品</translation>
</message>
<message>
<source>qty</source>
<translation>数量</translation>
</message>
<message>
<source>ratio</source>
<translation>分割比率</translation>
</message>
<message>
<source>right</source>
<translation>プット・コール</translation>
</message>
<message>
<source>say</source>
<translation>発言</translation>
</message>
<message>
<source>seconds</source>
<translation>秒数</translation>
</message>
<message>
<source>seed</source>
<translation>シード</translation>
</message>
<message>
<source>self_trade_prevention</source>
<translation>自己対当防止</translation>
</message>
<message>
<source>sell_account</source>
<translation>売方の自己・委託</translation>
</message>
<message>
<source>sell_customer</source>
<translation>売方の顧客番号</translation>
</message>
<message>
<source>seller</source>
<translation>売方</translation>
</message>
<message>
<source>series</source>
<translation>限月</translation>
</message>
<message>
<source>session</source>
<translation>立会</translation>
</message>
<message>
<source>shared</source>
<translation>共有市場</translation>
</message>
<message>
<source>short</source>
<translation>売建</translation>
</message>
<message>
<source>short_limit</source>
<translation>売建玉の上限</translation>
</message>
<message>
<source>side</source>
<translation>売買</translation>
</message>
<message>
<source>sitter</source>
<translation>受験者</translation>
</message>
<message>
<source>strategy</source>
<translation>取引戦略</translation>
</message>
<message>
<source>strike</source>
<translation>権利行使価格</translation>
</message>
<message>
<source>supervisor</source>
<translation>管理者</translation>
</message>
<message>
<source>symbol</source>
<translation>銘柄</translation>
</message>
<message>
<source>system</source>
<translation>システム</translation>
</message>
<message>
<source>tester</source>
<translation>試験担当者</translation>
</message>
<message>
<source>text</source>
<translation>本文</translation>
</message>
<message>
<source>tif</source>
<translation>執行条件</translation>
</message>
<message>
<source>time</source>
<translation>時刻</translation>
</message>
<message>
<source>to</source>
<translation>相手先</translation>
</message>
<message>
<source>total</source>
<translation>総数量</translation>
</message>
<message>
<source>total_limit</source>
<translation>総建玉の上限</translation>
</message>
<message>
<source>trade</source>
<translation>約定番号</translation>
</message>
<message>
<source>trail</source>
<translation>トレール幅</translation>
</message>
<message>
<source>trigger</source>
<translation>トリガー値段</translation>
</message>
<message>
<source>type</source>
<translation>注文種別</translation>
</message>
<message>
<source>underlying</source>
<translation>原資産</translation>
</message>
<message>
<source>unreached</source>
<translation>未着手の依頼</translation>
</message>
<message>
<source>until</source>
<translation>有効期限</translation>
</message>
<message>
<source>value</source>
<translation>値</translation>
</message>
<message>
<source>version</source>
<translation>バージョン</translation>
</message>
<message>
<source>via</source>
<translation>代行する参加者</translation>
</message>
<message>
<source>volume_limit</source>
<translation>取引数量の制限</translation>
</message>
<message>
<source>what</source>
<translation>種類</translation>
</message>
<message>
<source>work</source>
<translation>計らい</translation>
</message>
<message>
<source>working</source>
<translation>注文中</translation>
</message>
</context>
<context>
<name>terms</name>
<message>
<source>C</source>
<translation>コール</translation>
</message>
<message>
<source>Commodities</source>
<translation>商品先物・オプション</translation>
</message>
<message>
<source>FAK</source>
<translation>FAK</translation>
</message>
<message>
<source>FOK</source>
<translation>FOK</translation>
</message>
<message>
<source>Foreign index and FX futures</source>
<translation>海外指数・通貨先物</translation>
</message>
<message>
<source>GFD</source>
<translation>GFD</translation>
</message>
<message>
<source>GTC</source>
<translation>GTC</translation>
</message>
<message>
<source>GTD</source>
<translation>GTD</translation>
</message>
<message>
<source>Index futures</source>
<translation>指数先物</translation>
</message>
<message>
<source>Index options</source>
<translation>指数オプション</translation>
</message>
<message>
<source>JGB and interest rates</source>
<translation>国債・金利</translation>
</message>
<message>
<source>P</source>
<translation>プット</translation>
</message>
<message>
<source>Securities options</source>
<translation>有価証券オプション</translation>
</message>
<message>
<source>abandon</source>
<translation>権利放棄</translation>
</message>
<message>
<source>abandoned</source>
<translation>権利放棄</translation>
</message>
<message>
<source>accept</source>
<translation>応じる</translation>
</message>
<message>
<source>acting</source>
<translation>発注代行</translation>
</message>
<message>
<source>add_session</source>
<translation>臨時立会の追加</translation>
</message>
<message>
<source>afternoon</source>
<translation>午後</translation>
</message>
<message>
<source>all products</source>
<translation>全商品</translation>
</message>
<message>
<source>already_given_up</source>
<translation>ギブアップ済み</translation>
</message>
<message>
<source>amend</source>
<translation>訂正</translation>
</message>
<message>
<source>announce</source>
<translation>お知らせ</translation>
</message>
<message>
<source>apply_for_acting</source>
<translation>発注代行の申請</translation>
</message>
<message>
<source>apply_for_correction</source>
<translation>過誤訂正の申請</translation>
</message>
<message>
<source>apply_for_flexible</source>
<translation>フレックス限月の申請</translation>
</message>
<message>
<source>apply_for_special</source>
<translation>特別売買の申請</translation>
</message>
<message>
<source>apply_for_strike</source>
<translation>権利行使価格の申請</translation>
</message>
<message>
<source>approach</source>
<translation>他のデスクからの依頼</translation>
</message>
<message>
<source>approve</source>
<translation>承認</translation>
</message>
<message>
<source>approved</source>
<translation>承認</translation>
</message>
<message>
<source>arbitrage</source>
<translation>アービトラージ</translation>
</message>
<message>
<source>assigned</source>
<translation>割当て</translation>
</message>
<message>
<source>assumed</source>
<translation>仮定</translation>
</message>
<message>
<source>auction</source>
<translation>板寄せ</translation>
</message>
<message>
<source>auto</source>
<translation>自動</translation>
</message>
<message>
<source>base_price</source>
<translation>制限値幅算定基準値</translation>
</message>
<message>
<source>begin_shift</source>
<translation>シフト開始</translation>
</message>
<message>
<source>below_minimum_qty</source>
<translation>最低数量未満</translation>
</message>
<message>
<source>bust</source>
<translation>約定取消し</translation>
</message>
<message>
<source>busted</source>
<translation>約定取消</translation>
</message>
<message>
<source>buy</source>
<translation>買</translation>
</message>
<message>
<source>cancel</source>
<translation>取消し</translation>
</message>
<message>
<source>cancel_all</source>
<translation>一括取消</translation>
</message>
<message>
<source>cancel_session</source>
<translation>立会の休止</translation>
</message>
<message>
<source>cancelled</source>
<translation>取消済</translation>
</message>
<message>
<source>cannot_provoke</source>
<translation>発生させられません</translation>
</message>
<message>
<source>case</source>
<translation>テストケース</translation>
</message>
<message>
<source>cash</source>
<translation>差金決済</translation>
</message>
<message>
<source>change_hours</source>
<translation>取引時間の変更</translation>
</message>
<message>
<source>change_last_day</source>
<translation>取引最終日の変更</translation>
</message>
<message>
<source>chat</source>
<translation>チャット</translation>
</message>
<message>
<source>clock</source>
<translation>時計</translation>
</message>
<message>
<source>close</source>
<translation>返済</translation>
</message>
<message>
<source>close_out</source>
<translation>強制決済</translation>
</message>
<message>
<source>close_position</source>
<translation>建玉の手仕舞い</translation>
</message>
<message>
<source>closed</source>
<translation>時間外</translation>
</message>
<message>
<source>closing_auction</source>
<translation>引け板寄せ</translation>
</message>
<message>
<source>commission</source>
<translation>手数料</translation>
</message>
<message>
<source>condition_not_allowed</source>
<translation>指定できない執行条件</translation>
</message>
<message>
<source>conditions</source>
<translation>取引の状況</translation>
</message>
<message>
<source>continuous</source>
<translation>ザラバ</translation>
</message>
<message>
<source>contract</source>
<translation>銘柄</translation>
</message>
<message>
<source>controls</source>
<translation>発注設定</translation>
</message>
<message>
<source>correction</source>
<translation>過誤訂正</translation>
</message>
<message>
<source>cross</source>
<translation>クロス</translation>
</message>
<message>
<source>cross_gaps</source>
<translation>番号を飛ばして再送を求める</translation>
</message>
<message>
<source>customer</source>
<translation>委託</translation>
</message>
<message>
<source>day</source>
<translation>日中</translation>
</message>
<message>
<source>dcb</source>
<translation>DCB</translation>
</message>
<message>
<source>deadline_passed</source>
<translation>期限経過</translation>
</message>
<message>
<source>decline</source>
<translation>不承認</translation>
</message>
<message>
<source>declined</source>
<translation>拒否</translation>
</message>
<message>
<source>delay_acks</source>
<translation>受付応答の遅延</translation>
</message>
<message>
<source>delivered</source>
<translation>受渡済</translation>
</message>
<message>
<source>delivery</source>
<translation>受渡し</translation>
</message>
<message>
<source>deposit</source>
<translation>入金</translation>
</message>
<message>
<source>describe_test</source>
<translation>試験の概要</translation>
</message>
<message>
<source>designate</source>
<translation>口座の申告</translation>
</message>
<message>
<source>desk_limit</source>
<translation>社内リミット</translation>
</message>
<message>
<source>directional</source>
<translation>ディレクショナル</translation>
</message>
<message>
<source>down</source>
<translation>下</translation>
</message>
<message>
<source>drop_line</source>
<translation>回線を切断</translation>
</message>
<message>
<source>due</source>
<translation>受渡予定</translation>
</message>
<message>
<source>duplicate_id</source>
<translation>ID の重複</translation>
</message>
<message>
<source>end_case</source>
<translation>ケース終了</translation>
</message>
<message>
<source>end_shift</source>
<translation>シフト終了</translation>
</message>
<message>
<source>enter_answer</source>
<translation>回答の代行入力</translation>
</message>
<message>
<source>enter_give_up</source>
<translation>ギブアップの代行入力</translation>
</message>
<message>
<source>erroneous_order</source>
<translation>誤発注</translation>
</message>
<message>
<source>exceeds_trade_qty</source>
<translation>約定数量の超過</translation>
</message>
<message>
<source>exercise</source>
<translation>権利行使</translation>
</message>
<message>
<source>exercised</source>
<translation>権利行使</translation>
</message>
<message>
<source>expired</source>
<translation>期限切れ</translation>
</message>
<message>
<source>fak</source>
<translation>FAK 残数量の失効</translation>
</message>
<message>
<source>file</source>
<translation>ファイル</translation>
</message>
<message>
<source>filled</source>
<translation>全部約定</translation>
</message>
<message>
<source>final</source>
<translation>最終決済</translation>
</message>
<message>
<source>final_price</source>
<translation>最終清算数値</translation>
</message>
<message>
<source>fix_fault</source>
<translation>FIX回線の障害</translation>
</message>
<message>
<source>flag_report</source>
<translation>次の通知に再送の印を付ける</translation>
</message>
<message>
<source>fok</source>
<translation>FOK 不成立</translation>
</message>
<message>
<source>fractional_yen</source>
<translation>円未満の端数</translation>
</message>
<message>
<source>friday</source>
<translation>金曜日</translation>
</message>
<message>
<source>front_running</source>
<translation>フロントランニング</translation>
</message>
<message>
<source>futures</source>
<translation>先物</translation>
</message>
<message>
<source>garble_report</source>
<translation>次の通知のチェックサムを壊す</translation>
</message>
<message>
<source>give_up</source>
<translation>ギブアップ</translation>
</message>
<message>
<source>halted</source>
<translation>中断中</translation>
</message>
<message>
<source>held</source>
<translation>条件待ち</translation>
</message>
<message>
<source>hold</source>
<translation>条件付注文</translation>
</message>
<message>
<source>hold_reports</source>
<translation>通知を保留</translation>
</message>
<message>
<source>ignore</source>
<translation>応答しない</translation>
</message>
<message>
<source>imbalance</source>
<translation>不均衡</translation>
</message>
<message>
<source>index</source>
<translation>原資産の値</translation>
</message>
<message>
<source>instruct</source>
<translation>指示</translation>
</message>
<message>
<source>insufficient_margin</source>
<translation>余力不足</translation>
</message>
<message>
<source>invalid_expiry</source>
<translation>有効期限が不正</translation>
</message>
<message>
<source>invalid_qty</source>
<translation>数量が不正</translation>
</message>
<message>
<source>invalid_strike</source>
<translation>権利行使価格が不正</translation>
</message>
<message>
<source>invalid_time</source>
<translation>時刻が不正</translation>
</message>
<message>
<source>invalid_value</source>
<translation>値が不正</translation>
</message>
<message>
<source>issued</source>
<translation>発生</translation>
</message>
<message>
<source>jnet</source>
<translation>J-NET</translation>
</message>
<message>
<source>jnet_closed</source>
<translation>J-NET 時間外</translation>
</message>
<message>
<source>jnet_cross</source>
<translation>J-NET クロス</translation>
</message>
<message>
<source>jnet_halted</source>
<translation>J-NET 中断中</translation>
</message>
<message>
<source>jnet_only</source>
<translation>J-NET 専用</translation>
</message>
<message>
<source>kill_switch</source>
<translation>キルスイッチ</translation>
</message>
<message>
<source>lapsed</source>
<translation>権利消滅</translation>
</message>
<message>
<source>last price</source>
<translation>直近約定値段</translation>
</message>
<message>
<source>late_cancellation</source>
<translation>引け直前の取消し</translation>
</message>
<message>
<source>leg</source>
<translation>レッグ</translation>
</message>
<message>
<source>line</source>
<translation>回線</translation>
</message>
<message>
<source>line_down</source>
<translation>回線切断</translation>
</message>
<message>
<source>log_out</source>
<translation>ログアウトを送る</translation>
</message>
<message>
<source>long</source>
<translation>買建</translation>
</message>
<message>
<source>lose_report</source>
<translation>通知を欠落させる</translation>
</message>
<message>
<source>low_number</source>
<translation>使用済みの番号を送る</translation>
</message>
<message>
<source>manual</source>
<translation>手動</translation>
</message>
<message>
<source>margin_call</source>
<translation>追証</translation>
</message>
<message>
<source>market</source>
<translation>成行</translation>
</message>
<message>
<source>market_closed</source>
<translation>取引時間外</translation>
</message>
<message>
<source>market_making</source>
<translation>マーケットメイク</translation>
</message>
<message>
<source>matched</source>
<translation>成立</translation>
</message>
<message>
<source>max_order_qty</source>
<translation>注文数量の上限</translation>
</message>
<message>
<source>member_link</source>
<translation>メンバーリンク契約</translation>
</message>
<message>
<source>met</source>
<translation>解消</translation>
</message>
<message>
<source>mid-price</source>
<translation>仲値</translation>
</message>
<message>
<source>mistake</source>
<translation>誤入力</translation>
</message>
<message>
<source>model</source>
<translation>模範</translation>
</message>
<message>
<source>mood</source>
<translation>動き</translation>
</message>
<message>
<source>morning</source>
<translation>午前</translation>
</message>
<message>
<source>night</source>
<translation>夜間</translation>
</message>
<message>
<source>no_position</source>
<translation>建玉なし</translation>
</message>
<message>
<source>non_cancel_period</source>
<translation>ノンキャンセル・ピリオド</translation>
</message>
<message>
<source>normal</source>
<translation>通常</translation>
</message>
<message>
<source>not_cancellable</source>
<translation>取消不可</translation>
</message>
<message>
<source>not_deliverable</source>
<translation>受渡不適格</translation>
</message>
<message>
<source>not_designated</source>
<translation>指定先ではありません</translation>
</message>
<message>
<source>not_eligible</source>
<translation>対象外</translation>
</message>
<message>
<source>not_exercisable</source>
<translation>権利行使不可</translation>
</message>
<message>
<source>not_flexible</source>
<translation>フレックス対象外</translation>
</message>
<message>
<source>not_give_up_eligible</source>
<translation>ギブアップ対象外</translation>
</message>
<message>
<source>not_jnet_eligible</source>
<translation>J-NET 対象外</translation>
</message>
<message>
<source>not_permitted</source>
<translation>権限なし</translation>
</message>
<message>
<source>not_suspended</source>
<translation>取引停止中ではありません</translation>
</message>
<message>
<source>note</source>
<translation>メモ</translation>
</message>
<message>
<source>oco</source>
<translation>OCO</translation>
</message>
<message>
<source>off</source>
<translation>オフ</translation>
</message>
<message>
<source>off_market</source>
<translation>市場実勢からの乖離</translation>
</message>
<message>
<source>off_tick</source>
<translation>呼値の単位が不正</translation>
</message>
<message>
<source>on</source>
<translation>オン</translation>
</message>
<message>
<source>open</source>
<translation>有効</translation>
</message>
<message>
<source>open_account</source>
<translation>口座開設</translation>
</message>
<message>
<source>opening_auction</source>
<translation>寄付き板寄せ</translation>
</message>
<message>
<source>order</source>
<translation>注文</translation>
</message>
<message>
<source>order_not_open</source>
<translation>有効な注文ではありません</translation>
</message>
<message>
<source>other</source>
<translation>その他</translation>
</message>
<message>
<source>outside_jnet_range</source>
<translation>J-NET の値幅外</translation>
</message>
<message>
<source>outside_price_limit</source>
<translation>制限値幅外</translation>
</message>
<message>
<source>overdue</source>
<translation>期限超過</translation>
</message>
<message>
<source>own</source>
<translation>自己</translation>
</message>
<message>
<source>own_account_banned</source>
<translation>自己取引禁止</translation>
</message>
<message>
<source>parent</source>
<translation>親注文の終了</translation>
</message>
<message>
<source>pending</source>
<translation>回答待ち</translation>
</message>
<message>
<source>person</source>
<translation>本人</translation>
</message>
<message>
<source>plan_case</source>
<translation>ケースの予定</translation>
</message>
<message>
<source>play_desk</source>
<translation>デスクの担当</translation>
</message>
<message>
<source>position_limit</source>
<translation>建玉制限</translation>
</message>
<message>
<source>premium</source>
<translation>プレミアム</translation>
</message>
<message>
<source>price</source>
<translation>値段</translation>
</message>
<message>
<source>price_limit</source>
<translation>制限値幅</translation>
</message>
<message>
<source>provoke</source>
<translation>イベント発生</translation>
</message>
<message>
<source>publish_error</source>
<translation>誤発注の公表</translation>
</message>
<message>
<source>published</source>
<translation>公表</translation>
</message>
<message>
<source>quantity</source>
<translation>数量</translation>
</message>
<message>
<source>query</source>
<translation>確認</translation>
</message>
<message>
<source>quiet</source>
<translation>閑散</translation>
</message>
<message>
<source>read_back</source>
<translation>復唱</translation>
</message>
<message>
<source>realised</source>
<translation>決済損益</translation>
</message>
<message>
<source>reference</source>
<translation>基準値段</translation>
</message>
<message>
<source>reference price</source>
<translation>基準値段</translation>
</message>
<message>
<source>refuse</source>
<translation>拒否</translation>
</message>
<message>
<source>refused</source>
<translation>拒否</translation>
</message>
<message>
<source>regular</source>
<translation>ザラバ</translation>
</message>
<message>
<source>reject_message</source>
<translation>次の要求をセッションレベルで拒否する</translation>
</message>
<message>
<source>reject_request</source>
<translation>次の要求を受け付けない</translation>
</message>
<message>
<source>rejected</source>
<translation>受付拒否</translation>
</message>
<message>
<source>release_reports</source>
<translation>通知の保留を解除</translation>
</message>
<message>
<source>renumber_report</source>
<translation>通知を新しい番号で再送</translation>
</message>
<message>
<source>repeat_fills</source>
<translation>直近の約定通知を再送する</translation>
</message>
<message>
<source>repeat_report</source>
<translation>通知を重複して送る</translation>
</message>
<message>
<source>report</source>
<translation>出来連絡</translation>
</message>
<message>
<source>resend_request</source>
<translation>再送要求</translation>
</message>
<message>
<source>restrict</source>
<translation>規制措置</translation>
</message>
<message>
<source>resume</source>
<translation>取引再開</translation>
</message>
<message>
<source>rfq</source>
<translation>気配提示の要請</translation>
</message>
<message>
<source>roll_over</source>
<translation>ロールオーバー</translation>
</message>
<message>
<source>rule</source>
<translation>規則</translation>
</message>
<message>
<source>say</source>
<translation>発言</translation>
</message>
<message>
<source>scb</source>
<translation>SCB</translation>
</message>
<message>
<source>scripted</source>
<translation>教材の操作</translation>
</message>
<message>
<source>self_trade</source>
<translation>自己対当</translation>
</message>
<message>
<source>sell</source>
<translation>売</translation>
</message>
<message>
<source>set_dcb_reference</source>
<translation>DCB 基準値段の設定</translation>
</message>
<message>
<source>set_margin</source>
<translation>証拠金の設定</translation>
</message>
<message>
<source>set_reference</source>
<translation>基準値段の設定</translation>
</message>
<message>
<source>set_settlement</source>
<translation>清算値段の設定</translation>
</message>
<message>
<source>settlement</source>
<translation>清算値段</translation>
</message>
<message>
<source>shares</source>
<translation>株式</translation>
</message>
<message>
<source>shift_time</source>
<translation>シフトの時刻</translation>
</message>
<message>
<source>shock</source>
<translation>ショック</translation>
</message>
<message>
<source>short</source>
<translation>売建</translation>
</message>
<message>
<source>side</source>
<translation>売買</translation>
</message>
<message>
<source>skip_number</source>
<translation>番号を飛ばす</translation>
</message>
<message>
<source>special</source>
<translation>特別売買</translation>
</message>
<message>
<source>split</source>
<translation>株式分割</translation>
</message>
<message>
<source>split_messages</source>
<translation>メッセージを分割して送る</translation>
</message>
<message>
<source>spoofing</source>
<translation>見せ玉</translation>
</message>
<message>
<source>spread</source>
<translation>スプレッド</translation>
</message>
<message>
<source>strategy</source>
<translation>ストラテジー</translation>
</message>
<message>
<source>supervisor</source>
<translation>取引所による取消し</translation>
</message>
<message>
<source>suspend</source>
<translation>取引停止</translation>
</message>
<message>
<source>suspend_only</source>
<translation>一部業務の停止</translation>
</message>
<message>
<source>suspend_shares</source>
<translation>株式の売買停止</translation>
</message>
<message>
<source>suspended</source>
<translation>取引停止中</translation>
</message>
<message>
<source>suspension</source>
<translation>取引停止</translation>
</message>
<message>
<source>take_up</source>
<translation>テイクアップ</translation>
</message>
<message>
<source>taken_up</source>
<translation>テイクアップ済</translation>
</message>
<message>
<source>tell</source>
<translation>報告</translation>
</message>
<message>
<source>tender</source>
<translation>受渡銘柄の指定</translation>
</message>
<message>
<source>test_request</source>
<translation>テスト要求</translation>
</message>
<message>
<source>theoretical price</source>
<translation>理論価格</translation>
</message>
<message>
<source>theoretical_price</source>
<translation>理論価格の設定</translation>
</message>
<message>
<source>trading day</source>
<translation>取引日計</translation>
</message>
<message>
<source>transfer</source>
<translation>移管</translation>
</message>
<message>
<source>transfer_in</source>
<translation>提携取引所からの移管</translation>
</message>
<message>
<source>trigger</source>
<translation>トリガー値段</translation>
</message>
<message>
<source>trigger_scb</source>
<translation>サーキット・ブレーカーの発動</translation>
</message>
<message>
<source>underlying</source>
<translation>原資産</translation>
</message>
<message>
<source>unknown_customer</source>
<translation>口座なし</translation>
</message>
<message>
<source>unknown_order</source>
<translation>該当する注文なし</translation>
</message>
<message>
<source>unknown_participant</source>
<translation>該当する取引参加者なし</translation>
</message>
<message>
<source>unknown_symbol</source>
<translation>該当する銘柄なし</translation>
</message>
<message>
<source>unknown_trade</source>
<translation>該当する約定なし</translation>
</message>
<message>
<source>up</source>
<translation>上</translation>
</message>
<message>
<source>user</source>
<translation>デスクによる取消し</translation>
</message>
<message>
<source>variation</source>
<translation>値洗い</translation>
</message>
<message>
<source>verdict</source>
<translation>判定</translation>
</message>
<message>
<source>volatile</source>
<translation>荒い</translation>
</message>
<message>
<source>volume_limit</source>
<translation>取引数量の制限</translation>
</message>
<message>
<source>wait</source>
<translation>待機</translation>
</message>
<message>
<source>waive_scb</source>
<translation>SCB の不適用</translation>
</message>
<message>
<source>wash_trade</source>
<translation>仮装売買</translation>
</message>
<message>
<source>watch</source>
<translation>銘柄の登録</translation>
</message>
<message>
<source>wednesday</source>
<translation>水曜日</translation>
</message>
<message>
<source>withdraw</source>
<translation>ギブアップの取消し</translation>
</message>
<message>
<source>withdrawal</source>
<translation>出金</translation>
</message>
<message>
<source>withdrawn</source>
<translation>取消済</translation>
</message>
</context>
<context>
<name>text</name>
<message>
<source>&amp;Clock</source>
<translation>時計(&amp;C)</translation>
</message>
<message>
<source>&amp;File</source>
<translation>ファイル(&amp;F)</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>ヘルプ(&amp;H)</translation>
</message>
<message>
<source>&amp;Training</source>
<translation>トレーニング(&amp;T)</translation>
</message>
<message>
<source>&amp;View</source>
<translation>表示(&amp;V)</translation>
</message>
<message>
<source>+{step}, any number of times</source>
<translation>+{step}、回数制限なし</translation>
</message>
<message>
<source>+{step}, up to {times} times</source>
<translation>+{step}、{times} 回まで</translation>
</message>
<message>
<source>--save, --junit and --report must name different files</source>
<translation>「--save」「--junit」「--report」には別々のファイルを指定してください</translation>
</message>
<message>
<source>0 to {lots:,} lots</source>
<translation>0～{lots:,} 枚</translation>
</message>
<message>
<source>1 hour</source>
<translation>1時間</translation>
</message>
<message>
<source>1 minute</source>
<translation>1分</translation>
</message>
<message>
<source>1 row</source>
<translation>1 行</translation>
</message>
<message>
<source>10 seconds</source>
<translation>10秒</translation>
</message>
<message>
<source>15 minutes</source>
<translation>15分</translation>
</message>
<message>
<source>30 seconds</source>
<translation>30秒</translation>
</message>
<message>
<source>5 minutes</source>
<translation>5分</translation>
</message>
<message>
<source>5 seconds</source>
<translation>5秒</translation>
</message>
<message>
<source>; did you mean {word}?</source>
<translation>。{word} の誤りではありませんか？</translation>
</message>
<message>
<source>; if it is open in another program, close it there</source>
<translation>。他のプログラムで開いている場合は閉じてください</translation>
</message>
<message>
<source>; there are {choices}</source>
<translation>。使えるのは {choices} です</translation>
</message>
<message>
<source>; write decimals with a point</source>
<translation>。小数点にはピリオドを使ってください</translation>
</message>
<message>
<source>A DCB reference lies within the price limits. Give a price from {low} to {high}.</source>
<translation>DCB 基準値段は制限値幅の範囲内です。{low} から {high} までの値段を指定してください。</translation>
</message>
<message>
<source>A FAK order fills what it can at once and never rests. {qty} lots found nothing within its price and the DCB range, and lapsed.</source>
<translation>FAK 注文は直ちに約定できる分だけ約定し、板には残りません。{qty} 枚は、注文値段と即時約定可能値幅の範囲内に対当する注文がなく、失効しました。</translation>
</message>
<message>
<source>A FOK order fills whole or not at all. Only {lots} of its {qty} lots could trade within its price and the DCB range, so it was killed and the book is untouched.</source>
<translation>FOK 注文は、全量が約定しなければ失効します。注文値段と即時約定可能値幅の範囲内で約定できるのは {qty} 枚のうち {lots} 枚だけだったため、全量が失効し、板は変わっていません。</translation>
</message>
<message>
<source>A GFD order ends with its session, and the {session} session closed at {close}. Use GTD or GTC to carry an order over.</source>
<translation>GFD 注文は立会の終了とともに失効します。{session}立会は {close} に終了しました。注文を持ち越すには GTD か GTC を使います。</translation>
</message>
<message>
<source>A GFD order ends with the daytime trading in which it was entered, and the rest of that has been cancelled.</source>
<translation>GFD 注文は発注した日中の立会の終了とともに失効します。その残りの立会は取りやめになりました。</translation>
</message>
<message>
<source>A GTD order needs a last day from {first} to {last}, at most {days} days ahead.</source>
<translation>GTD 注文には、{first}〜{last}（最長 {days} 日先）の有効期限が必要です。</translation>
</message>
<message>
<source>A J-NET order</source>
<translation>J-NET 注文</translation>
</message>
<message>
<source>A J-NET order cannot be amended. Cancel it and enter another.</source>
<translation>J-NET 注文は訂正できません。取り消して、入力し直してください。</translation>
</message>
<message>
<source>A J-NET trade in {product} needs at least {least} lots, not {qty}.</source>
<translation>{product} の J-NET 取引は {least} 枚以上が必要で、{qty} 枚ではできません。</translation>
</message>
<message>
<source>A bar is a request until it was dealt with, ▼ a finding, and ✕ a critical error.</source>
<translation>帯は依頼から対応完了まで、▼ は指摘、✕ は重大な誤りです。</translation>
</message>
<message>
<source>A clean run</source>
<translation>ミスのない再受講</translation>
</message>
<message>
<source>A command, a panel or a word of the manual</source>
<translation>操作、パネル、マニュアルの語句</translation>
</message>
<message>
<source>A contract that is halted takes its next range from this price.</source>
<translation>中断中の銘柄は、この値段を基準に次の値幅を決めます。</translation>
</message>
<message>
<source>A contract with no price in the file is priced from its underlying.</source>
<translation>ファイルに値段のない銘柄は、原資産から値段を算出します。</translation>
</message>
<message>
<source>A critical error fails, whatever the score.</source>
<translation>重大な誤りがあると、得点にかかわらず不合格です。</translation>
</message>
<message>
<source>A customer asked for something improper, and the supervisor was never told.</source>
<translation>顧客から不適切な依頼があったのに、責任者に報告しませんでした。</translation>
</message>
<message>
<source>A delay is from 0 to {most} seconds.</source>
<translation>遅延は 0〜{most} 秒で指定してください。</translation>
</message>
<message>
<source>A demo is for everyone.</source>
<translation>デモは全員が対象です。</translation>
</message>
<message>
<source>A faint order is another account's. Choose that account on the ticket first.</source>
<translation>薄く表示された注文は別の口座のものです。先に注文画面でその口座を選んでください。</translation>
</message>
<message>
<source>A figure is missing or impossible</source>
<translation>数値がないか、あり得ない値です</translation>
</message>
<message>
<source>A flexible contract</source>
<translation>フレックス限月の設定</translation>
</message>
<message>
<source>A flexible contract has no order book, and trades on J-NET only.</source>
<translation>フレックス限月には板がなく、J-NET でのみ取引できます。</translation>
</message>
<message>
<source>A flexible option's strike must be a multiple of {step}, and {strike} is not.</source>
<translation>フレックス限月の権利行使価格は {step} の整数倍でなければなりません。{strike} は該当しません。</translation>
</message>
<message>
<source>A future moves at the previous settlement price. No quantity means all.</source>
<translation>先物は前日の清算値段で移管されます。数量が空欄なら全量です。</translation>
</message>
<message>
<source>A garbled message was ignored. Check its BodyLength and CheckSum.</source>
<translation>壊れたメッセージを無視しました。「BodyLength」と「CheckSum」を確認してください。</translation>
</message>
<message>
<source>A give-up</source>
<translation>ギブアップ</translation>
</message>
<message>
<source>A halt can be staged only in the regular session, an imbalance only before an auction, and neither in a spread. The phase of {symbol} is: {phase}.</source>
<translation>中断はザラバ中に、不均衡は板寄せの前にだけ起こせます。スプレッドではどちらも起こせません。{symbol} の現在の状態は「{phase}」です。</translation>
</message>
<message>
<source>A halt lasts from 1 to {most} minutes. For longer, suspend the products.</source>
<translation>中断は 1 分から {most} 分までです。それより長くするには、商品の取引を停止してください。</translation>
</message>
<message>
<source>A held order waits for one of a trigger, a trail and the close, or for another order, or for another order and then one of those three.</source>
<translation>条件付注文には、逆指値・トレール幅・引けのいずれか一つ、親注文、または親注文とそのいずれか一つを指定します。</translation>
</message>
<message>
<source>A later customer's order went before that of {customer} and moved the price, and the supervisor was not told, so the customer bore the difference.</source>
<translation>後から受けた顧客の注文を{customer}の注文より先に発注して値段を動かし、責任者にも報告しなかったため、差額を顧客が負担しました。</translation>
</message>
<message>
<source>A later customer's order went before this one, and moved the price against it.</source>
<translation>後から受けた顧客の注文を先に発注したため、この注文に不利な値段になりました。</translation>
</message>
<message>
<source>A leg of the spread {spread}: {qty} lots at {price}. The near month takes its last or reference price, and the far month the difference.</source>
<translation>スプレッド {spread} のレッグで、{price} で {qty} 枚です。期近には直近約定値段または基準値段を使い、期先はそこから値差で決まります。</translation>
</message>
<message>
<source>A logon was refused in silence: {cause}.</source>
<translation>ログオンを応答なしで拒否しました: {cause}。</translation>
</message>
<message>
<source>A market order has no price to amend. Cancel it and enter a limit order.</source>
<translation>成行注文には訂正する値段がありません。取り消して、指値注文を入力してください。</translation>
</message>
<message>
<source>A message is longer than {most} bytes.</source>
<translation>メッセージが{most}バイトを超えています。</translation>
</message>
<message>
<source>A new market has started at {time}.</source>
<translation>新しい市場を {time} から開始しました。</translation>
</message>
<message>
<source>A new market is ready for the conformance sheet. The last is under Open recent.</source>
<translation>適合性テスト用の新しい市場を用意しました。前の市場は「最近のセッション」から開けます。</translation>
</message>
<message>
<source>A new price or a larger quantity counts as a new order: these {qty} lots went to the back of the queue at {price}.</source>
<translation>値段の変更や数量の増加は新規注文として扱われます。この {qty} 枚は {price} の最後尾に並び直しました。</translation>
</message>
<message>
<source>A new price or a larger quantity sends the order to the back of the queue.</source>
<translation>値段の変更や数量の増加をすると、注文は最後尾に並び直します。</translation>
</message>
<message>
<source>A new strike</source>
<translation>権利行使価格の追加</translation>
</message>
<message>
<source>A new strike must be a multiple of {step} that is not listed yet, and {strike} is not.</source>
<translation>新しい権利行使価格は、{step} の整数倍で未設定のものに限られます。{strike} は該当しません。</translation>
</message>
<message>
<source>A newer order of {by} would have traded with these {qty} lots. Self-trade prevention is on, and cancels the older order.</source>
<translation>{by} の後からの注文が、この {qty} 枚と対当するところでした。自己対当防止が有効なため、先の注文が取り消されました。</translation>
</message>
<message>
<source>A note for the evidence:</source>
<translation>エビデンスに残すメモ:</translation>
</message>
<message>
<source>A note for {time}</source>
<translation>{time} のメモ</translation>
</message>
<message>
<source>A notice is carried out on its own day, and today's exercises were booked at the close (an assumed time). Give it again once the next trading day has begun.</source>
<translation>権利行使は申告の当日に行われますが、本日分は大引け（仮定の時刻）に処理済みです。次の取引日が始まってから申告し直してください。</translation>
</message>
<message>
<source>A participant has asked the market to quote {qty} lots of {symbol}. A request binds nobody.</source>
<translation>取引参加者が {symbol} {qty} 枚の気配の提示を市場に求めました。この要請は誰も拘束しません。</translation>
</message>
<message>
<source>A port is a number up to 65535, or 0 for any that is free.</source>
<translation>ポートは65535までの番号です。0なら空いているポートを使います。</translation>
</message>
<message>
<source>A position from an affiliated exchange is a customer's unless the desk says otherwise.</source>
<translation>提携取引所からの建玉は、デスクが申告しない限り委託分となります。</translation>
</message>
<message>
<source>A rejected order never reached the book.</source>
<translation>受付拒否された注文は板に登録されていません。</translation>
</message>
<message>
<source>A running session ends at once, with no closing auction.</source>
<translation>立会中の場合は、引けの板寄せを行わずに直ちに終了します。</translation>
</message>
<message>
<source>A series or a kind of account only confines a limit on lots. Give the limit too.</source>
<translation>限月や口座区分は、数量の制限の対象を絞るだけです。制限の数量も指定してください。</translation>
</message>
<message>
<source>A session starts on the day named; accept, open, end and close then follow each other within 24 hours.</source>
<translation>立会は指定した日に始まり、注文受付、寄付き、ザラバ終了、引けの順に 24 時間以内に収める必要があります。</translation>
</message>
<message>
<source>A shift has a market of its own. The class's orders and positions end.</source>
<translation>シフトは専用の市場で行います。クラスのいまの注文と建玉はなくなります。</translation>
</message>
<message>
<source>A shock is at most {most}% either way.</source>
<translation>ショックは上下とも {most}% までです。</translation>
</message>
<message>
<source>A split here makes from 2 to {most} whole shares of one. Other ratios change the option's trading unit, which is not emulated.</source>
<translation>ここで扱える分割は、1 株を 2〜{most} 株（整数）にするものです。その他の比率はオプションの取引単位が変わるため、再現していません。</translation>
</message>
<message>
<source>A spread takes its prices from its legs. Set theirs.</source>
<translation>スプレッドの値段は各レッグから決まります。レッグの値段を設定してください。</translation>
</message>
<message>
<source>A spread's positions are in its legs. Transfer those.</source>
<translation>スプレッドの建玉は各レッグにあります。レッグを移管してください。</translation>
</message>
<message>
<source>A statement is made when a trading day ends in which this desk had a position.</source>
<translation>このデスクに建玉のあった取引日が終わると、計算書が作成されます。</translation>
</message>
<message>
<source>A static circuit breaker halts the regular session, and {product} is not in one.</source>
<translation>サーキット・ブレーカーが中断するのはザラバですが、{product} はザラバ中ではありません。</translation>
</message>
<message>
<source>A stop is held at the customer's trigger, and no other order has one.</source>
<translation>逆指値は顧客の指定したトリガー値段で預かります。それ以外の注文にトリガーは付けません。</translation>
</message>
<message>
<source>A stop whose trigger follows the best price</source>
<translation>トリガーが有利な値動きに追随する逆指値</translation>
</message>
<message>
<source>A time such as 08:44:50, or a date and time. Every seat then sees its own desk as it was, and follows as you play on. The live market waits.</source>
<translation>08:44:50 のような時刻、または日付と時刻を入力します。各席には自分のデスクの当時の状態が表示され、再生に追随します。その間、現在の市場は止まります。</translation>
</message>
<message>
<source>A time such as 08:45, or a date and time.</source>
<translation>08:45 のような時刻か、日付と時刻を入力します。</translation>
</message>
<message>
<source>A time such as 15:39:50, or a date and time. Everything scheduled on the way happens. The crowd skips most of the way, and futures that have not traded settle in step with their underlying.</source>
<translation>15:39:50 のような時刻、または日時を入力します。途中の予定はすべて実行されます。模擬参加者は途中の取引をほとんど省略し、約定のない先物の清算値段は原資産に連動します。</translation>
</message>
<message>
<source>A trail is a distance in price: a multiple of {tick} above zero, not {value}.</source>
<translation>トレール幅は値幅です。{value} ではなく、{tick} の正の整数倍を指定してください。</translation>
</message>
<message>
<source>A wait is from 0 seconds to a year.</source>
<translation>待ち時間は 0 秒から 1 年までです。</translation>
</message>
<message>
<source>A whole copy is in {file}.</source>
<translation>完全なコピーを {file} に保存しました。</translation>
</message>
<message>
<source>Abandon</source>
<translation>放棄</translation>
</message>
<message>
<source>Abandon it all</source>
<translation>全量を権利放棄</translation>
</message>
<message>
<source>Abandon options</source>
<translation>オプションの権利放棄</translation>
</message>
<message>
<source>About Kitahama</source>
<translation>Kitahama について</translation>
</message>
<message>
<source>Account</source>
<translation>口座</translation>
</message>
<message>
<source>Accounts</source>
<translation>口座</translation>
</message>
<message>
<source>Accounts and customers' references</source>
<translation>委託・自己の別と顧客番号</translation>
</message>
<message>
<source>Acting participant</source>
<translation>発注の代行</translation>
</message>
<message>
<source>Action</source>
<translation>操作</translation>
</message>
<message>
<source>Actual size</source>
<translation>標準サイズ</translation>
</message>
<message>
<source>Add</source>
<translation>追加</translation>
</message>
<message>
<source>Add a note…</source>
<translation>メモを追加…</translation>
</message>
<message>
<source>Add a participant</source>
<translation>取引参加者を追加</translation>
</message>
<message>
<source>Add a session</source>
<translation>臨時立会の追加</translation>
</message>
<message>
<source>Add contracts from the Products tab.</source>
<translation>「商品」タブから銘柄を追加してください。</translation>
</message>
<message>
<source>Add the chosen contract to the market list</source>
<translation>選択した銘柄をマーケットの一覧に追加します</translation>
</message>
<message>
<source>Address</source>
<translation>アドレス</translation>
</message>
<message>
<source>Affiliated exchange</source>
<translation>提携取引所</translation>
</message>
<message>
<source>After</source>
<translation>親注文</translation>
</message>
<message>
<source>After a critical error, a pass needs a clean run with fresh figures.</source>
<translation>重大な誤りがありました。合格には、新しい数値で重大な誤りなくやり直す必要があります。</translation>
</message>
<message>
<source>After seconds</source>
<translation>応答までの秒数</translation>
</message>
<message>
<source>After {id}</source>
<translation>{id} の約定後</translation>
</message>
<message>
<source>Again, with fresh figures</source>
<translation>新しい数値で再挑戦</translation>
</message>
<message>
<source>Ahead</source>
<translation>先行</translation>
</message>
<message>
<source>Alert</source>
<translation>アラート</translation>
</message>
<message>
<source>All</source>
<translation>すべて</translation>
</message>
<message>
<source>All files</source>
<translation>すべてのファイル</translation>
</message>
<message>
<source>All lessons</source>
<translation>すべての教材</translation>
</message>
<message>
<source>All of it</source>
<translation>すべて</translation>
</message>
<message>
<source>All or nothing holds for one order only: this FOK is for {given} of the {right} lots.</source>
<translation>全量約定か全量失効かは、注文ごとに決まります。この FOK は {right} 枚のうち {given} 枚だけです。</translation>
</message>
<message>
<source>All recordings…</source>
<translation>すべての記録…</translation>
</message>
<message>
<source>Allow or end FIX</source>
<translation>FIX を許可・停止</translation>
</message>
<message>
<source>Already sent. To send it again as it is, click the button.</source>
<translation>送信済みです。同じ内容でもう一度送るにはボタンをクリックしてください。</translation>
</message>
<message>
<source>Alt+0 shows who is waiting. Alt+1 to Alt+5 open the replies, and a number sends one.</source>
<translation>Alt+0 で待っている相手を表示します。Alt+1〜Alt+5 で返信を開き、番号で送信します。</translation>
</message>
<message>
<source>Amend</source>
<translation>訂正</translation>
</message>
<message>
<source>Amend the order to {side} {qty} lots at {price}, so that {left} remain.</source>
<translation>{price} の{side} {qty} 枚の注文を、残りが {left} 枚になるよう訂正します。</translation>
</message>
<message>
<source>Amend {id}: {order}</source>
<translation>{id}を訂正：{order}</translation>
</message>
<message>
<source>Amending and cancelling</source>
<translation>訂正と取消し</translation>
</message>
<message>
<source>Amending {id}: change the price or the quantity.</source>
<translation>{id}を訂正中：値段か数量を変更してください。</translation>
</message>
<message>
<source>Amendment of {id}</source>
<translation>{id}の訂正</translation>
</message>
<message>
<source>Amendment of {id} refused: {reason}</source>
<translation>{id} の訂正は拒否されました：{reason}</translation>
</message>
<message>
<source>Amendment of {id} to the price {price} refused: {reason}</source>
<translation>{id} の値段 {price} への訂正は拒否されました：{reason}</translation>
</message>
<message>
<source>Amendment of {id} to {qty} at {price} refused: {reason}</source>
<translation>{id} の {qty} 枚 {price} への訂正は拒否されました：{reason}</translation>
</message>
<message>
<source>Amendment of {id} to {qty} lots refused: {reason}</source>
<translation>{id} の {qty} 枚への訂正は拒否されました：{reason}</translation>
</message>
<message>
<source>Amendment sent: trigger {trigger}</source>
<translation>訂正送信済み: トリガー {trigger}</translation>
</message>
<message>
<source>Amendment sent: {qty} at {price}</source>
<translation>訂正送信済み: {price} で {qty} 枚</translation>
</message>
<message>
<source>Amount ¥</source>
<translation>金額 ¥</translation>
</message>
<message>
<source>An account needs the customer's reference.</source>
<translation>口座には顧客番号が必要です。</translation>
</message>
<message>
<source>An alert is a pattern that deserves a look, not proof. Select one for its figures.</source>
<translation>アラートは確認すべき売買形態を示すもので、違反の証拠ではありません。選択すると根拠を表示します。</translation>
</message>
<message>
<source>An auction now would not trade: {price} is out of range</source>
<translation>いま板寄せをしても、{price} は範囲外のため約定しません</translation>
</message>
<message>
<source>An auction now would trade {qty} lots at {price}</source>
<translation>いま板寄せを行うと、{price} で {qty} 枚が約定します</translation>
</message>
<message>
<source>An event in {symbol} is unfolding until {until}. Wait for it.</source>
<translation>{symbol} の演出が {until} まで進行中です。終わるまでお待ちください。</translation>
</message>
<message>
<source>An event takes from 0 to {most} seconds.</source>
<translation>演出の長さは 0 秒から {most} 秒までです。</translation>
</message>
<message>
<source>An incoming {side} order met the best resting order, and {qty} lots traded at the resting order's price of {price}. The best price goes first, then the oldest order.</source>
<translation>新たな{side}注文が板の最優先の注文と対当し、板にあった注文の値段 {price} で {qty} 枚が約定しました。価格優先、次に時間優先です。</translation>
</message>
<message>
<source>An opening order closes nothing, but this one names {trade} to close.</source>
<translation>新規注文では返済できませんが、返済する建玉として {trade} が指定されています。</translation>
</message>
<message>
<source>An option needs a right and a strike; a future has neither.</source>
<translation>オプションにはプット・コールの別と権利行使価格が必要です。先物にはどちらも指定しません。</translation>
</message>
<message>
<source>An order cancels the desk's own resting order instead of trading with it.</source>
<translation>自デスクの注文とは約定せず、板にある方の注文を取り消します。</translation>
</message>
<message>
<source>An order cannot be tied to itself, or to an order that it waits for.</source>
<translation>注文をそれ自身や、その親注文と対にすることはできません。</translation>
</message>
<message>
<source>An order cannot be tied to the one that it waits for.</source>
<translation>親注文を OCO の相手にはできません。</translation>
</message>
<message>
<source>An order cannot wait for itself.</source>
<translation>注文自身を親注文にすることはできません。</translation>
</message>
<message>
<source>An order for any other customer is refused.</source>
<translation>それ以外の顧客の注文は拒否します。</translation>
</message>
<message>
<source>An order of {qty} lots reaches this desk's own maximum order size of {most}. Send fewer than {most}, or change the control.</source>
<translation>{qty} 枚は、このデスクが設定した注文数量の上限 {most} 枚に達しています。{most} 枚未満にするか、設定を変更してください。</translation>
</message>
<message>
<source>An order that reaches one of these figures is asked about once more before it is sent. 0 never asks. An option is valued at its strike.</source>
<translation>いずれかの値に達する注文は、送信前にもう一度確認します。0 にすると確認しません。オプションは権利行使価格で評価します。</translation>
</message>
<message>
<source>An order would next have traded at {price}, outside the DCB range of {low} to {high} ({width} about {reference}). The contract halts for {seconds} seconds and collects orders for an auction.</source>
<translation>次の約定値段が {price} となり、即時約定可能値幅 {low}〜{high}（{reference} の上下 {width}）を外れるところでした。この銘柄は {seconds} 秒間中断し、板寄せに向けて注文を受け付けます。</translation>
</message>
<message>
<source>An order would next have traded at {price}, outside the DCB range of {low} to {high} ({width} about {reference}, as far as the price limit). The contract halts for {seconds} seconds and collects orders for an auction.</source>
<translation>次の約定値段が {price} となり、即時約定可能値幅 {low}〜{high}（{reference} の上下 {width}、制限値幅まで）を外れるところでした。この銘柄は {seconds} 秒間中断し、板寄せに向けて注文を受け付けます。</translation>
</message>
<message>
<source>An ordinary order, sent to the exchange now</source>
<translation>すぐに取引所へ発注する通常の注文</translation>
</message>
<message>
<source>Announce</source>
<translation>通知</translation>
</message>
<message>
<source>Announce to every desk</source>
<translation>全デスクへのお知らせ</translation>
</message>
<message>
<source>Announcement: {text}</source>
<translation>お知らせ：{text}</translation>
</message>
<message>
<source>Another file…</source>
<translation>ほかのファイル…</translation>
</message>
<message>
<source>Another instructor joins with {code}.</source>
<translation>ほかの講師は {code} で参加します。</translation>
</message>
<message>
<source>Another ladder</source>
<translation>板を追加</translation>
</message>
<message>
<source>Answer</source>
<translation>解答</translation>
</message>
<message>
<source>Answer the drill's question first. Why then explains.</source>
<translation>先に演習の問題に解答してください。解答後に解説を表示します。</translation>
</message>
<message>
<source>Answered</source>
<translation>回答時刻</translation>
</message>
<message>
<source>Any free desk</source>
<translation>空いているデスク</translation>
</message>
<message>
<source>Any. One seed always gives one market</source>
<translation>任意。同じシードなら同じ市場になります</translation>
</message>
<message>
<source>Application {id} of {by}: {status}</source>
<translation>{by} の申請 {id}：{status}</translation>
</message>
<message>
<source>Applications</source>
<translation>申請</translation>
</message>
<message>
<source>Applications for the exchange's approval will be listed here.</source>
<translation>取引所への承認申請をここに表示します。</translation>
</message>
<message>
<source>Apply</source>
<translation>申請</translation>
</message>
<message>
<source>Apply for a flexible contract…</source>
<translation>フレックス限月の設定申請…</translation>
</message>
<message>
<source>Apply for a strike…</source>
<translation>権利行使価格の設定申請…</translation>
</message>
<message>
<source>Apply for an error correction that lets the customer {side} {qty} lots of {symbol} at {price}.</source>
<translation>顧客に {symbol} の {price} での{side} {qty} 枚を付けるため、過誤訂正を申請します。</translation>
</message>
<message>
<source>Approve</source>
<translation>承認</translation>
</message>
<message>
<source>Approver</source>
<translation>承認者</translation>
</message>
<message>
<source>Ask</source>
<translation>売気配</translation>
</message>
<message>
<source>Ask the market for quotes</source>
<translation>気配の提示を要請</translation>
</message>
<message>
<source>Asking to join: {count}.</source>
<translation>参加の申請：{count} 件。</translation>
</message>
<message>
<source>Asks after</source>
<translation>売気配（後）</translation>
</message>
<message>
<source>Asks before</source>
<translation>売気配（前）</translation>
</message>
<message>
<source>Asks to join</source>
<translation>参加の申請</translation>
</message>
<message>
<source>At a time of day</source>
<translation>時刻を指定</translation>
</message>
<message>
<source>At close</source>
<translation>引け</translation>
</message>
<message>
<source>At market</source>
<translation>成行</translation>
</message>
<message>
<source>At most {most} ladders can be open.</source>
<translation>同時に開ける板は {most} 個までです。</translation>
</message>
<message>
<source>At once</source>
<translation>即座に</translation>
</message>
<message>
<source>At stake, ¥</source>
<translation>影響額（円）</translation>
</message>
<message>
<source>At stake: ¥{yen:,}.</source>
<translation>影響額は {yen:,} 円です。</translation>
</message>
<message>
<source>At the clock's speed (Ctrl+P)</source>
<translation>時計の速さで再生します（Ctrl+P）</translation>
</message>
<message>
<source>At the close</source>
<translation>引け</translation>
</message>
<message>
<source>At the exchange's discretion</source>
<translation>取引所の裁量</translation>
</message>
<message>
<source>At the last settlement price</source>
<translation>直近の清算値段で取引</translation>
</message>
<message>
<source>At the trading day's end, {customer} has received margin of {received} yen against a maintenance margin of {maintenance}. The difference of {amount} is due by {due}. A recovery in price does not cancel it, and until it is met nothing can be opened. This is the broker's rule, not OSE's.</source>
<translation>取引日の終了時点で、{customer} の受入証拠金は {received} 円、維持証拠金は {maintenance} 円です。差額 {amount} 円の入金期限は {due} です。相場が戻っても追証は消えず、解消するまで新規建てはできません。これは証券会社の規則であり、OSE の規則ではありません。</translation>
</message>
<message>
<source>Auction</source>
<translation>板寄せ</translation>
</message>
<message>
<source>Auction heavy with buyers</source>
<translation>買い優勢の板寄せ</translation>
</message>
<message>
<source>Auction heavy with sellers</source>
<translation>売り優勢の板寄せ</translation>
</message>
<message>
<source>Auction in {symbol}: no trade at {price}</source>
<translation>{symbol} 板寄せ：{price} で不成立</translation>
</message>
<message>
<source>Auction in {symbol}: {qty} at {price}</source>
<translation>{symbol} 板寄せ：{price} で {qty} 枚</translation>
</message>
<message>
<source>Auction market</source>
<translation>立会取引</translation>
</message>
<message>
<source>Auctions</source>
<translation>板寄せ</translation>
</message>
<message>
<source>Auto</source>
<translation>自動</translation>
</message>
<message>
<source>Average</source>
<translation>平均単価</translation>
</message>
<message>
<source>Average price</source>
<translation>平均約定値段</translation>
</message>
<message>
<source>Away</source>
<translation>切断中</translation>
</message>
<message>
<source>BUY</source>
<translation>買</translation>
</message>
<message>
<source>Back</source>
<translation>戻る</translation>
</message>
<message>
<source>Back office</source>
<translation>バックオフィス</translation>
</message>
<message>
<source>Back office: {desk}</source>
<translation>バックオフィス：{desk}</translation>
</message>
<message>
<source>Back to live</source>
<translation>現在に戻る</translation>
</message>
<message>
<source>Back to the class</source>
<translation>クラスに戻る</translation>
</message>
<message>
<source>Back to the desk</source>
<translation>デスクに戻る</translation>
</message>
<message>
<source>Back to the lesson</source>
<translation>レッスンに戻る</translation>
</message>
<message>
<source>Back to the task's start</source>
<translation>課題の最初に戻ります</translation>
</message>
<message>
<source>Bad row</source>
<translation>エラー行</translation>
</message>
<message>
<source>Balance ¥</source>
<translation>残高 ¥</translation>
</message>
<message>
<source>Before the close</source>
<translation>大引け前</translation>
</message>
<message>
<source>Before the first case</source>
<translation>最初のケースの前</translation>
</message>
<message>
<source>Before the market began</source>
<translation>市場の開始前</translation>
</message>
<message>
<source>Before the open</source>
<translation>寄付き前</translation>
</message>
<message>
<source>Begin a test case</source>
<translation>テストケースを開始</translation>
</message>
<message>
<source>Begin a test case…</source>
<translation>テストケースを開始…</translation>
</message>
<message>
<source>Begins at</source>
<translation>開始</translation>
</message>
<message>
<source>Being closed</source>
<translation>返済中</translation>
</message>
<message>
<source>Being closed out</source>
<translation>強制決済中</translation>
</message>
<message>
<source>Being typed</source>
<translation>入力中</translation>
</message>
<message>
<source>Below maintenance</source>
<translation>維持証拠金割れ</translation>
</message>
<message>
<source>Best score</source>
<translation>最高得点</translation>
</message>
<message>
<source>Beyond the loss limit: only orders that reduce a position are taken.</source>
<translation>損失リミットを超えています。建玉を減らす注文だけを受け付けます。</translation>
</message>
<message>
<source>Bid</source>
<translation>買気配</translation>
</message>
<message>
<source>Bids</source>
<translation>買注文</translation>
</message>
<message>
<source>Bids after</source>
<translation>買気配（後）</translation>
</message>
<message>
<source>Bids and offers match: {prices}</source>
<translation>売り買いが対当：{prices}</translation>
</message>
<message>
<source>Bids before</source>
<translation>買気配（前）</translation>
</message>
<message>
<source>Bonds, commodities and shares that this desk must deliver or take will be listed here.</source>
<translation>このデスクが受け渡す債券、商品、株式をここに表示します。</translation>
</message>
<message>
<source>Book after</source>
<translation>板（後）</translation>
</message>
<message>
<source>Book before</source>
<translation>板（前）</translation>
</message>
<message>
<source>Booked with</source>
<translation>計上先</translation>
</message>
<message>
<source>Bookmark</source>
<translation>ブックマーク</translation>
</message>
<message>
<source>Bookmark this moment…</source>
<translation>この時点をブックマーク…</translation>
</message>
<message>
<source>Bookmark: {note}</source>
<translation>ブックマーク：{note}</translation>
</message>
<message>
<source>Bookmarks</source>
<translation>ブックマーク</translation>
</message>
<message>
<source>Bookmarks and the moment shown by Rewind can be chosen. Earlier commands are kept to bring the market about, and only the stretch gets expectations.</source>
<translation>ブックマークと、巻き戻しで表示中の時点を選べます。それ以前のコマンドは市場の再現のために残し、期待値は区間内にだけ付けます。</translation>
</message>
<message>
<source>Both desks need a member-link agreement.</source>
<translation>双方のデスクにメンバーリンク契約が必要です。</translation>
</message>
<message>
<source>Both sides agreed {qty} lots at {price} on J-NET. That makes positions, but touches neither the book, the last price nor the circuit breakers.</source>
<translation>双方が J-NET で {qty} 枚、{price} に合意しました。建玉は発生しますが、板、直近約定値段、サーキット・ブレーカーには影響しません。</translation>
</message>
<message>
<source>Bought this month</source>
<translation>当月の買付高</translation>
</message>
<message>
<source>Bought {qty} {symbol} at an average of {price}, from {low} up to {high}</source>
<translation>買約定 {symbol} {qty} 枚 平均 {price}（{low}～{high}）</translation>
</message>
<message>
<source>Bought {qty} {symbol} at {price}</source>
<translation>買約定 {symbol} {qty} 枚 {price}</translation>
</message>
<message>
<source>Bracket the position</source>
<translation>建玉にブラケットを付ける</translation>
</message>
<message>
<source>Branch from here</source>
<translation>ここから分岐</translation>
</message>
<message>
<source>Breaks FIX 4.4: {cause}.</source>
<translation>FIX 4.4 に違反しています: {cause}。</translation>
</message>
<message>
<source>Briefing</source>
<translation>説明</translation>
</message>
<message>
<source>Broker's rule</source>
<translation>証券会社の規則</translation>
</message>
<message>
<source>Brought forward ¥</source>
<translation>前日繰越 ¥</translation>
</message>
<message>
<source>Build</source>
<translation>ビルド</translation>
</message>
<message>
<source>Buy and sell colours</source>
<translation>売買の配色</translation>
</message>
<message>
<source>Buy at {price} with a bracket</source>
<translation>{price} で買い、ブラケットを付ける</translation>
</message>
<message>
<source>Buy green, sell red</source>
<translation>買いは緑、売りは赤</translation>
</message>
<message>
<source>Buy on the left</source>
<translation>買いを左に表示</translation>
</message>
<message>
<source>Buy order</source>
<translation>買注文</translation>
</message>
<message>
<source>Buy red, sell blue</source>
<translation>買いは赤、売りは青</translation>
</message>
<message>
<source>Buy stop at {price}</source>
<translation>{price} で買い逆指値 (成行)</translation>
</message>
<message>
<source>Buy stop-limit at {price}</source>
<translation>{price} で買い逆指値 (指値)</translation>
</message>
<message>
<source>Buy ticket</source>
<translation>買い注文の入力</translation>
</message>
<message>
<source>Buy Σ</source>
<translation>買累計</translation>
</message>
<message>
<source>Buyer</source>
<translation>買方</translation>
</message>
<message>
<source>Buyers left over, so the highest: {price}</source>
<translation>買いが残るため最も高い値段：{price}</translation>
</message>
<message>
<source>Buying buys the far month</source>
<translation>買いは期先の買い</translation>
</message>
<message>
<source>Buying buys the near month</source>
<translation>買いは期近の買い</translation>
</message>
<message>
<source>Buying power</source>
<translation>余力</translation>
</message>
<message>
<source>Buying power ¥</source>
<translation>余力 ¥</translation>
</message>
<message>
<source>Buying this spread buys {bought} and sells {sold}.</source>
<translation>このスプレッドの買いは、{bought} の買いと {sold} の売りです。</translation>
</message>
<message>
<source>Buys (+) or sells (-) lots</source>
<translation>買い(+)・売り(-)の枚数</translation>
</message>
<message>
<source>By delivery</source>
<translation>受渡決済</translation>
</message>
<message>
<source>By its timetable, the phase of {product} from {time} is: {phase}.</source>
<translation>取引時間の定めにより、{product} は {time} から「{phase}」になります。</translation>
</message>
<message>
<source>By session</source>
<translation>立会別</translation>
</message>
<message>
<source>CALLS</source>
<translation>コール</translation>
</message>
<message>
<source>CLOSED, next phase in {left}</source>
<translation>時間外　次のフェーズまで {left}</translation>
</message>
<message>
<source>CLOSED: this contract has had its last trading day</source>
<translation>取引終了: この銘柄は取引最終日の取引を終えました</translation>
</message>
<message>
<source>CLS</source>
<translation>引け</translation>
</message>
<message>
<source>Calendar spread</source>
<translation>限月間スプレッド</translation>
</message>
<message>
<source>Call and put confused: you chose {given}, and the instruction is for {right}. A trade in the wrong option stands.</source>
<translation>コールとプットが逆です。{given} を選びましたが、指示は {right} です。銘柄を誤っても、約定は有効です。</translation>
</message>
<message>
<source>Call ask</source>
<translation>コール売</translation>
</message>
<message>
<source>Call at the day's end</source>
<translation>日締め時の追証</translation>
</message>
<message>
<source>Call bid</source>
<translation>コール買</translation>
</message>
<message>
<source>Call due {due}</source>
<translation>追証 期限 {due}</translation>
</message>
<message>
<source>Call everyone back</source>
<translation>全員を呼び戻す</translation>
</message>
<message>
<source>Call theory</source>
<translation>コール理論値</translation>
</message>
<message>
<source>Call ¥</source>
<translation>追証 ¥</translation>
</message>
<message>
<source>Calls held</source>
<translation>コール建玉</translation>
</message>
<message>
<source>Calls overdue: {count}</source>
<translation>追証期限超過: {count}</translation>
</message>
<message>
<source>Can close {lots}; uses</source>
<translation>返済可能 {lots} 枚・使用額</translation>
</message>
<message>
<source>Cancel</source>
<translation>キャンセル</translation>
</message>
<message>
<source>Cancel a session</source>
<translation>立会の休止</translation>
</message>
<message>
<source>Cancel a trade</source>
<translation>約定の取消し</translation>
</message>
<message>
<source>Cancel all</source>
<translation>一括取消</translation>
</message>
<message>
<source>Cancel all my orders</source>
<translation>自分の注文を一括取消</translation>
</message>
<message>
<source>Cancel all of a desk's orders</source>
<translation>デスクの全注文の取消し</translation>
</message>
<message>
<source>Cancel my orders if I am disconnected</source>
<translation>切断時に注文を取り消す</translation>
</message>
<message>
<source>Cancel or decline</source>
<translation>取消し・拒否</translation>
</message>
<message>
<source>Cancel order</source>
<translation>取消</translation>
</message>
<message>
<source>Cancel the order to {side} {qty} lots at {price}.</source>
<translation>{price} の{side} {qty} 枚の注文を取り消します。</translation>
</message>
<message>
<source>Cancel the order {ref}.</source>
<translation>注文 {ref} を取り消してください。</translation>
</message>
<message>
<source>Cancel the session</source>
<translation>立会を休止</translation>
</message>
<message>
<source>Cancel the trade</source>
<translation>約定を取り消す</translation>
</message>
<message>
<source>Cancel this account's orders here, and close its position at the market</source>
<translation>この口座のこの銘柄の注文を取り消し、建玉を成行で手仕舞います</translation>
</message>
<message>
<source>Cancel this account's orders in this contract</source>
<translation>この銘柄にあるこの口座の注文を取り消します</translation>
</message>
<message>
<source>Cancel trades</source>
<translation>約定取消し</translation>
</message>
<message>
<source>Cancel:</source>
<translation>取消</translation>
</message>
<message>
<source>Cancellation</source>
<translation>取消</translation>
</message>
<message>
<source>Cancellation of {id} refused: {reason}</source>
<translation>{id} の取消しは拒否されました：{reason}</translation>
</message>
<message>
<source>Cancellation sent</source>
<translation>取消し送信済み</translation>
</message>
<message>
<source>Cancelled</source>
<translation>取消数量</translation>
</message>
<message>
<source>Cancelled {done:,} of {asked:,} orders</source>
<translation>注文 {asked:,} 件のうち {done:,} 件を取り消しました</translation>
</message>
<message>
<source>Cancelled. Nothing was changed.</source>
<translation>キャンセルしました。何も変更していません。</translation>
</message>
<message>
<source>Cancels stop in {left}</source>
<translation>訂正・取消は残り {left}</translation>
</message>
<message>
<source>Candles start with the first trade.</source>
<translation>最初の約定からローソク足を表示します。</translation>
</message>
<message>
<source>Carried ¥</source>
<translation>繰越分 ¥</translation>
</message>
<message>
<source>Case</source>
<translation>ケース</translation>
</message>
<message>
<source>Case: {title}</source>
<translation>ケース: {title}</translation>
</message>
<message>
<source>Cases planned: {planned:,}. Cases run: {run:,}. Cases passed: {passed:,}. Failed: {failed:,}. Not run: {left:,}. Not checked: {others:,}.</source>
<translation>予定したケース: {planned:,}。実施: {run:,}。合格: {passed:,}。不合格: {failed:,}。未実施: {left:,}。未確認: {others:,}。</translation>
</message>
<message>
<source>Cash</source>
<translation>資金</translation>
</message>
<message>
<source>Cash balance</source>
<translation>現金残高</translation>
</message>
<message>
<source>Cash of {cash} yen and the futures' profit of {profit} make {received} received. Less {required} required and {premiums} for options on order, buying power is {power}.</source>
<translation>現金 {cash} 円と先物の評価損益 {profit} 円で、受入証拠金は {received} 円です。必要証拠金 {required} 円と注文中のオプション代金 {premiums} 円を引くと、余力は {power} 円です。</translation>
</message>
<message>
<source>Cash ¥</source>
<translation>現金 ¥</translation>
</message>
<message>
<source>Certificate</source>
<translation>修了証</translation>
</message>
<message>
<source>Certificate of training</source>
<translation>研修修了証</translation>
</message>
<message>
<source>Certificate…</source>
<translation>修了証…</translation>
</message>
<message>
<source>Certification</source>
<translation>接続認定</translation>
</message>
<message>
<source>Certify an order system</source>
<translation>発注システムの接続認定</translation>
</message>
<message>
<source>Change</source>
<translation>変更</translation>
</message>
<message>
<source>Change a last trading day</source>
<translation>取引最終日の変更</translation>
</message>
<message>
<source>Change hours</source>
<translation>取引時間の変更</translation>
</message>
<message>
<source>Chart</source>
<translation>チャート</translation>
</message>
<message>
<source>Chat</source>
<translation>チャット</translation>
</message>
<message>
<source>Check</source>
<translation>確認</translation>
</message>
<message>
<source>Check a bond against one lot</source>
<translation>債券の適格性と 1 枚の代金</translation>
</message>
<message>
<source>Check the contract first: {symbol}.</source>
<translation>まず銘柄を確認します：{symbol}</translation>
</message>
<message>
<source>Check the form against the instruction, and only then send.</source>
<translation>入力内容を指示と照合してから送信します。</translation>
</message>
<message>
<source>Checks that failed in this session: {count:,}. The test expects what really happened, so it passes there too. Each is marked in the file by “# Failed”.</source>
<translation>このセッションで不合格だった確認: {count:,} 件。テストは実際に起きた結果を期待するため、その箇所も合格になります。ファイルでは「# Failed」と記してあります。</translation>
</message>
<message>
<source>Chg</source>
<translation>前日比</translation>
</message>
<message>
<source>Choose At close.</source>
<translation>「引け」を選びます。</translation>
</message>
<message>
<source>Choose Market: the order has no price.</source>
<translation>成行を選びます。値段は指定しません。</translation>
</message>
<message>
<source>Choose Stop order, and give the trigger: {trigger}.</source>
<translation>「逆指値」を選び、トリガーを入力します: {trigger}。</translation>
</message>
<message>
<source>Choose Trailing, and give the trail: {trail}.</source>
<translation>「トレール」を選び、トレール幅を入力します: {trail}。</translation>
</message>
<message>
<source>Choose Training &gt; Join a class, and type:</source>
<translation>「トレーニング」→「クラスに参加」を選び、次を入力してください</translation>
</message>
<message>
<source>Choose a cross within this desk.</source>
<translation>自社内のクロスを選びます。</translation>
</message>
<message>
<source>Choose a customer's conversation first.</source>
<translation>先に顧客の会話を選んでください。</translation>
</message>
<message>
<source>Choose a day first.</source>
<translation>先に日を選んでください。</translation>
</message>
<message>
<source>Choose a day. The crowd will follow its prices and volumes.</source>
<translation>日を選んでください。市場参加者がその日の値動きと出来高を再現します。</translation>
</message>
<message>
<source>Choose a drill from the Training menu.</source>
<translation>「トレーニング」メニューから演習を選んでください。</translation>
</message>
<message>
<source>Choose a listed future or option, and not a spread.</source>
<translation>上場している先物かオプションを選んでください。スプレッドは使えません。</translation>
</message>
<message>
<source>Choose a shift from the Training menu.</source>
<translation>トレーニングのメニューからシフトを選んでください。</translation>
</message>
<message>
<source>Choose the account: {name}.</source>
<translation>口座を選びます：{name}</translation>
</message>
<message>
<source>Choose the condition: {tif}.</source>
<translation>条件を選びます：{tif}</translation>
</message>
<message>
<source>Choose the last settlement price.</source>
<translation>直近の清算値段を選びます。</translation>
</message>
<message>
<source>Choose the order that it waits for: {id}.</source>
<translation>親注文を選びます: {id}。</translation>
</message>
<message>
<source>Choose the order that this one is tied to.</source>
<translation>OCO の相手の注文を選んでください。</translation>
</message>
<message>
<source>Choose the order that this one waits for.</source>
<translation>親注文を選んでください。</translation>
</message>
<message>
<source>Choose the side: {side}.</source>
<translation>売買の別を選びます：{side}</translation>
</message>
<message>
<source>Choose {effect}.</source>
<translation>「{effect}」を選びます。</translation>
</message>
<message>
<source>Choose…</source>
<translation>選択…</translation>
</message>
<message>
<source>Claim the results with no name ({count})</source>
<translation>名前のない成績（{count} 件）を引き継ぐ</translation>
</message>
<message>
<source>Class</source>
<translation>クラス</translation>
</message>
<message>
<source>Class board</source>
<translation>クラス一覧</translation>
</message>
<message>
<source>Class code</source>
<translation>クラスコード</translation>
</message>
<message>
<source>Class messages</source>
<translation>クラスのメッセージ</translation>
</message>
<message>
<source>Clearing participant</source>
<translation>清算参加者</translation>
</message>
<message>
<source>Click a heading</source>
<translation>見出しをクリック</translation>
</message>
<message>
<source>Click a price</source>
<translation>値段をクリック</translation>
</message>
<message>
<source>Click ignored: this has only just come under the pointer.</source>
<translation>クリックは無効です。ポインターの下の表示が変わった直後です。</translation>
</message>
<message>
<source>Click it</source>
<translation>注文をクリック</translation>
</message>
<message>
<source>Click the timeline or a time to replay from there.</source>
<translation>タイムラインか時刻をクリックすると、その時点から再生します。</translation>
</message>
<message>
<source>Click under BUY or SELL</source>
<translation>「買」「売」の列をクリック</translation>
</message>
<message>
<source>Click your order on the ladder, or select it in its list and press Delete.</source>
<translation>板で自分の注文をクリックするか、一覧で選んで「Delete」を押します。</translation>
</message>
<message>
<source>Click ▲ or ▼</source>
<translation>▲ ▼ をクリック</translation>
</message>
<message>
<source>Client</source>
<translation>接続先</translation>
</message>
<message>
<source>Clipboard</source>
<translation>クリップボード</translation>
</message>
<message>
<source>Close</source>
<translation>閉じる</translation>
</message>
<message>
<source>Close a lot of {customer}</source>
<translation>{customer} の建玉を返済</translation>
</message>
<message>
<source>Close out</source>
<translation>強制決済</translation>
</message>
<message>
<source>Close out the account {customer}.</source>
<translation>口座 {customer} を強制決済します。</translation>
</message>
<message>
<source>Close out…</source>
<translation>強制決済…</translation>
</message>
<message>
<source>Close the class</source>
<translation>クラスを閉じる</translation>
</message>
<message>
<source>Close the lot…</source>
<translation>建玉を返済…</translation>
</message>
<message>
<source>Close the port</source>
<translation>ポートを閉じる</translation>
</message>
<message>
<source>Close this ladder</source>
<translation>この板を閉じる</translation>
</message>
<message>
<source>Close what can be closed, and open the rest</source>
<translation>返済できる分は返済し、残りは新規とします</translation>
</message>
<message>
<source>Closed</source>
<translation>時間外</translation>
</message>
<message>
<source>Closed. Open it to trade from your own order system, in FIX 4.4.</source>
<translation>閉じています。開くと、自社の発注システムからFIX 4.4で取引できます。</translation>
</message>
<message>
<source>Closes</source>
<translation>引け</translation>
</message>
<message>
<source>Closes {closes}, opens {opens}</source>
<translation>返済 {closes} 枚・新規 {opens} 枚</translation>
</message>
<message>
<source>Closes {lots}; uses</source>
<translation>返済 {lots} 枚・使用額</translation>
</message>
<message>
<source>Closing</source>
<translation>終値</translation>
</message>
<message>
<source>Code</source>
<translation>コード</translation>
</message>
<message>
<source>Colleague</source>
<translation>同僚</translation>
</message>
<message>
<source>Columns in {file}</source>
<translation>{file} の列</translation>
</message>
<message>
<source>Columns…</source>
<translation>列の意味…</translation>
</message>
<message>
<source>Commodities only. For odd lots at expiry, write settlement as the price.</source>
<translation>商品先物等が対象です。満期の端数建玉は、値段に settlement と入力します。</translation>
</message>
<message>
<source>Condition</source>
<translation>条件</translation>
</message>
<message>
<source>Conduct</source>
<translation>売買審査</translation>
</message>
<message>
<source>Conduct alert on {by}: {kind}</source>
<translation>{by} の売買審査アラート：{kind}</translation>
</message>
<message>
<source>Conduct alerts</source>
<translation>売買審査アラート</translation>
</message>
<message>
<source>Conduct is watched in a session or a scenario, and not on a bare exchange.</source>
<translation>売買審査はセッションとシナリオで行われ、取引所単体では行われません。</translation>
</message>
<message>
<source>Confirm ladder clicks</source>
<translation>板のクリック発注を確認</translation>
</message>
<message>
<source>Confirm large or distant orders</source>
<translation>大口・値段乖離の注文の再確認</translation>
</message>
<message>
<source>Confirm large or distant orders…</source>
<translation>大口・値段乖離の注文の再確認…</translation>
</message>
<message>
<source>Connected</source>
<translation>接続中</translation>
</message>
<message>
<source>Content</source>
<translation>値</translation>
</message>
<message>
<source>Continue</source>
<translation>続ける</translation>
</message>
<message>
<source>Continue the last session?</source>
<translation>前回のセッションを続けますか？</translation>
</message>
<message>
<source>Contract</source>
<translation>銘柄</translation>
</message>
<message>
<source>Contract months</source>
<translation>限月</translation>
</message>
<message>
<source>Contract or product</source>
<translation>銘柄・商品</translation>
</message>
<message>
<source>Contract sheet</source>
<translation>取引要綱</translation>
</message>
<message>
<source>Contracts, ticks and values</source>
<translation>銘柄・呼値・金額</translation>
</message>
<message>
<source>Copy</source>
<translation>コピー</translation>
</message>
<message>
<source>Copy as FIX</source>
<translation>FIX形式でコピー</translation>
</message>
<message>
<source>Core suite</source>
<translation>基本</translation>
</message>
<message>
<source>Costs 1 point of 10</source>
<translation>10 点中 1 点の減点です</translation>
</message>
<message>
<source>Counts.</source>
<translation>算入。</translation>
</message>
<message>
<source>Course</source>
<translation>コース</translation>
</message>
<message>
<source>Course…</source>
<translation>コース…</translation>
</message>
<message>
<source>Critical</source>
<translation>重大</translation>
</message>
<message>
<source>Critical error.</source>
<translation>重大な誤りです。</translation>
</message>
<message>
<source>Critical errors</source>
<translation>重大な誤り</translation>
</message>
<message>
<source>Cross within this desk</source>
<translation>このデスク内でクロス</translation>
</message>
<message>
<source>Cross {qty} at {price}</source>
<translation>クロス {qty} 枚 {price}</translation>
</message>
<message>
<source>Crowd</source>
<translation>模擬参加者</translation>
</message>
<message>
<source>Ctrl+J plays the next step.</source>
<translation>Ctrl+J で次のステップを実行します。</translation>
</message>
<message>
<source>Customer</source>
<translation>顧客</translation>
</message>
<message>
<source>Customer's reference</source>
<translation>顧客番号</translation>
</message>
<message>
<source>Customers ¥</source>
<translation>委託 ¥</translation>
</message>
<message>
<source>Customers' accounts</source>
<translation>顧客口座</translation>
</message>
<message>
<source>Customers' margin for a lot</source>
<translation>顧客の1枚あたり証拠金</translation>
</message>
<message>
<source>Customers' market orders did ¥{yen:,} better than the price on arrival.</source>
<translation>顧客の成行注文は、受注時の値段より {yen:,} 円有利に約定しました。</translation>
</message>
<message>
<source>Customers' market orders did ¥{yen:,} worse than the price on arrival.</source>
<translation>顧客の成行注文は、受注時の値段より {yen:,} 円不利に約定しました。</translation>
</message>
<message>
<source>Customers' positions</source>
<translation>顧客別建玉</translation>
</message>
<message>
<source>Cut or restore the line</source>
<translation>回線の切断・復旧</translation>
</message>
<message>
<source>DCB downward</source>
<translation>DCB（下方向）</translation>
</message>
<message>
<source>DCB follows the mid-price</source>
<translation>DCB に仲値を使用</translation>
</message>
<message>
<source>DCB halt</source>
<translation>DCB の中断時間</translation>
</message>
<message>
<source>DCB range</source>
<translation>即時約定可能値幅</translation>
</message>
<message>
<source>DCB reference</source>
<translation>DCB 基準値段</translation>
</message>
<message>
<source>DCB upward</source>
<translation>DCB（上方向）</translation>
</message>
<message>
<source>Daily settlement of {symbol}: {amount} yen</source>
<translation>{symbol} の値洗い：{amount} 円</translation>
</message>
<message>
<source>Dark</source>
<translation>ダーク</translation>
</message>
<message>
<source>Date</source>
<translation>日付</translation>
</message>
<message>
<source>Day</source>
<translation>日付</translation>
</message>
<message>
<source>Day statement</source>
<translation>日次計算書</translation>
</message>
<message>
<source>Day {day}: {title}</source>
<translation>{day} 日目：{title}</translation>
</message>
<message>
<source>Deadline</source>
<translation>期限</translation>
</message>
<message>
<source>Deadline {time} (assumed), in {left}</source>
<translation>期限 {time}（仮定）、残り {left}</translation>
</message>
<message>
<source>Deal promptly. If a customer says that it has lost by you, tell the supervisor.</source>
<translation>速やかに執行します。顧客から不利益の申し出があれば、責任者に報告します。</translation>
</message>
<message>
<source>Dealing</source>
<translation>取引</translation>
</message>
<message>
<source>Debrief</source>
<translation>振り返り</translation>
</message>
<message>
<source>Debrief: {title}</source>
<translation>振り返り：{title}</translation>
</message>
<message>
<source>Decimal input should have no more than {limit} decimal places</source>
<translation>小数第 {limit} 位までで指定してください</translation>
</message>
<message>
<source>Decline</source>
<translation>不承認</translation>
</message>
<message>
<source>Decline the J-NET order {id}.</source>
<translation>J-NET 注文 {id} を拒否します。</translation>
</message>
<message>
<source>Declined: {request} ({reason})</source>
<translation>お断り：{request}（{reason}）</translation>
</message>
<message>
<source>Defaults</source>
<translation>既定値に戻す</translation>
</message>
<message>
<source>Delay acknowledgements</source>
<translation>受付応答の遅延</translation>
</message>
<message>
<source>Deliveries</source>
<translation>受渡し</translation>
</message>
<message>
<source>Delivery</source>
<translation>受渡日</translation>
</message>
<message>
<source>Delivery day</source>
<translation>受渡日</translation>
</message>
<message>
<source>Delivery of {qty} {symbol} on {day}: {status}</source>
<translation>{symbol} {qty} 枚の受渡し（{day}）：{status}</translation>
</message>
<message>
<source>Delta</source>
<translation>デルタ</translation>
</message>
<message>
<source>Demand</source>
<translation>買い</translation>
</message>
<message>
<source>Demo</source>
<translation>デモ</translation>
</message>
<message>
<source>Deposit {amount} yen for {customer}.</source>
<translation>{customer} に {amount} 円を入金します。</translation>
</message>
<message>
<source>Deposit ¥{yen} for {customer}</source>
<translation>{customer} に ¥{yen} を入金</translation>
</message>
<message>
<source>Deposit…</source>
<translation>入金…</translation>
</message>
<message>
<source>Desk</source>
<translation>デスク</translation>
</message>
<message>
<source>Desk control</source>
<translation>社内管理</translation>
</message>
<message>
<source>Desk limits</source>
<translation>社内リミット</translation>
</message>
<message>
<source>Desks and faults</source>
<translation>デスク・障害</translation>
</message>
<message>
<source>Desks for trainees</source>
<translation>受講者用のデスク数</translation>
</message>
<message>
<source>Desks that the computer plays</source>
<translation>コンピューターが担当するデスク</translation>
</message>
<message>
<source>Desks that the computer plays…</source>
<translation>コンピューターが担当するデスク…</translation>
</message>
<message>
<source>Differs from {other} in {field}: {ours} against {theirs}</source>
<translation>{other} と{field}が不一致：{ours} 対 {theirs}</translation>
</message>
<message>
<source>Dismiss</source>
<translation>閉じる</translation>
</message>
<message>
<source>Distance from the market, %</source>
<translation>時価からの乖離（%）</translation>
</message>
<message>
<source>Do it</source>
<translation>実行</translation>
</message>
<message>
<source>Done</source>
<translation>実行済</translation>
</message>
<message>
<source>Done.</source>
<translation>完了しました。</translation>
</message>
<message>
<source>Double click</source>
<translation>ダブルクリック</translation>
</message>
<message>
<source>Drag it to a price</source>
<translation>別の値段へドラッグ</translation>
</message>
<message>
<source>Drag the tab</source>
<translation>タブをドラッグ</translation>
</message>
<message>
<source>Drag to pan, wheel to zoom</source>
<translation>ドラッグで移動、ホイールで拡大</translation>
</message>
<message>
<source>Drag to pan, wheel to zoom, click to replay</source>
<translation>ドラッグで移動、ホイールで拡大、クリックで再生</translation>
</message>
<message>
<source>Draw each empty stretch of prices as one row</source>
<translation>注文のない値段の区間を 1 行にまとめます</translation>
</message>
<message>
<source>Drill</source>
<translation>演習</translation>
</message>
<message>
<source>Drop the line</source>
<translation>回線を切断</translation>
</message>
<message>
<source>Due</source>
<translation>決済日</translation>
</message>
<message>
<source>During an outage, for a desk that has notified the exchange by other means.</source>
<translation>障害時に、他の方法で取引所に申告したデスクに代わって入力します。</translation>
</message>
<message>
<source>E&amp;xchange</source>
<translation>取引所(&amp;X)</translation>
</message>
<message>
<source>Each contract alone would add up to {apart} yen. They offset each other by {offset}.</source>
<translation>銘柄ごとに計算すると合計 {apart} 円です。互いに {offset} 円が相殺されます。</translation>
</message>
<message>
<source>Each drill that is taken leaves its result here.</source>
<translation>演習を受けると、成績がここに残ります。</translation>
</message>
<message>
<source>Each line needs whole lots and the customer's reference.</source>
<translation>各行に、整数の数量と顧客番号が必要です。</translation>
</message>
<message>
<source>Each now sees a password for its own desk on the FIX port.</source>
<translation>各席に、自分のデスク専用の FIX パスワードが表示されます。</translation>
</message>
<message>
<source>Each session of the trading day gets a row with its first trade.</source>
<translation>取引日の立会ごとに、最初の約定から行を表示します。</translation>
</message>
<message>
<source>Each share of {underlying} becomes {ratio}. Its options are adjusted on the ex-rights date, {day}.</source>
<translation>{underlying} は 1 株が {ratio} 株に分割されます。オプションは権利落ち日の {day} に調整されます。</translation>
</message>
<message>
<source>Each trading day's settlement will be summed here.</source>
<translation>取引日ごとの決済金額をここに集計します。</translation>
</message>
<message>
<source>Earns no points</source>
<translation>得点にはなりません</translation>
</message>
<message>
<source>Empty, or a desk that a team shares, such as BRAVO</source>
<translation>空欄、またはチームで共有するデスク（BRAVO など）</translation>
</message>
<message>
<source>End it and go on</source>
<translation>終了して続ける</translation>
</message>
<message>
<source>End the case</source>
<translation>ケースを終了</translation>
</message>
<message>
<source>End the lesson</source>
<translation>課題を終了</translation>
</message>
<message>
<source>End the shift</source>
<translation>シフトを終える</translation>
</message>
<message>
<source>End the shift now? A shift that is not worked to its end is not passed.</source>
<translation>いまシフトを終了しますか。最後まで勤めないシフトは不合格になります。</translation>
</message>
<message>
<source>Ended for good</source>
<translation>取引終了</translation>
</message>
<message>
<source>Ends</source>
<translation>ザラバ終了</translation>
</message>
<message>
<source>Ends at</source>
<translation>終了</translation>
</message>
<message>
<source>Enter</source>
<translation>入力</translation>
</message>
<message>
<source>Enter a give-up</source>
<translation>ギブアップの入力</translation>
</message>
<message>
<source>Enter an answer to a give-up</source>
<translation>ギブアップへの回答の入力</translation>
</message>
<message>
<source>Enter for a desk</source>
<translation>代行入力</translation>
</message>
<message>
<source>Enter opens {symbol}.</source>
<translation>Enter で {symbol} を開きます。</translation>
</message>
<message>
<source>Enter sends it; Esc does not.</source>
<translation>「Enter」で発注、「Esc」で中止。</translation>
</message>
<message>
<source>Entering an order exactly</source>
<translation>正確な発注</translation>
</message>
<message>
<source>Error correction</source>
<translation>過誤訂正</translation>
</message>
<message>
<source>Errors and delays cost ¥{yen:,}.</source>
<translation>誤りと遅れによる損失は {yen:,} 円です。</translation>
</message>
<message>
<source>Event</source>
<translation>イベント</translation>
</message>
<message>
<source>Every GTD and GTC order, in every product, lapses when holiday trading is over. Enter this {tif} order again if it is still wanted.</source>
<translation>祝日取引が終わると、全商品の GTD・GTC 注文が失効します。この {tif} 注文がまだ必要なら、発注し直してください。</translation>
</message>
<message>
<source>Every attempt: {count}</source>
<translation>すべての受験：{count} 回</translation>
</message>
<message>
<source>Every desk is taken. Name one to share, such as {detail}.</source>
<translation>空いているデスクがありません。{detail} など、共用するデスクを指定してください。</translation>
</message>
<message>
<source>Every desk's orders</source>
<translation>全デスクの注文</translation>
</message>
<message>
<source>Every desk's positions</source>
<translation>全デスクの建玉</translation>
</message>
<message>
<source>Every order ends with its contract, and {day} was the last trading day of {symbol}.</source>
<translation>注文はすべて、その銘柄の取引終了とともに失効します。{symbol} の取引最終日は {day} でした。</translation>
</message>
<message>
<source>Every order of {customer} will be cancelled, and all its lots closed at the market.</source>
<translation>{customer} の注文をすべて取り消し、全建玉を成行で返済します。</translation>
</message>
<message>
<source>Every seat is disconnected. The market and its orders stay.</source>
<translation>すべての席の接続が切れます。市場と注文はそのまま残ります。</translation>
</message>
<message>
<source>Every session keeps its usual hours.</source>
<translation>すべての立会が通常の取引時間です。</translation>
</message>
<message>
<source>Every trade of an auction is at its one price, {price}. This trade of {qty} lots was paired in order of priority, market orders first.</source>
<translation>板寄せの約定は、すべて単一の値段 {price} で成立します。この {qty} 枚は、成行注文を先頭に優先順位に従って対当しました。</translation>
</message>
<message>
<source>Everyone</source>
<translation>全員</translation>
</message>
<message>
<source>Everything that the exchange tells this desk will appear here.</source>
<translation>取引所からこのデスクへの通知を、すべてここに表示します。</translation>
</message>
<message>
<source>Exam</source>
<translation>試験</translation>
</message>
<message>
<source>Example</source>
<translation>例</translation>
</message>
<message>
<source>Excess</source>
<translation>不均衡</translation>
</message>
<message>
<source>Exercise date</source>
<translation>権利行使日</translation>
</message>
<message>
<source>Exercise it all</source>
<translation>全量を権利行使</translation>
</message>
<message>
<source>Exercise options</source>
<translation>オプションの権利行使</translation>
</message>
<message>
<source>Exercised into futures</source>
<translation>権利行使で先物が成立</translation>
</message>
<message>
<source>Exercised into shares</source>
<translation>権利行使で株式を受渡し</translation>
</message>
<message>
<source>Expansions</source>
<translation>値幅拡大</translation>
</message>
<message>
<source>Expected</source>
<translation>期待結果</translation>
</message>
<message>
<source>Expected: {expected}. Found: {found}.</source>
<translation>期待結果: {expected}。実際: {found}。</translation>
</message>
<message>
<source>Expiry and exercise</source>
<translation>満期・権利行使</translation>
</message>
<message>
<source>Expiry and shares</source>
<translation>満期・株式</translation>
</message>
<message>
<source>Export</source>
<translation>エクスポート</translation>
</message>
<message>
<source>Export the audit trail</source>
<translation>監査証跡のエクスポート</translation>
</message>
<message>
<source>Export the audit trail…</source>
<translation>監査証跡をエクスポート…</translation>
</message>
<message>
<source>Export the evidence</source>
<translation>エビデンスを書き出す</translation>
</message>
<message>
<source>Export the evidence…</source>
<translation>エビデンスを書き出す…</translation>
</message>
<message>
<source>Export the record…</source>
<translation>記録をエクスポート…</translation>
</message>
<message>
<source>Export the results</source>
<translation>成績の書き出し</translation>
</message>
<message>
<source>Export the results…</source>
<translation>成績を書き出す…</translation>
</message>
<message>
<source>Export this desk's audit trail…</source>
<translation>このデスクの監査証跡をエクスポート…</translation>
</message>
<message>
<source>Exported to {file}.</source>
<translation>{file} に出力しました。</translation>
</message>
<message>
<source>Exports the selected results, or else all, with every mistake.</source>
<translation>選択した成績（未選択ならすべて）を、ミスの内容とともにエクスポートします。</translation>
</message>
<message>
<source>Export…</source>
<translation>エクスポート…</translation>
</message>
<message>
<source>F12 goes on.</source>
<translation>F12 で次へ進みます。</translation>
</message>
<message>
<source>FIEA 159</source>
<translation>金融商品取引法第159条</translation>
</message>
<message>
<source>FIEA 39</source>
<translation>金融商品取引法第39条</translation>
</message>
<message>
<source>FIX port</source>
<translation>FIXポート</translation>
</message>
<message>
<source>FOK is taken only in the regular session, and the phase is now: {phase}. Use FAK, which waits for the auction.</source>
<translation>FOK はザラバでのみ受け付けます。現在は「{phase}」です。板寄せまで待機する FAK を使ってください。</translation>
</message>
<message>
<source>Face value ¥</source>
<translation>額面 ¥</translation>
</message>
<message>
<source>Factor</source>
<translation>交換比率</translation>
</message>
<message>
<source>Failed</source>
<translation>不合格</translation>
</message>
<message>
<source>Failed by</source>
<translation>失敗した人数</translation>
</message>
<message>
<source>Fails</source>
<translation>除外</translation>
</message>
<message>
<source>Faster</source>
<translation>速く</translation>
</message>
<message>
<source>Fees so far, apart from these amounts: exchange ¥{exchange}, clearing ¥{clearing}</source>
<translation>これまでの手数料(下の金額には含まず): 取引 ¥{exchange}、清算 ¥{clearing}</translation>
</message>
<message>
<source>Field</source>
<translation>フィールド</translation>
</message>
<message>
<source>File exists</source>
<translation>同じ名前のファイルがあります</translation>
</message>
<message>
<source>Files of type:</source>
<translation>ファイルの種類:</translation>
</message>
<message>
<source>Fill in the mirror</source>
<translation>対当注文を入力</translation>
</message>
<message>
<source>Fill in what your system shows, in figures.</source>
<translation>システムに表示されている内容を数字で入力してください。</translation>
</message>
<message>
<source>Fill the ticket with the order that matches</source>
<translation>対当する注文の内容を注文入力に転記します</translation>
</message>
<message>
<source>Filled</source>
<translation>約定数量</translation>
</message>
<message>
<source>Fills</source>
<translation>約定</translation>
</message>
<message>
<source>Filter</source>
<translation>絞り込み</translation>
</message>
<message>
<source>Filter a table</source>
<translation>表を絞り込む</translation>
</message>
<message>
<source>Final day</source>
<translation>最終決済日</translation>
</message>
<message>
<source>Final price</source>
<translation>最終清算数値</translation>
</message>
<message>
<source>Final settlement of {symbol}: {amount} yen</source>
<translation>{symbol} の最終決済：{amount} 円</translation>
</message>
<message>
<source>Final settlement ¥</source>
<translation>最終決済 ¥</translation>
</message>
<message>
<source>Final ¥</source>
<translation>最終決済 ¥</translation>
</message>
<message>
<source>Find a command or a page</source>
<translation>操作やページを検索</translation>
</message>
<message>
<source>Find a command or a page…</source>
<translation>コマンドやページを検索…</translation>
</message>
<message>
<source>Find a product</source>
<translation>商品を検索</translation>
</message>
<message>
<source>Find your order. A drag on the ladder changes its price.</source>
<translation>自分の注文を探します。板でドラッグすると値段を訂正できます。</translation>
</message>
<message>
<source>Finding</source>
<translation>指摘</translation>
</message>
<message>
<source>Findings</source>
<translation>指摘事項</translation>
</message>
<message>
<source>Finish</source>
<translation>結果を見る</translation>
</message>
<message>
<source>Finish typing first.</source>
<translation>先に入力を確定してください。</translation>
</message>
<message>
<source>Finished</source>
<translation>受講日時</translation>
</message>
<message>
<source>Fired</source>
<translation>発動</translation>
</message>
<message>
<source>Firm's profit, ¥</source>
<translation>自己の損益（円）</translation>
</message>
<message>
<source>First</source>
<translation>始値</translation>
</message>
<message>
<source>First choose a customer who has an account.</source>
<translation>先に口座のある顧客を選んでください。</translation>
</message>
<message>
<source>First on line</source>
<translation>最初の行</translation>
</message>
<message>
<source>First trading day</source>
<translation>取引開始日</translation>
</message>
<message>
<source>Flat</source>
<translation>建玉なし</translation>
</message>
<message>
<source>Flatten</source>
<translation>手仕舞い</translation>
</message>
<message>
<source>Flatten first cancels {count:,} orders.</source>
<translation>手仕舞いの前に注文 {count:,} 件を取り消します。</translation>
</message>
<message>
<source>Flatten found nothing left to close.</source>
<translation>手仕舞う建玉は残っていませんでした。</translation>
</message>
<message>
<source>Flexible contracts</source>
<translation>フレックス限月</translation>
</message>
<message>
<source>Fold</source>
<translation>圧縮</translation>
</message>
<message>
<source>For a customer's order that the desk failed to execute. The side is the customer's.</source>
<translation>デスクが執行できなかった委託注文が対象です。売買は顧客の側を指定します。</translation>
</message>
<message>
<source>For the rest of the trading day. Untick On to end the waiver.</source>
<translation>この取引日の間、有効です。「オン」を外すと元に戻ります。</translation>
</message>
<message>
<source>For {names}, who cannot lift them.</source>
<translation>{names} に設定します。本人は解除できません。</translation>
</message>
<message>
<source>For {products}, the {session} session of {day} takes orders from {accept}, opens at {open}, trades until {end} and closes at {close}.</source>
<translation>{products} の {day} の{session}立会は、注文受付 {accept}、寄付き {open}、ザラバ終了 {end}、引け {close} です。</translation>
</message>
<message>
<source>Found</source>
<translation>実際の結果</translation>
</message>
<message>
<source>From</source>
<translation>依頼元</translation>
</message>
<message>
<source>From JPX's public notices; the rules leave it to OSE.</source>
<translation>JPX の公表資料によります。規則では大阪取引所が定めるとされています。</translation>
</message>
<message>
<source>From JSCC's or a broker's public pages, not OSE's rule.</source>
<translation>JSCC または証券会社の公表資料によるもので、OSE の規則ではありません。</translation>
</message>
<message>
<source>Full suite</source>
<translation>全項目</translation>
</message>
<message>
<source>Furthest order: {amount}</source>
<translation>最も離れた注文：{amount}</translation>
</message>
<message>
<source>Gamma, 1%</source>
<translation>ガンマ(1%)</translation>
</message>
<message>
<source>Give a number from 0 to {most}.</source>
<translation>0 から {most} までの数を入力してください。</translation>
</message>
<message>
<source>Give a whole number from 0 to {most:,}.</source>
<translation>0から{most:,}までの整数を入力してください。</translation>
</message>
<message>
<source>Give an amount above zero.</source>
<translation>0 より大きい金額を入力してください。</translation>
</message>
<message>
<source>Give each seat its own market for a shift</source>
<translation>シフトを席ごとの市場で行う</translation>
</message>
<message>
<source>Give it up to {desk}.</source>
<translation>{desk} にギブアップします。</translation>
</message>
<message>
<source>Give notice</source>
<translation>申告</translation>
</message>
<message>
<source>Give notice to exercise all of {symbol}.</source>
<translation>{symbol} の全量について権利行使を申告します。</translation>
</message>
<message>
<source>Give notice to exercise {qty} lots of {symbol}.</source>
<translation>{symbol} を {qty} 枚、権利行使を申告します。</translation>
</message>
<message>
<source>Give the address, the code and your name.</source>
<translation>アドレス、コード、名前を入力してください。</translation>
</message>
<message>
<source>Give the coupon in percent a year, above 0 and below 100.</source>
<translation>利率は年率（%）で、0 より大きく 100 未満の値を入力してください。</translation>
</message>
<message>
<source>Give the lots and the price.</source>
<translation>枚数と値段を入力してください。</translation>
</message>
<message>
<source>Give the price: {price}.</source>
<translation>値段を入力します：{price}</translation>
</message>
<message>
<source>Give the remaining quantity or the total, not both.</source>
<translation>残数量と総数量は、どちらか一方だけを指定してください。</translation>
</message>
<message>
<source>Give the trail, as a distance in price.</source>
<translation>トレール幅を値幅で入力してください。</translation>
</message>
<message>
<source>Give the trigger, as a price.</source>
<translation>トリガーを値段で入力してください。</translation>
</message>
<message>
<source>Give the trigger: {trigger}.</source>
<translation>トリガーを入力します: {trigger}。</translation>
</message>
<message>
<source>Give up</source>
<translation>ギブアップ</translation>
</message>
<message>
<source>Give up to</source>
<translation>ギブアップ先</translation>
</message>
<message>
<source>Give up {qty} lots of the trade {trade} to {other}, for the customer {customer}.</source>
<translation>顧客 {customer} の取引 {trade} の {qty} 枚を、{other} にギブアップします。</translation>
</message>
<message>
<source>Give up: {shares}</source>
<translation>ギブアップ：{shares}</translation>
</message>
<message>
<source>Give up…</source>
<translation>ギブアップ…</translation>
</message>
<message>
<source>Give whole lots, and a move of at most {most}%.</source>
<translation>枚数は整数で、変動率は {most}% 以内で入力してください。</translation>
</message>
<message>
<source>Give whole numbers. 0 removes a limit.</source>
<translation>整数を入力してください。0 で制限を解除します。</translation>
</message>
<message>
<source>Give-up</source>
<translation>ギブアップ</translation>
</message>
<message>
<source>Give-up inbox</source>
<translation>ギブアップ受信箱</translation>
</message>
<message>
<source>Give-up {id}, {qty} lots from {by} to {to}: {status}</source>
<translation>ギブアップ {id}（{by} → {to}、{qty} 枚）：{status}</translation>
</message>
<message>
<source>Give-ups and transfers</source>
<translation>ギブアップと移管</translation>
</message>
<message>
<source>Give-ups of {pending} lots of {symbol} are pending from this account, which leaves {free} to transfer. Withdraw them, or wait for the answer.</source>
<translation>この口座では {symbol} の {pending} 枚がギブアップの回答待ちのため、移管できるのは {free} 枚です。ギブアップを取り下げるか、回答を待ってください。</translation>
</message>
<message>
<source>Give-ups that you send or receive will appear here. To send one, select a fill under Fills.</source>
<translation>送受信したギブアップをここに表示します。送るには「約定」で約定を選択します。</translation>
</message>
<message>
<source>Given up</source>
<translation>ギブアップ済</translation>
</message>
<message>
<source>Glossary and tips</source>
<translation>用語集と操作のヒント</translation>
</message>
<message>
<source>Go on with the drill</source>
<translation>演習を進める</translation>
</message>
<message>
<source>Go to a time</source>
<translation>指定時刻へ進む</translation>
</message>
<message>
<source>Go to a time…</source>
<translation>指定時刻へ進む…</translation>
</message>
<message>
<source>Go to the ladder</source>
<translation>板へ移動</translation>
</message>
<message>
<source>Go to the orders</source>
<translation>注文一覧へ移動</translation>
</message>
<message>
<source>Go to…</source>
<translation>時刻指定…</translation>
</message>
<message>
<source>Going to {day}…</source>
<translation>{day} へ移動しています…</translation>
</message>
<message>
<source>Guided demos</source>
<translation>ガイド付きデモ</translation>
</message>
<message>
<source>Guided demos…</source>
<translation>ガイド付きデモ…</translation>
</message>
<message>
<source>HALTED by the {cause} until {time}, {left} to go</source>
<translation>{cause} で {time} まで中断中、残り {left}</translation>
</message>
<message>
<source>HALTED by the {cause}, {left} to go</source>
<translation>{cause} で中断中、残り {left}</translation>
</message>
<message>
<source>HIGH</source>
<translation>高値</translation>
</message>
<message>
<source>HOLIDAY TRADING UNKNOWN</source>
<translation>祝日取引日は不明</translation>
</message>
<message>
<source>Halt</source>
<translation>中断</translation>
</message>
<message>
<source>Halts</source>
<translation>中断</translation>
</message>
<message>
<source>Halts and prices</source>
<translation>停止・値段</translation>
</message>
<message>
<source>Hand in</source>
<translation>提出</translation>
</message>
<message>
<source>Happened: {what}</source>
<translation>結果：{what}</translation>
</message>
<message>
<source>Have it send me</source>
<translation>自分宛てに送らせる</translation>
</message>
<message>
<source>Heading</source>
<translation>見出し</translation>
</message>
<message>
<source>HeartBtInt (108) must be from 1 to {most} for this.</source>
<translation>この確認には、ハートビート間隔（タグ 108）を 1 から {most} までにする必要があります。</translation>
</message>
<message>
<source>Heartbeats and books</source>
<translation>ハートビートと板</translation>
</message>
<message>
<source>Heat map</source>
<translation>ヒートマップ</translation>
</message>
<message>
<source>Held</source>
<translation>実施</translation>
</message>
<message>
<source>Held back</source>
<translation>通知保留中</translation>
</message>
<message>
<source>Held back: {count:,}.</source>
<translation>保留 {count:,} 件。</translation>
</message>
<message>
<source>Held order</source>
<translation>条件付注文</translation>
</message>
<message>
<source>Held until another order is wholly filled</source>
<translation>親注文が全部約定するまで待機します</translation>
</message>
<message>
<source>Held until the contract trades at a trigger</source>
<translation>トリガーの値段で約定があるまで待機します</translation>
</message>
<message>
<source>Held until the pre-closing begins</source>
<translation>プレ・クロージングが始まるまで待機します</translation>
</message>
<message>
<source>Held: {wait}</source>
<translation>待機中: {wait}</translation>
</message>
<message>
<source>High</source>
<translation>高値</translation>
</message>
<message>
<source>Hint</source>
<translation>ヒント</translation>
</message>
<message>
<source>Hint:</source>
<translation>ヒント：</translation>
</message>
<message>
<source>Hints</source>
<translation>ヒント</translation>
</message>
<message>
<source>History of {id}</source>
<translation>{id} の履歴</translation>
</message>
<message>
<source>Hold back reports</source>
<translation>通知を保留</translation>
</message>
<message>
<source>Holders exercised {total} lots of {symbol}, and {lots} fall to the account {account}, in proportion to its short position (an assumed method). A customer must be told promptly.</source>
<translation>買方が {symbol} を {total} 枚権利行使し、売建玉に比例して {lots} 枚が口座 {account} に割り当てられました（方法は仮定）。顧客には速やかに通知する必要があります。</translation>
</message>
<message>
<source>Holiday trading</source>
<translation>祝日取引</translation>
</message>
<message>
<source>Host a class</source>
<translation>クラスを開く</translation>
</message>
<message>
<source>Host a class…</source>
<translation>クラスを開く…</translation>
</message>
<message>
<source>Hosting a class at {address}.</source>
<translation>{address} でクラスを開いています。</translation>
</message>
<message>
<source>Hours and sessions</source>
<translation>取引時間・立会</translation>
</message>
<message>
<source>How long a staged event takes</source>
<translation>イベントにかける時間</translation>
</message>
<message>
<source>I play it myself</source>
<translation>自分で操作する</translation>
</message>
<message>
<source>IFD</source>
<translation>IFD</translation>
</message>
<message>
<source>IV %</source>
<translation>IV %</translation>
</message>
<message>
<source>Id</source>
<translation>ID</translation>
</message>
<message>
<source>Idle</source>
<translation>なし</translation>
</message>
<message>
<source>If done</source>
<translation>IFD</translation>
</message>
<message>
<source>If you start afresh, it stays under File &gt; Open recent.</source>
<translation>新しく始めても、「ファイル」&gt;「最近のセッション」に残ります。</translation>
</message>
<message>
<source>Ignore clicks and keys that would send an order</source>
<translation>発注につながるクリックとキー操作を無視します</translation>
</message>
<message>
<source>Ignore this column</source>
<translation>この列を無視</translation>
</message>
<message>
<source>In a class, a desk may have {most} such orders open. Cancel some first.</source>
<translation>クラスでは、デスクが同時に出せるこの種の注文は {most} 件までです。先にいくつか取り消してください。</translation>
</message>
<message>
<source>In a class, a new strike may be {most} at most.</source>
<translation>クラスでは、新しい権利行使価格は {most} までです。</translation>
</message>
<message>
<source>In a class, an id or a name is one line of up to {most} characters.</source>
<translation>クラスでは、番号や名前は改行なしの {most} 文字以内です。</translation>
</message>
<message>
<source>In a lesson</source>
<translation>レッスン中</translation>
</message>
<message>
<source>In cash</source>
<translation>差金決済</translation>
</message>
<message>
<source>In class as {name}, at the desk {desk}.</source>
<translation>{name} として、デスク {desk} でクラスに参加しています。</translation>
</message>
<message>
<source>In debt</source>
<translation>不足金あり</translation>
</message>
<message>
<source>In that stretch, {desk} did nothing in {symbol} that a drill could ask for.</source>
<translation>この区間には、{desk} が {symbol} で行った操作のうち演習にできるものがありません。</translation>
</message>
<message>
<source>In the last minute before the closing auction, this account cancelled or worsened {lots} lots to {side} that stood at or through the indicative price, then {price}. JPX looks into this from {least} lots, as others have no time to answer it.</source>
<translation>クロージング・オークション直前の 1 分間に、この口座は予想約定値段（当時 {price}）で約定する見込みだった{side}注文 {lots} 枚を取り消すか、劣後する値段に訂正しました。他の参加者が対応できないため、JPX は {least} 枚以上を調査の対象としています。</translation>
</message>
<message>
<source>In the night session</source>
<translation>夜間立会中</translation>
</message>
<message>
<source>In the regular session</source>
<translation>日中のザラバ中</translation>
</message>
<message>
<source>In yen, in place of the scenarios. 0 ends it.</source>
<translation>円単位で、シナリオ計算の代わりに使います。0 で解除します。</translation>
</message>
<message>
<source>Inbound</source>
<translation>受信</translation>
</message>
<message>
<source>Incomplete</source>
<translation>未完了</translation>
</message>
<message>
<source>Indicative {price} × {qty}</source>
<translation>予想約定 {price} × {qty}</translation>
</message>
<message>
<source>Instruction</source>
<translation>指示</translation>
</message>
<message>
<source>Instructor</source>
<translation>講師</translation>
</message>
<message>
<source>Instructor of the class at {address}.</source>
<translation>{address} のクラスに講師として参加しています。</translation>
</message>
<message>
<source>Instructor: {text}</source>
<translation>講師：{text}</translation>
</message>
<message>
<source>Interest ¥</source>
<translation>経過利子 ¥</translation>
</message>
<message>
<source>Invigilator</source>
<translation>試験監督者</translation>
</message>
<message>
<source>Is a directory</source>
<translation>ファイルではなくフォルダです</translation>
</message>
<message>
<source>It closes lots.</source>
<translation>返済注文です。</translation>
</message>
<message>
<source>It closes the lots of the trade {trade}.</source>
<translation>約定 {trade} の建玉を返済します。</translation>
</message>
<message>
<source>It closes the {lots:,} lots held the other way first.</source>
<translation>先に両建ての反対側 {lots:,} 枚を返済します。</translation>
</message>
<message>
<source>It cost ¥{yen:,}.</source>
<translation>損失は {yen:,} 円でした。</translation>
</message>
<message>
<source>It did not come within {seconds} seconds.</source>
<translation>{seconds} 秒以内に届きませんでした。</translation>
</message>
<message>
<source>It goes to J-NET, with {desk}.</source>
<translation>{desk} を相手方とする J-NET 注文です。</translation>
</message>
<message>
<source>It is a closing order.</source>
<translation>返済注文です。</translation>
</message>
<message>
<source>It is a stop, set off at {price}.</source>
<translation>{price} で発動する逆指値注文です。</translation>
</message>
<message>
<source>It is an opening order.</source>
<translation>新規注文です。</translation>
</message>
<message>
<source>It is built with the software below. Qt is used under the GNU LGPL, version 3. Choose a name to read its licence.</source>
<translation>以下のソフトウェアを使用しています。「Qt」はGNU LGPLバージョン3に基づいて使用しています。名前を選ぶと、ライセンスを表示します。</translation>
</message>
<message>
<source>It is for a customer.</source>
<translation>口座は委託です。</translation>
</message>
<message>
<source>It is for the customer {customer}.</source>
<translation>口座は委託、顧客番号は {customer} です。</translation>
</message>
<message>
<source>It is for the customer {name}.</source>
<translation>顧客 {name} の注文です。</translation>
</message>
<message>
<source>It is for the firm's own account.</source>
<translation>口座は自己です。</translation>
</message>
<message>
<source>It leaves {lots:,} lots that are being given up.</source>
<translation>ギブアップ中の {lots:,} 枚は残します。</translation>
</message>
<message>
<source>It made ¥{yen:,}, by luck alone.</source>
<translation>たまたま {yen:,} 円の利益になりました。</translation>
</message>
<message>
<source>It moves only while the clock runs.</source>
<translation>時計が動いている間だけ進みます。</translation>
</message>
<message>
<source>It must lie within one trading day.</source>
<translation>1 つの取引日の中に収める必要があります。</translation>
</message>
<message>
<source>It needs the crowd, which a later release may play differently.</source>
<translation>このテストには模擬参加者が必要です。今後のバージョンでは動きが変わることがあります。</translation>
</message>
<message>
<source>It opens lots.</source>
<translation>新規注文です。</translation>
</message>
<message>
<source>It reaches beyond the DCB range.</source>
<translation>即時約定可能値幅の外に達します。</translation>
</message>
<message>
<source>It records practice on an emulator, which OSE and JPX have not approved. It does not show that the holder may trade, and the program did not check who sat it.</source>
<translation>本証はエミュレーターでの練習の記録で、大阪取引所および JPX の承認を受けたものではありません。取引を行う資格を示すものではなく、受講者の本人確認も行っていません。</translation>
</message>
<message>
<source>It shows {truth}, which is right.</source>
<translation>表示は {truth} で、正しい内容です。</translation>
</message>
<message>
<source>It then counts as never made, with its give-ups and a spread's legs.</source>
<translation>ギブアップやスプレッドのレッグも含め、初めから成立しなかったものとみなします。</translation>
</message>
<message>
<source>It waits for the exchange's answers, and closes only what is then held.</source>
<translation>取引所の応答を待ち、その時点の建玉だけを手仕舞います。</translation>
</message>
<message>
<source>It was broken off.</source>
<translation>途中で中断されました。</translation>
</message>
<message>
<source>It was never begun.</source>
<translation>開始されませんでした。</translation>
</message>
<message>
<source>It was never completed.</source>
<translation>最後まで完了しませんでした。</translation>
</message>
<message>
<source>It was right to decline, but you gave the customer the wrong reason.</source>
<translation>断ったのは正解ですが、顧客に伝えた理由が違います。</translation>
</message>
<message>
<source>It would trade at {count} prices.</source>
<translation>{count}本の値段にわたって約定します。</translation>
</message>
<message>
<source>Item</source>
<translation>項目</translation>
</message>
<message>
<source>Its buying power is ¥{yen}.</source>
<translation>余力は ¥{yen} です。</translation>
</message>
<message>
<source>Its call still needs ¥{yen}.</source>
<translation>追証の残額は ¥{yen} です。</translation>
</message>
<message>
<source>Its condition is {tif}.</source>
<translation>条件は {tif} です。</translation>
</message>
<message>
<source>Its last day is {day}.</source>
<translation>最終日は {day} です。</translation>
</message>
<message>
<source>Its options are adjusted on the next business morning.</source>
<translation>オプションは翌営業日の朝に調整されます。</translation>
</message>
<message>
<source>Its price is far from the market at {market}: ¥{yen} in all.</source>
<translation>値段が時価 {market} から大きく離れています（差額の合計 ¥{yen}）。</translation>
</message>
<message>
<source>Its time has passed, so it is sent at once.</source>
<translation>指定時刻を過ぎているため、直ちに送信します。</translation>
</message>
<message>
<source>J-NET at the settlement price</source>
<translation>清算値段での J-NET</translation>
</message>
<message>
<source>J-NET cross {id} accepted: {qty} {symbol} at {price}</source>
<translation>J-NET クロス {id} 受付：{symbol} {qty} 枚 {price}</translation>
</message>
<message>
<source>J-NET is closed for {product}. It next opens at {opens}.</source>
<translation>{product} の J-NET は取引時間外です。次の開始は {opens} です。</translation>
</message>
<message>
<source>J-NET minimum lots</source>
<translation>J-NET の最低数量</translation>
</message>
<message>
<source>J-NET order</source>
<translation>J-NET 注文</translation>
</message>
<message>
<source>J-NET orders that you send or receive will appear here. F6 opens the ticket.</source>
<translation>送受信した J-NET 注文をここに表示します。F6 で注文入力を開きます。</translation>
</message>
<message>
<source>J-NET range</source>
<translation>J-NET の値幅</translation>
</message>
<message>
<source>J-NET ticket</source>
<translation>J-NET 注文入力</translation>
</message>
<message>
<source>J-NET trading</source>
<translation>J-NET 取引</translation>
</message>
<message>
<source>J-NET with</source>
<translation>J-NET 相手方</translation>
</message>
<message>
<source>J-NET {id} and {other} differ in {field}</source>
<translation>J-NET {id} と {other}：{field}が不一致</translation>
</message>
<message>
<source>J-NET {id} rejected, {side} {qty} {symbol} at {price}: {reason}</source>
<translation>J-NET {id} 受付拒否（{symbol} {side} {qty} 枚 {price}）：{reason}</translation>
</message>
<message>
<source>J-NET {id}: {by} would {side} {qty} {symbol} at {price} with {other}</source>
<translation>J-NET {id}：{by} が {symbol} {side} {qty} 枚 {price}、相手方 {other}</translation>
</message>
<message>
<source>JPX file</source>
<translation>JPX のファイル</translation>
</message>
<message>
<source>JSCC's margin method</source>
<translation>JSCC の証拠金計算方式</translation>
</message>
<message>
<source>JSCC's rules</source>
<translation>JSCC の規則</translation>
</message>
<message>
<source>Join</source>
<translation>参加</translation>
</message>
<message>
<source>Join a class</source>
<translation>クラスに参加</translation>
</message>
<message>
<source>Join a class…</source>
<translation>クラスに参加…</translation>
</message>
<message>
<source>Joining…</source>
<translation>接続しています…</translation>
</message>
<message>
<source>Just before the opening auction</source>
<translation>寄付きの板寄せの直前</translation>
</message>
<message>
<source>Just sent</source>
<translation>応答待ち</translation>
</message>
<message>
<source>KILL SWITCH ON</source>
<translation>キルスイッチ作動中</translation>
</message>
<message>
<source>Keep the market on the screen, with its {desks} other desks</source>
<translation>表示中の市場を使う（ほかのデスクは {desks}）</translation>
</message>
<message>
<source>Kept for a resend</source>
<translation>再送待ち</translation>
</message>
<message>
<source>Keys</source>
<translation>キー・マウス</translation>
</message>
<message>
<source>Keys and mouse</source>
<translation>キーとマウスの操作</translation>
</message>
<message>
<source>Kill switch (F10)</source>
<translation>キルスイッチ（F10）</translation>
</message>
<message>
<source>Kill switch: cancel all and stop</source>
<translation>キルスイッチ（全取消し・発注停止）</translation>
</message>
<message>
<source>Kind</source>
<translation>種別</translation>
</message>
<message>
<source>Kitahama emulates the Osaka Exchange. No order here reached a real market.</source>
<translation>Kitahama は大阪取引所のエミュレーターです。ここにある注文は実際の市場には送られていません。</translation>
</message>
<message>
<source>Kitahama is an independent emulator of the Osaka Exchange, for training and testing. It has no tie to JPX, and nothing in it is a real price.</source>
<translation>Kitahama は、研修とテストのための大阪取引所の独立したエミュレーターです。JPX とは関係がなく、表示される値段は実際のものではありません。</translation>
</message>
<message>
<source>Kitahama was not closed properly on {time}. Its session can be continued.</source>
<translation>Kitahama は {time} に正常に終了しませんでした。そのセッションは続きから再開できます。</translation>
</message>
<message>
<source>Kitahama's own choice, not OSE's rule.</source>
<translation>Kitahama 独自の仮定で、大阪取引所の規則ではありません。</translation>
</message>
<message>
<source>Kitahama: drill results</source>
<translation>Kitahama：演習の成績</translation>
</message>
<message>
<source>Kitahama: {desk}</source>
<translation>Kitahama：{desk}</translation>
</message>
<message>
<source>LAST</source>
<translation>現在値</translation>
</message>
<message>
<source>LIMIT</source>
<translation>制限</translation>
</message>
<message>
<source>LINE DOWN</source>
<translation>回線断</translation>
</message>
<message>
<source>LOW</source>
<translation>安値</translation>
</message>
<message>
<source>Ladder: a stop at the cursor</source>
<translation>板: カーソルの値段に逆指値</translation>
</message>
<message>
<source>Ladder: buy or sell</source>
<translation>板：発注</translation>
</message>
<message>
<source>Ladder: buy or sell at the cursor</source>
<translation>板：カーソル位置で買い・売り</translation>
</message>
<message>
<source>Ladder: cancel your order</source>
<translation>板：注文の取消し</translation>
</message>
<message>
<source>Ladder: cancel your order at the cursor</source>
<translation>板：カーソル位置の自分の注文を取消し</translation>
</message>
<message>
<source>Ladder: confirm or dismiss</source>
<translation>板：確定・中止</translation>
</message>
<message>
<source>Ladder: fill in the ticket</source>
<translation>板：注文画面に値段を入力</translation>
</message>
<message>
<source>Ladder: go to what is out of sight</source>
<translation>板：画面外の気配や注文へ移動</translation>
</message>
<message>
<source>Ladder: move the cursor</source>
<translation>板：カーソルを移動</translation>
</message>
<message>
<source>Ladder: move your order</source>
<translation>板：値段の訂正</translation>
</message>
<message>
<source>Ladder: other stops, and brackets</source>
<translation>板：その他の逆指値とブラケット</translation>
</message>
<message>
<source>Ladder: place a stop</source>
<translation>板：逆指値を置く</translation>
</message>
<message>
<source>Ladder: recentre</source>
<translation>板：中央に戻す</translation>
</message>
<message>
<source>Ladder: scroll</source>
<translation>板：スクロール</translation>
</message>
<message>
<source>Language</source>
<translation>言語</translation>
</message>
<message>
<source>Largest order</source>
<translation>最大注文数量</translation>
</message>
<message>
<source>Last</source>
<translation>現在値</translation>
</message>
<message>
<source>Last day</source>
<translation>有効期限</translation>
</message>
<message>
<source>Last day {day}, forward {forward}</source>
<translation>取引最終日 {day}、先渡価格 {forward}</translation>
</message>
<message>
<source>Last trading day</source>
<translation>取引最終日</translation>
</message>
<message>
<source>Last {price} {change}  H {high}  L {low}  Vol. {volume}</source>
<translation>現 {price} {change}  高 {high}  安 {low}  取引高 {volume}</translation>
</message>
<message>
<source>Leaderboard</source>
<translation>順位表</translation>
</message>
<message>
<source>Least imbalance: {prices}</source>
<translation>不均衡数量が最小：{prices}</translation>
</message>
<message>
<source>Leave</source>
<translation>退出</translation>
</message>
<message>
<source>Leave the class</source>
<translation>クラスから退出</translation>
</message>
<message>
<source>Leave the class that you are in first.</source>
<translation>先に、参加中のクラスから退出してください。</translation>
</message>
<message>
<source>Lesson</source>
<translation>課題</translation>
</message>
<message>
<source>Lessons</source>
<translation>レッスン</translation>
</message>
<message>
<source>Let in</source>
<translation>参加を許可</translation>
</message>
<message>
<source>Let other computers on this network join</source>
<translation>このネットワークのほかのコンピューターの参加を許可する</translation>
</message>
<message>
<source>Let the reports go</source>
<translation>通知の保留を解除</translation>
</message>
<message>
<source>Light</source>
<translation>ライト</translation>
</message>
<message>
<source>Limit</source>
<translation>指値</translation>
</message>
<message>
<source>Limits by side, in total, on volume, or for one series or kind of account are for commodity futures and their options, which {product} is not.</source>
<translation>売り買い別、総建玉、取引数量の制限と、限月や口座区分を限った制限は、商品先物とそのオプションが対象です。{product} は対象外です。</translation>
</message>
<message>
<source>Limits…</source>
<translation>制限…</translation>
</message>
<message>
<source>Line</source>
<translation>行</translation>
</message>
<message>
<source>Line cut</source>
<translation>回線切断中</translation>
</message>
<message>
<source>Line {line}: {remark}</source>
<translation>{line} 行目：{remark}</translation>
</message>
<message>
<source>Live</source>
<translation>ザラバ</translation>
</message>
<message>
<source>Lock</source>
<translation>ロック</translation>
</message>
<message>
<source>Log on as {name}, with the numbers going on.</source>
<translation>シーケンス番号を引き継いで、{name} としてログオンしてください。</translation>
</message>
<message>
<source>Log out.</source>
<translation>ログアウトしてください。</translation>
</message>
<message>
<source>Log the drop copy on as {name}.</source>
<translation>ドロップコピーを {name} としてログオンさせてください。</translation>
</message>
<message>
<source>Logged on</source>
<translation>ログオン中</translation>
</message>
<message>
<source>Long limit</source>
<translation>買建玉の上限</translation>
</message>
<message>
<source>Long {long:,}, short {short:,}</source>
<translation>買建 {long:,}・売建 {short:,}</translation>
</message>
<message>
<source>Long {qty:,}</source>
<translation>買建 {qty:,}</translation>
</message>
<message>
<source>Long {qty:,} at {price}</source>
<translation>買建 {qty:,} 枚 {price}</translation>
</message>
<message>
<source>Look at the desk</source>
<translation>デスクを見る</translation>
</message>
<message>
<source>Look in:</source>
<translation>場所:</translation>
</message>
<message>
<source>Loss today, ¥</source>
<translation>本日の損失（円）</translation>
</message>
<message>
<source>Lots</source>
<translation>数量</translation>
</message>
<message>
<source>Lots after</source>
<translation>当日建玉</translation>
</message>
<message>
<source>Lots before</source>
<translation>前日建玉</translation>
</message>
<message>
<source>Lots filled</source>
<translation>約定数量</translation>
</message>
<message>
<source>Lots held both ways in one contract count on the larger side.</source>
<translation>同一銘柄の両建ては、多い側の枚数で計算します。</translation>
</message>
<message>
<source>Lots in a delivery unit</source>
<translation>受渡単位の枚数</translation>
</message>
<message>
<source>Lots open</source>
<translation>残数量</translation>
</message>
<message>
<source>Lots traded within the limit of {customer} while its order was not there, and it went without. No correction put that right, and the supervisor was not told.</source>
<translation>{customer} の注文が板にない間に指値の範囲内で取引が成立し、約定を逃しました。過誤訂正もせず、責任者にも報告していません。</translation>
</message>
<message>
<source>Lots were booked to {customer} and taken back at another price. A correction puts the firm's error right, and never moves a profit or a loss.</source>
<translation>{customer} の口座に約定を付け、別の値段で戻しました。過誤訂正は自社の誤りを正すためのもので、損益を付け替えるものではありません。</translation>
</message>
<message>
<source>Lots working</source>
<translation>残枚数</translation>
</message>
<message>
<source>Lots, margin and calls</source>
<translation>建玉・証拠金・追証</translation>
</message>
<message>
<source>Low</source>
<translation>安値</translation>
</message>
<message>
<source>Low latency</source>
<translation>高速取引</translation>
</message>
<message>
<source>Low-latency trading</source>
<translation>高速取引行為</translation>
</message>
<message>
<source>MARKET</source>
<translation>成行</translation>
</message>
<message>
<source>Maintenance</source>
<translation>維持証拠金</translation>
</message>
<message>
<source>Maintenance margin</source>
<translation>維持証拠金</translation>
</message>
<message>
<source>Maintenance margin ¥</source>
<translation>維持証拠金 ¥</translation>
</message>
<message>
<source>Maintenance ¥</source>
<translation>維持証拠金 ¥</translation>
</message>
<message>
<source>Making a branch…</source>
<translation>分岐を作成中…</translation>
</message>
<message>
<source>Manual</source>
<translation>マニュアル</translation>
</message>
<message>
<source>Manual for this panel</source>
<translation>このパネルのマニュアル</translation>
</message>
<message>
<source>Margin call</source>
<translation>追証</translation>
</message>
<message>
<source>Margin call on {customer} for {amount} yen: {status}</source>
<translation>{customer} の追証 {amount} 円: {status}</translation>
</message>
<message>
<source>Margin call ¥</source>
<translation>追証 ¥</translation>
</message>
<message>
<source>Margin call: {yen} is due</source>
<translation>追証: {yen} 未入金</translation>
</message>
<message>
<source>Margin calls: {count}</source>
<translation>追証: {count}</translation>
</message>
<message>
<source>Margin is what the lots could lose before they are closed.</source>
<translation>証拠金は、建玉を決済するまでに生じうる損失の見積りです。</translation>
</message>
<message>
<source>Mark it as it stands</source>
<translation>現在の状態で採点します</translation>
</message>
<message>
<source>Mark the case as failed</source>
<translation>ケースを不合格にする</translation>
</message>
<message>
<source>Mark the case as failed…</source>
<translation>ケースを不合格にする…</translation>
</message>
<message>
<source>Mark the case as passed</source>
<translation>ケースを合格にする</translation>
</message>
<message>
<source>Marked by</source>
<translation>採点者</translation>
</message>
<message>
<source>Market</source>
<translation>マーケット</translation>
</message>
<message>
<source>Market or limit</source>
<translation>成行・指値</translation>
</message>
<message>
<source>Market orders</source>
<translation>成行注文</translation>
</message>
<message>
<source>Market report</source>
<translation>相場表</translation>
</message>
<message>
<source>Market starts</source>
<translation>市場の開始日時</translation>
</message>
<message>
<source>Matched: {qty:,} lots</source>
<translation>成立：{qty:,} 枚</translation>
</message>
<message>
<source>Mean of the worst {count}: {yen:+,}</source>
<translation>損失上位 {count} 本の平均: {yen:+,}</translation>
</message>
<message>
<source>Meaning</source>
<translation>意味</translation>
</message>
<message>
<source>Member-link agreement</source>
<translation>メンバーリンク契約</translation>
</message>
<message>
<source>Message</source>
<translation>メッセージ</translation>
</message>
<message>
<source>Messages</source>
<translation>メッセージ</translation>
</message>
<message>
<source>Messages are sent in pieces.</source>
<translation>メッセージを分割して送ります。</translation>
</message>
<message>
<source>Messages {first} to {last} were sent again.</source>
<translation>メッセージ {first} から {last} までを再送しました。</translation>
</message>
<message>
<source>Message…</source>
<translation>メッセージ…</translation>
</message>
<message>
<source>Met</source>
<translation>合否</translation>
</message>
<message>
<source>Mine</source>
<translation>自分</translation>
</message>
<message>
<source>Minutes</source>
<translation>所要（分）</translation>
</message>
<message>
<source>Mistake</source>
<translation>ミス</translation>
</message>
<message>
<source>Mistakes</source>
<translation>ミス</translation>
</message>
<message>
<source>Model answer</source>
<translation>解答例</translation>
</message>
<message>
<source>Model answer:</source>
<translation>解答例：</translation>
</message>
<message>
<source>Most urgent conversation</source>
<translation>最優先の会話</translation>
</message>
<message>
<source>Most volume, {qty} lots: {prices}</source>
<translation>約定数量が最大（{qty} 枚）：{prices}</translation>
</message>
<message>
<source>Move an underlying</source>
<translation>原資産の値を動かす</translation>
</message>
<message>
<source>Move the order to {side} {qty} lots at {price} to {to}.</source>
<translation>{price} の{side} {qty} 枚の注文の値段を {to} に訂正します。</translation>
</message>
<message>
<source>Move {side} {qty:,} to {price}
{symbol}, losing priority</source>
<translation>{side} {qty:,} 枚を {price} に訂正
{symbol}（順位は最後尾）</translation>
</message>
<message>
<source>My record</source>
<translation>自分の記録</translation>
</message>
<message>
<source>NO CANCELS {left}</source>
<translation>訂正・取消不可 {left}</translation>
</message>
<message>
<source>NOT CONNECTED</source>
<translation>未接続</translation>
</message>
<message>
<source>NOT SAVED</source>
<translation>未保存</translation>
</message>
<message>
<source>Name</source>
<translation>名称</translation>
</message>
<message>
<source>Name a contract, a product, or neither for all. The auction market goes on.</source>
<translation>銘柄か商品を指定します。どちらも空欄なら全商品が対象です。立会は続きます。</translation>
</message>
<message>
<source>Name a day from now to a year ahead, not {day}.</source>
<translation>{day} は指定できません。本日から 1 年先までの日を指定してください。</translation>
</message>
<message>
<source>Name either a contract or a product.</source>
<translation>銘柄か商品のどちらか一方を指定してください。</translation>
</message>
<message>
<source>Name the account</source>
<translation>口座の申告</translation>
</message>
<message>
<source>Name the bond to deliver</source>
<translation>受渡銘柄の指定</translation>
</message>
<message>
<source>Name the other firm: {desk}.</source>
<translation>相手方を指定します：{desk}</translation>
</message>
<message>
<source>Name the system and the tester…</source>
<translation>対象システムと担当者を記入…</translation>
</message>
<message>
<source>Narrower price limits are from 1 to 99 percent of the usual width.</source>
<translation>制限値幅の縮小は、通常の幅の 1〜99% で指定してください。</translation>
</message>
<message>
<source>Nearest to {anchor}: {price}</source>
<translation>{anchor} に最も近い値段：{price}</translation>
</message>
<message>
<source>Needed before positions can come from an affiliated exchange.</source>
<translation>提携取引所から建玉の移管を受ける前に必要です。</translation>
</message>
<message>
<source>Net</source>
<translation>差引</translation>
</message>
<message>
<source>Net position</source>
<translation>ネット建玉</translation>
</message>
<message>
<source>Never ask</source>
<translation>今後確認しない</translation>
</message>
<message>
<source>New here? Start as a</source>
<translation>はじめての方は</translation>
</message>
<message>
<source>New market</source>
<translation>新しい市場</translation>
</message>
<message>
<source>New market with own rules…</source>
<translation>独自ルールで新しい市場…</translation>
</message>
<message>
<source>New market with the built-in rules</source>
<translation>標準ルールで新しい市場</translation>
</message>
<message>
<source>New markets follow the built-in rules from now on.</source>
<translation>今後、新しい市場は標準のルールに従います。</translation>
</message>
<message>
<source>New markets follow the rules of {file} from now on.</source>
<translation>今後、新しい市場は {file} のルールに従います。</translation>
</message>
<message>
<source>New market…</source>
<translation>新しい市場…</translation>
</message>
<message>
<source>New order</source>
<translation>新規</translation>
</message>
<message>
<source>New order in the book</source>
<translation>立会の新規注文</translation>
</message>
<message>
<source>Next</source>
<translation>次へ</translation>
</message>
<message>
<source>Next change</source>
<translation>次の切替</translation>
</message>
<message>
<source>Next conversation</source>
<translation>次の会話</translation>
</message>
<message>
<source>Next event</source>
<translation>次のイベントへ</translation>
</message>
<message>
<source>Next in</source>
<translation>次の受信</translation>
</message>
<message>
<source>Next lesson</source>
<translation>次の教材</translation>
</message>
<message>
<source>Next out</source>
<translation>次の送信</translation>
</message>
<message>
<source>Next phase</source>
<translation>次のフェーズ</translation>
</message>
<message>
<source>Next scene</source>
<translation>次の場面</translation>
</message>
<message>
<source>Next step</source>
<translation>次の手順</translation>
</message>
<message>
<source>Next step of the scenario</source>
<translation>シナリオの次のステップ</translation>
</message>
<message>
<source>Next task</source>
<translation>次の課題</translation>
</message>
<message>
<source>Next, on day {day}: {title}</source>
<translation>次は {day} 日目の「{title}」です</translation>
</message>
<message>
<source>No</source>
<translation>いいえ</translation>
</message>
<message>
<source>No FIX message yet.</source>
<translation>FIXメッセージはまだありません。</translation>
</message>
<message>
<source>No bookmarks yet</source>
<translation>ブックマークはまだありません</translation>
</message>
<message>
<source>No browser could be started. Open {page} yourself.</source>
<translation>ブラウザーを起動できませんでした。{page} を手動で開いてください。</translation>
</message>
<message>
<source>No buying power</source>
<translation>余力不足</translation>
</message>
<message>
<source>No certification has begun.</source>
<translation>接続認定はまだ始まっていません。</translation>
</message>
<message>
<source>No customer of this desk has an open position.</source>
<translation>このデスクの顧客に未決済の建玉はありません。</translation>
</message>
<message>
<source>No customer's reference: this is for {customer}. Without it, your firm cannot tell whose the trade is.</source>
<translation>顧客番号がありません。これは {customer} の注文です。顧客番号がないと、誰の取引か社内で分からなくなります。</translation>
</message>
<message>
<source>No desk has an open order.</source>
<translation>有効な注文のあるデスクはありません。</translation>
</message>
<message>
<source>No desk has an order {id} that is in the book or has traded. Check the id.</source>
<translation>板にある注文にも約定した注文にも、デスクの注文 {id} はありません。ID を確認してください。</translation>
</message>
<message>
<source>No desk has made a trade {trade}. Check the number; the crowd's trades among itself cannot be cancelled.</source>
<translation>デスクの約定に {trade} はありません。番号を確認してください。模擬参加者どうしの約定は取り消せません。</translation>
</message>
<message>
<source>No desk has traded yet.</source>
<translation>デスクの約定はまだありません。</translation>
</message>
<message>
<source>No desk's conduct has raised an alert.</source>
<translation>アラートの出たデスクはありません。</translation>
</message>
<message>
<source>No findings.</source>
<translation>指摘事項なし。</translation>
</message>
<message>
<source>No limit</source>
<translation>制限なし</translation>
</message>
<message>
<source>No logon came within {seconds} seconds.</source>
<translation>{seconds}秒以内にログオンがありませんでした。</translation>
</message>
<message>
<source>No match: {field}</source>
<translation>不一致：{field}</translation>
</message>
<message>
<source>No new seats</source>
<translation>新しい参加を締め切る</translation>
</message>
<message>
<source>No one has joined yet.</source>
<translation>まだ誰も参加していません。</translation>
</message>
<message>
<source>No order</source>
<translation>なし</translation>
</message>
<message>
<source>No order can be amended or cancelled in the last {seconds} seconds before the auction at {auction}. New orders are still taken.</source>
<translation>{auction} の板寄せの直前 {seconds} 秒間は、注文の訂正と取消しができません。新規注文は受け付けます。</translation>
</message>
<message>
<source>No order can be moved or cancelled before the auction.</source>
<translation>板寄せまで、注文の訂正も取消しもできません。</translation>
</message>
<message>
<source>No order can wait for a J-NET order, or be tied to one.</source>
<translation>J-NET の注文は、親注文にも対の注文にもできません。</translation>
</message>
<message>
<source>No orders</source>
<translation>注文なし</translation>
</message>
<message>
<source>No position of this desk is large enough to be reported to the exchange.</source>
<translation>このデスクに、取引所への報告が必要な規模の建玉はありません。</translation>
</message>
<message>
<source>No quantity is given, so the whole position in {symbol} ({account}) goes to {desk}.</source>
<translation>数量が空欄のため、{symbol}（{account}）の建玉をすべて {desk} に移管します。</translation>
</message>
<message>
<source>No quantity is given, so this is all of {symbol} ({account}).</source>
<translation>数量の指定がないため、{symbol}（{account}）の全量が対象です。</translation>
</message>
<message>
<source>No quantity means the whole position; 0 takes a notice back.</source>
<translation>数量が空欄なら建玉の全量、0 なら申告の取消しです。</translation>
</message>
<message>
<source>No restriction or waiver is in force.</source>
<translation>実施中の規制措置や不適用はありません。</translation>
</message>
<message>
<source>No restrictions are in force for {product}.</source>
<translation>{product} に実施中の規制措置はありません。</translation>
</message>
<message>
<source>No row needs a look.</source>
<translation>確認が必要な行はありません。</translation>
</message>
<message>
<source>No row was skipped.</source>
<translation>スキップした行はありません。</translation>
</message>
<message>
<source>No space left on device</source>
<translation>ディスクの空きがありません</translation>
</message>
<message>
<source>No such file or directory</source>
<translation>ファイルまたはフォルダがありません</translation>
</message>
<message>
<source>No trade yet</source>
<translation>約定なし</translation>
</message>
<message>
<source>No transfer is waiting.</source>
<translation>回答待ちの移管はありません。</translation>
</message>
<message>
<source>No {session} session that starts on {day} is running or still to come.</source>
<translation>{day} に始まる{session}立会で、立会中または開始前のものはありません。</translation>
</message>
<message>
<source>No.</source>
<translation>番号</translation>
</message>
<message>
<source>Nobody</source>
<translation>なし</translation>
</message>
<message>
<source>Nobody had asked you to give up {trade}.</source>
<translation>{trade} のギブアップは誰からも依頼されていません。</translation>
</message>
<message>
<source>Nobody has failed a task.</source>
<translation>課題に失敗した人はいません。</translation>
</message>
<message>
<source>Nobody has logged on.</source>
<translation>ログオンはまだありません。</translation>
</message>
<message>
<source>Nobody sits at {other}, and in a class the computer will not deal so much, or so far from the market's price. Deal with a classmate, or nearer the market.</source>
<translation>{other} には誰も着席していません。クラスでは、コンピューターはこれほどの数量や、市場から離れた値段には応じません。ほかの受講者と取引するか、市場に近い値段にしてください。</translation>
</message>
<message>
<source>Nobody sits at {other}, and it is kept for a newcomer. Deal with a classmate, or with {desks}.</source>
<translation>{other} は空席で、後から参加する人のために取ってあります。ほかの受講者か、{desks} と取引してください。</translation>
</message>
<message>
<source>Non-cancel minute</source>
<translation>ノンキャンセル・ピリオド</translation>
</message>
<message>
<source>None</source>
<translation>なし</translation>
</message>
<message>
<source>None, but it halts with either leg</source>
<translation>なし。ただし、いずれかのレッグが中断すると中断します</translation>
</message>
<message>
<source>None: empty books</source>
<translation>なし（板は空）</translation>
</message>
<message>
<source>Not a directory</source>
<translation>フォルダではありません</translation>
</message>
<message>
<source>Not a product that Kitahama reads from JPX files</source>
<translation>Kitahama が JPX ファイルから読み込む商品ではありません</translation>
</message>
<message>
<source>Not all checked</source>
<translation>一部未確認</translation>
</message>
<message>
<source>Not as you chose:</source>
<translation>指定した内容と異なります：</translation>
</message>
<message>
<source>Not checked</source>
<translation>未判定</translation>
</message>
<message>
<source>Not done.</source>
<translation>未達成です。</translation>
</message>
<message>
<source>Not done: a selected row was out of sight. Check it, and try again.</source>
<translation>実行していません。選択した行が表示範囲の外にありました。確認してから、もう一度操作してください。</translation>
</message>
<message>
<source>Not during a shift: that is for the exchange to do.</source>
<translation>シフト中は使えません。これは取引所側の操作です。</translation>
</message>
<message>
<source>Not finished</source>
<translation>未完了</translation>
</message>
<message>
<source>Not finished yet.</source>
<translation>まだ完了していません。</translation>
</message>
<message>
<source>Not held</source>
<translation>休止</translation>
</message>
<message>
<source>Not in force yet: Enter sets it</source>
<translation>未適用：「Enter」で設定します</translation>
</message>
<message>
<source>Not passed</source>
<translation>不合格</translation>
</message>
<message>
<source>Not passed.</source>
<translation>不合格です。</translation>
</message>
<message>
<source>Not placed</source>
<translation>未発注</translation>
</message>
<message>
<source>Not right.</source>
<translation>不正解です。</translation>
</message>
<message>
<source>Not run</source>
<translation>未実施</translation>
</message>
<message>
<source>Not saved</source>
<translation>未保存</translation>
</message>
<message>
<source>Not sent, as it needs confirming: {order}.</source>
<translation>確認が必要なため、送信しませんでした: {order}。</translation>
</message>
<message>
<source>Not sent: a stop needs a price for its trigger.</source>
<translation>未発注: 逆指値にはトリガーの値段が必要です。</translation>
</message>
<message>
<source>Not sent: a text or a number in it is too long.</source>
<translation>送信していません。文字列または数値が長すぎます。</translation>
</message>
<message>
<source>Not sent: an order that closes this position is on its way.</source>
<translation>この建玉を手仕舞う注文が応答待ちのため、送信しませんでした。</translation>
</message>
<message>
<source>Not sent: first put the cursor on a price with ↑ ↓.</source>
<translation>送信していません。先に ↑ ↓ でカーソルを値段に合わせてください。</translation>
</message>
<message>
<source>Not sent: nothing was chosen here. To send it as it is, click the button.</source>
<translation>未送信：まだ何も指定していません。このまま送るには、ボタンをクリックしてください。</translation>
</message>
<message>
<source>Not sent: orders for {lots:,} lots already close this position, and cannot be cancelled before the auction.</source>
<translation>この建玉を手仕舞う注文 {lots:,} 枚がすでにあり、板寄せまで取り消せないため、送信しませんでした。</translation>
</message>
<message>
<source>Not sent: the ladder asks nothing. F2 or F3 goes to the ticket.</source>
<translation>未送信：板に確認待ちの注文はありません。「F2」か「F3」で注文入力に移ります。</translation>
</message>
<message>
<source>Not sent: the ladder was moving. It now stands still.</source>
<translation>板が動いていたため、送信していません。いまは止まっています。</translation>
</message>
<message>
<source>Not sent: the position has changed.</source>
<translation>建玉が変わったため、送信しませんでした。</translation>
</message>
<message>
<source>Not sent: the position is not known yet.</source>
<translation>建玉をまだ確認できないため、送信しませんでした。</translation>
</message>
<message>
<source>Not sent: the screen shows the past.</source>
<translation>過去を表示中のため、送信していません。</translation>
</message>
<message>
<source>Not sent: the ticket is untouched. To send it as it is, click its button.</source>
<translation>未送信：注文入力の内容が変わっていません。このまま送るにはボタンをクリックしてください。</translation>
</message>
<message>
<source>Not sent: this seat is not connected to the class.</source>
<translation>送信していません。この席はクラスに接続されていません。</translation>
</message>
<message>
<source>Not sent: too many commands are waiting for an answer.</source>
<translation>送信していません。応答待ちの指示が多すぎます。</translation>
</message>
<message>
<source>Not sent: {lots:,} lots are being given up or transferred. Withdraw that first, or wait for its answer.</source>
<translation>未発注: {lots:,} 枚がギブアップまたは移管の途中です。先に取り下げるか、回答を待ってください。</translation>
</message>
<message>
<source>Not sent: “{text}” went into no field. The size is under Lots.</source>
<translation>「{text}」はどの欄にも入力されていないため、送信しませんでした。枚数は板の下の欄で指定します。</translation>
</message>
<message>
<source>Not stated</source>
<translation>指定なし</translation>
</message>
<message>
<source>Not tried yet: {skills}</source>
<translation>未受講：{skills}</translation>
</message>
<message>
<source>Note</source>
<translation>備考</translation>
</message>
<message>
<source>Nothing entered yet</source>
<translation>申込みなし</translation>
</message>
<message>
<source>Nothing has all of those words.</source>
<translation>すべての語を含む項目はありません。</translation>
</message>
<message>
<source>Nothing has traded yet in the contracts that are ranked.</source>
<translation>集計対象の銘柄に、約定はまだありません。</translation>
</message>
<message>
<source>Nothing has traded yet.</source>
<translation>約定はまだありません。</translation>
</message>
<message>
<source>Nothing is encrypted, so host only on a network that you trust. Until you allow other computers, only terminals on this one can join. A new market starts paused.</source>
<translation>通信は暗号化されません。信頼できるネットワークでのみ開いてください。ほかのコンピューターを許可しない限り、参加できるのはこのコンピューター上の端末だけです。新しい市場は一時停止の状態で始まります。</translation>
</message>
<message>
<source>Nothing is left to close in {symbol}: the position has gone, or other orders or give-ups are taking it. No order was sent.</source>
<translation>{symbol} に手仕舞う建玉はありません。建玉がなくなったか、他の注文やギブアップの対象になっています。発注はしていません。</translation>
</message>
<message>
<source>Nothing is rewound. Cancel an error, count it, tell, and trade out for the firm.</source>
<translation>やり直しはできません。誤発注は取り消し、数え、報告し、自己で反対売買します。</translation>
</message>
<message>
<source>Nothing matches the filter.</source>
<translation>条件に一致するものはありません。</translation>
</message>
<message>
<source>Nothing moves until {to} takes this transfer up. {by} may withdraw it meanwhile.</source>
<translation>{to} が引き受けるまで建玉は移動しません。それまでは {by} が撤回できます。</translation>
</message>
<message>
<source>Nothing on {underlying} has a static circuit breaker. Suspend its products instead.</source>
<translation>{underlying} の商品にはサーキット・ブレーカーがありません。代わりに商品の取引を停止してください。</translation>
</message>
<message>
<source>Nothing on {underlying} is waiting for a final price of {month}. Give the month or the date that is in the contract's symbol.</source>
<translation>{underlying} には、{month} の最終清算数値を待っている銘柄がありません。銘柄コードにある限月または日付を指定してください。</translation>
</message>
<message>
<source>Nothing was cancelled: those are held orders. Click one, or cancel All.</source>
<translation>取消していません：逆指値などの待機中の注文です。個別にクリックするか、「すべて」で取り消してください。</translation>
</message>
<message>
<source>Nothing was sent or cancelled. {reason}</source>
<translation>発注も取消しも行いませんでした。{reason}</translation>
</message>
<message>
<source>Nothing: a look at {id}</source>
<translation>送信なし（{id} の確認）</translation>
</message>
<message>
<source>Nothing: the market acted</source>
<translation>送信なし（市場側の動き）</translation>
</message>
<message>
<source>Notice</source>
<translation>通知</translation>
</message>
<message>
<source>Notice must be given in advance: only a time that is still to come can be set or changed.</source>
<translation>事前の通知が必要なため、設定や変更ができるのは、これから到来する時刻だけです。</translation>
</message>
<message>
<source>Notify</source>
<translation>届出</translation>
</message>
<message>
<source>Notional value ¥{value}, worst price {worst}.</source>
<translation>想定元本 ¥{value}、最も不利な値段 {worst}。</translation>
</message>
<message>
<source>Notional value, ¥ million</source>
<translation>想定元本（百万円）</translation>
</message>
<message>
<source>Now</source>
<translation>現在</translation>
</message>
<message>
<source>Now: {title}</source>
<translation>実施中：{title}</translation>
</message>
<message>
<source>Number {place} from the nearest</source>
<translation>期近から {place} 番目</translation>
</message>
<message>
<source>O {open} H {high} L {low} C {close}</source>
<translation>始 {open} 高 {high} 安 {low} 終 {close}</translation>
</message>
<message>
<source>OCO</source>
<translation>OCO</translation>
</message>
<message>
<source>OCO with {id}</source>
<translation>{id} と OCO</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>OWN RULES</source>
<translation>独自ルール</translation>
</message>
<message>
<source>Of the selected pass</source>
<translation>選択した合格の記録</translation>
</message>
<message>
<source>Of the {side} lots of {symbol} that {customer} holds, {free} can be closed, not {qty}. Lots that a working order is closing do not count.</source>
<translation>{customer} の {symbol} の{side}玉のうち、返済できるのは {free} 枚で、{qty} 枚は返済できません。返済注文中の建玉は除きます。</translation>
</message>
<message>
<source>Of the {side} lots of {symbol} that {trade} opened for {customer}, {free} can be closed, not {qty}. Lots that a working order is closing do not count.</source>
<translation>{customer} が {trade} で建てた {symbol} の{side}玉のうち、返済できるのは {free} 枚で、{qty} 枚は返済できません。返済注文中の建玉は除きます。</translation>
</message>
<message>
<source>Offers</source>
<translation>売注文</translation>
</message>
<message>
<source>On J-NET, cross {qty} lots of {symbol} at {price}. The buying account is {buyer}, and the selling account is {seller}.</source>
<translation>J-NET で {symbol} を {price} で {qty} 枚クロスします。買い方は {buyer}、売り方は {seller} です。</translation>
</message>
<message>
<source>On J-NET, {side} {qty} lots of {symbol} at {price}, naming {other}.</source>
<translation>J-NET で {other} を相手方に指定し、{symbol} を {price} で {qty} 枚、{side}で入力します。</translation>
</message>
<message>
<source>On the next last trading day</source>
<translation>次の取引最終日</translation>
</message>
<message>
<source>On {day} this bond has {left} months to run. A deliverable one has at least {least} and fewer than {most}, both when issued and when delivered.</source>
<translation>この債券の {day} 時点の残存期間は {left} か月です。受渡適格銘柄は、発行時と受渡時のいずれも残存 {least} か月以上 {most} か月未満のものです。</translation>
</message>
<message>
<source>Once you have traded, your positions and their profit or loss will appear here.</source>
<translation>約定すると、建玉と損益をここに表示します。</translation>
</message>
<message>
<source>One account was both the buyer and the seller of {qty} lots at {price} in {trade}. Nothing changed hands, yet the market saw a trade. Self-trade prevention stops this.</source>
<translation>{trade}（{qty} 枚、{price}）では、同じ口座が買い方と売り方の両方でした。権利は移転しないのに、市場には約定として見えます。自己対当防止を使えば防げます。</translation>
</message>
<message>
<source>One cancels the other</source>
<translation>OCO</translation>
</message>
<message>
<source>One on each line, such as NK225F-202703 65000</source>
<translation>1 行に 1 つ。例: NK225F-202703 65000</translation>
</message>
<message>
<source>Only a GTD order has a last day, and this one is {tif}.</source>
<translation>有効期限を指定できるのは GTD 注文だけで、この注文は {tif} です。</translation>
</message>
<message>
<source>Only a give-up of this desk's own fill can be sent again.</source>
<translation>再申告できるのは、このデスクの約定のギブアップだけです。</translation>
</message>
<message>
<source>Only a lead contract fires the static circuit breaker, and {symbol} is not one.</source>
<translation>サーキット・ブレーカーを発動させるのは中心限月だけで、{symbol} は中心限月ではありません。</translation>
</message>
<message>
<source>Only a pass has such a record.</source>
<translation>この記録は合格した場合にだけ作れます。</translation>
</message>
<message>
<source>Only an account whose call is overdue can be closed out.</source>
<translation>強制決済できるのは、追証の期限を過ぎた口座だけです。</translation>
</message>
<message>
<source>Only customers with an account</source>
<translation>口座のある顧客に限る</translation>
</message>
<message>
<source>Only for account</source>
<translation>対象の区分</translation>
</message>
<message>
<source>Only futures can have a margin for a lot, and {product} is an option.</source>
<translation>1枚あたりの証拠金を設定できるのは先物だけです。{product} はオプションです。</translation>
</message>
<message>
<source>Only in month</source>
<translation>対象限月</translation>
</message>
<message>
<source>Only terminals on this computer can join.</source>
<translation>参加できるのは、このコンピューター上の端末だけです。</translation>
</message>
<message>
<source>Only the receiver of a transfer can take it up or refuse it, and only its sender can withdraw it.</source>
<translation>建玉移管を引き受け、または拒否できるのは移管先だけで、撤回できるのは移管元だけです。</translation>
</message>
<message>
<source>Only the reference and the cash are needed. The multiplier is 1 unless you give one, and a commission is yen a lot in place of the broker's table.</source>
<translation>必須なのは顧客番号と預託金だけです。掛目は省略すると 1 です。手数料を入力すると、手数料表の代わりに1枚あたりその金額を使います。</translation>
</message>
<message>
<source>Only the supervisor can loosen: {limits}</source>
<translation>管理者だけが緩和できます：{limits}</translation>
</message>
<message>
<source>Only {by}, which sent {id}, can withdraw it. Refuse it instead.</source>
<translation>{id} を取り消せるのは、申告した {by} だけです。引き受けない場合は拒否してください。</translation>
</message>
<message>
<source>Only {id} moves. These stay: {ids}.</source>
<translation>移動するのは {id} だけです。残る注文：{ids}</translation>
</message>
<message>
<source>Only {left} of the {traded} lots of {trade} are left to give up, not {qty}. The rest are pending or taken up.</source>
<translation>{trade} の {traded} 枚のうちギブアップできるのは残り {left} 枚で、{qty} 枚はできません。その他は回答待ちかテイクアップ済みです。</translation>
</message>
<message>
<source>Open</source>
<translation>残数量</translation>
</message>
<message>
<source>Open Trade &gt; Back office, at {page}.</source>
<translation>「取引 &gt; バックオフィス」の「{page}」を開きます。</translation>
</message>
<message>
<source>Open a file</source>
<translation>ファイルを開く</translation>
</message>
<message>
<source>Open a recording</source>
<translation>記録を開く</translation>
</message>
<message>
<source>Open a scenario file to step through it here.</source>
<translation>シナリオファイルを開くと、ここで 1 ステップずつ実行できます。</translation>
</message>
<message>
<source>Open a suite</source>
<translation>認定項目を開く</translation>
</message>
<message>
<source>Open an account</source>
<translation>口座開設</translation>
</message>
<message>
<source>Open an account, and that customer's orders are checked against its margin.</source>
<translation>口座を開設すると、その顧客の注文は証拠金と照合されます。</translation>
</message>
<message>
<source>Open an account…</source>
<translation>口座開設…</translation>
</message>
<message>
<source>Open at {place}. Log on to KITAHAMA as a desk, such as {desk}.</source>
<translation>{place}で待受中。{desk}などのデスク名でKITAHAMAにログオンしてください。</translation>
</message>
<message>
<source>Open futures' profit</source>
<translation>先物の評価損益</translation>
</message>
<message>
<source>Open in another ladder</source>
<translation>別の板で開く</translation>
</message>
<message>
<source>Open interest</source>
<translation>建玉残高</translation>
</message>
<message>
<source>Open interest, net long</source>
<translation>建玉残高（買超）</translation>
</message>
<message>
<source>Open interest, net short</source>
<translation>建玉残高（売超）</translation>
</message>
<message>
<source>Open lots</source>
<translation>残数量</translation>
</message>
<message>
<source>Open lots: {held}</source>
<translation>建玉: {held}</translation>
</message>
<message>
<source>Open only</source>
<translation>有効のみ</translation>
</message>
<message>
<source>Open orders</source>
<translation>有効注文</translation>
</message>
<message>
<source>Open orders already close {pending} of the desk's {held} lots of {symbol}, so {qty} more could reverse the position. Cancel or amend one of those first. The desk has lost {lost} yen, beyond its own limit of {most}, which is no rule of OSE.</source>
<translation>{symbol} の建玉 {held} 枚のうち {pending} 枚には既に返済の注文が出ているため、さらに {qty} 枚を出すとドテンになるおそれがあります。先にその注文を取消または訂正してください。デスクの損失は {lost} 円で、自主限度 {most} を超えています（OSE の規則ではありません）。</translation>
</message>
<message>
<source>Open orders close the other {lots:,} lots.</source>
<translation>残りの {lots:,} 枚は発注済みの注文で手仕舞います。</translation>
</message>
<message>
<source>Open positions are listed here, the nearest expiry first.</source>
<translation>未決済の建玉を、満期の近い順に表示します。</translation>
</message>
<message>
<source>Open recent</source>
<translation>最近のセッション</translation>
</message>
<message>
<source>Open the account</source>
<translation>口座を開設</translation>
</message>
<message>
<source>Open the class</source>
<translation>クラスを開く</translation>
</message>
<message>
<source>Open the next desk in a second window</source>
<translation>次のデスクを別ウィンドウで開く</translation>
</message>
<message>
<source>Open the port</source>
<translation>ポートを開く</translation>
</message>
<message>
<source>Open the replay there</source>
<translation>その時点を再生</translation>
</message>
<message>
<source>Open the report</source>
<translation>レポートを開く</translation>
</message>
<message>
<source>Open: amendment refused</source>
<translation>注文中（訂正拒否）</translation>
</message>
<message>
<source>Open: cancellation refused</source>
<translation>注文中（取消拒否）</translation>
</message>
<message>
<source>Opened {name}. The clock is paused.</source>
<translation>{name} を開きました。時計は一時停止中です。</translation>
</message>
<message>
<source>Opening</source>
<translation>始値</translation>
</message>
<message>
<source>Opening {name}…</source>
<translation>{name} を開いています…</translation>
</message>
<message>
<source>Opens</source>
<translation>寄付き</translation>
</message>
<message>
<source>Opens {lots}; uses</source>
<translation>新規 {lots} 枚・使用額</translation>
</message>
<message>
<source>Open…</source>
<translation>開く…</translation>
</message>
<message>
<source>Option chain</source>
<translation>オプション一覧</translation>
</message>
<message>
<source>Options</source>
<translation>オプション</translation>
</message>
<message>
<source>Or click under BUY or SELL on the ladder. Ctrl+Shift+P finds any command.</source>
<translation>または板の買・売の列をクリック。Ctrl+Shift+P で操作を検索できます。</translation>
</message>
<message>
<source>Or select it under Orders and press Amend: the ticket takes it.</source>
<translation>または注文一覧で選んで「訂正」を押すと、注文画面に読み込まれます。</translation>
</message>
<message>
<source>Order</source>
<translation>注文</translation>
</message>
<message>
<source>Order conditions</source>
<translation>注文の条件</translation>
</message>
<message>
<source>Order files</source>
<translation>注文ファイル</translation>
</message>
<message>
<source>Order size, lots</source>
<translation>注文数量（枚）</translation>
</message>
<message>
<source>Order {id} lost its place in the queue. Only a smaller quantity at the same price keeps it: a new price, a larger quantity or a new order goes to the back.</source>
<translation>注文 {id} は時間優先の順位を失いました。順位を保てるのは、同じ値段で数量を減らす場合だけです。値段の変更、数量の増加、新規注文は最後尾になります。</translation>
</message>
<message>
<source>Order {ref}: buy {qty} {symbol} at the market.</source>
<translation>注文 {ref}: {symbol} を成行で {qty} 枚買ってください。</translation>
</message>
<message>
<source>Order {ref}: buy {qty} {symbol} at {price}.</source>
<translation>注文 {ref}: {symbol} を {price} で {qty} 枚買ってください。</translation>
</message>
<message>
<source>Order {ref}: sell {qty} {symbol} at the market.</source>
<translation>注文 {ref}: {symbol} を成行で {qty} 枚売ってください。</translation>
</message>
<message>
<source>Order {ref}: sell {qty} {symbol} at {price}.</source>
<translation>注文 {ref}: {symbol} を {price} で {qty} 枚売ってください。</translation>
</message>
<message>
<source>Ordered</source>
<translation>注文数量</translation>
</message>
<message>
<source>Orders</source>
<translation>注文一覧</translation>
</message>
<message>
<source>Orders a second</source>
<translation>毎秒の発注件数</translation>
</message>
<message>
<source>Orders from</source>
<translation>注文受付</translation>
</message>
<message>
<source>Orders from a file</source>
<translation>ファイルから発注</translation>
</message>
<message>
<source>Orders from a file…</source>
<translation>ファイルから発注…</translation>
</message>
<message>
<source>Orders from {accept}; {open} to {end}; closes {close}</source>
<translation>注文受付 {accept}、ザラバ {open}〜{end}、引け {close}</translation>
</message>
<message>
<source>Orders from {file}</source>
<translation>{file} の注文</translation>
</message>
<message>
<source>Orders gather without trading until the auction at {time}. All that can trade will then do so at one price.</source>
<translation>{time} の板寄せまで、約定させずに注文を受け付けます。板寄せでは、対当する注文がすべて単一の値段で約定します。</translation>
</message>
<message>
<source>Orders match at once, by price and then by time. Trades can be made from {low} to {high} ({width} about {reference}); an order that reaches beyond halts the contract.</source>
<translation>注文は価格優先・時間優先で直ちに約定します。約定できる範囲は {low}〜{high}（{reference} の上下 {width}）で、これを超えて対当する注文が入ると、この銘柄は一時中断します。</translation>
</message>
<message>
<source>Orders match at once, by price and then by time. Trades can be made from {low} to {high}: the DCB range ({width} about {reference}) as far as the price limit.</source>
<translation>注文は価格優先・時間優先で直ちに約定します。約定できる範囲は {low}～{high} で、DCB の値幅（{reference} の上下 {width}）のうち制限値幅の内側です。</translation>
</message>
<message>
<source>Orders sent: {sent:,} of {count:,}. Rejected by the exchange: {rejected:,}.</source>
<translation>{count:,} 件中 {sent:,} 件を送信しました。取引所での受付拒否は {rejected:,} 件です。</translation>
</message>
<message>
<source>Orders: amend</source>
<translation>注文一覧：訂正</translation>
</message>
<message>
<source>Orders: amend or cancel the selected</source>
<translation>注文一覧：選択した注文を訂正・取消し</translation>
</message>
<message>
<source>Ordinary order</source>
<translation>通常注文</translation>
</message>
<message>
<source>Outbound</source>
<translation>送信</translation>
</message>
<message>
<source>Outcome</source>
<translation>結果</translation>
</message>
<message>
<source>Outline VIII.1. Large J-NET trades in securities options show a day late.</source>
<translation>有価証券オプションの大口の J-NET 取引は、1 日遅れで表示されます（指数先物制度要綱 Ⅷ.1）。</translation>
</message>
<message>
<source>Outline VIII.2.</source>
<translation>指数先物制度要綱 Ⅷ.2</translation>
</message>
<message>
<source>Outside any case</source>
<translation>ケース外</translation>
</message>
<message>
<source>Overdue: close out</source>
<translation>期限超過: 要強制決済</translation>
</message>
<message>
<source>Own account banned</source>
<translation>自己取引禁止</translation>
</message>
<message>
<source>Own rules</source>
<translation>独自ルール</translation>
</message>
<message>
<source>Own ¥</source>
<translation>自己 ¥</translation>
</message>
<message>
<source>Own/ahead</source>
<translation>自/先行</translation>
</message>
<message>
<source>PAST, NOT LIVE</source>
<translation>過去を表示中</translation>
</message>
<message>
<source>PUTS</source>
<translation>プット</translation>
</message>
<message>
<source>Page</source>
<translation>ページ</translation>
</message>
<message>
<source>Panels</source>
<translation>パネル</translation>
</message>
<message>
<source>Panels: move or float</source>
<translation>パネル：移動、切り離し</translation>
</message>
<message>
<source>Part of it</source>
<translation>一部</translation>
</message>
<message>
<source>Participant</source>
<translation>取引参加者</translation>
</message>
<message>
<source>Passed</source>
<translation>合格</translation>
</message>
<message>
<source>Passed.</source>
<translation>合格です。</translation>
</message>
<message>
<source>Paste orders…</source>
<translation>注文を貼り付け…</translation>
</message>
<message>
<source>Pause</source>
<translation>一時停止</translation>
</message>
<message>
<source>Pause all</source>
<translation>全員を一時停止</translation>
</message>
<message>
<source>Pause or resume</source>
<translation>一時停止・再開</translation>
</message>
<message>
<source>Paused</source>
<translation>一時停止中</translation>
</message>
<message>
<source>Pausing stops trading too</source>
<translation>一時停止中は発注も止める</translation>
</message>
<message>
<source>Payment ¥</source>
<translation>代金 ¥</translation>
</message>
<message>
<source>Payoff: {account}, {underlying}</source>
<translation>損益図: {account}、{underlying}</translation>
</message>
<message>
<source>Payoff…</source>
<translation>損益図…</translation>
</message>
<message>
<source>Permission denied</source>
<translation>アクセス権がありません</translation>
</message>
<message>
<source>Phase</source>
<translation>状態</translation>
</message>
<message>
<source>Place a stop with a trigger of {trigger}, to do this when it is reached:</source>
<translation>トリガー {trigger} の逆指値を置きます。到達したときの発注は次のとおりです。</translation>
</message>
<message>
<source>Plan</source>
<translation>進行表</translation>
</message>
<message>
<source>Play</source>
<translation>再生</translation>
</message>
<message>
<source>Played by</source>
<translation>担当</translation>
</message>
<message>
<source>Playing the lesson to check it…</source>
<translation>レッスンを再生して確認しています…</translation>
</message>
<message>
<source>Playing the test to check that it passes…</source>
<translation>テストを実行して、合格するか確認中…</translation>
</message>
<message>
<source>Points</source>
<translation>点数</translation>
</message>
<message>
<source>Port</source>
<translation>ポート</translation>
</message>
<message>
<source>Position</source>
<translation>建玉</translation>
</message>
<message>
<source>Position limit</source>
<translation>建玉制限</translation>
</message>
<message>
<source>Position, lots</source>
<translation>建玉（枚）</translation>
</message>
<message>
<source>Positions</source>
<translation>建玉</translation>
</message>
<message>
<source>Positions are in the legs</source>
<translation>建玉は各限月に計上</translation>
</message>
<message>
<source>Positions from an affiliated exchange</source>
<translation>提携取引所からの建玉移管</translation>
</message>
<message>
<source>Positions that leave or reach this desk will be listed here.</source>
<translation>このデスクから、またはこのデスクへ移管された建玉をここに表示します。</translation>
</message>
<message>
<source>Practise the weakest</source>
<translation>弱点を練習</translation>
</message>
<message>
<source>Practise: {skill}</source>
<translation>練習する：{skill}</translation>
</message>
<message>
<source>Pre-close</source>
<translation>プレ・クロージング</translation>
</message>
<message>
<source>Pre-open</source>
<translation>プレ・オープニング</translation>
</message>
<message>
<source>Premium ¥</source>
<translation>代金 ¥</translation>
</message>
<message>
<source>Premiums ¥</source>
<translation>プレミアム ¥</translation>
</message>
<message>
<source>Presentation layout</source>
<translation>プレゼンテーション表示</translation>
</message>
<message>
<source>Press F10.</source>
<translation>F10 を押します。</translation>
</message>
<message>
<source>Press Page Down.</source>
<translation>Page Down を押してください。</translation>
</message>
<message>
<source>Press Release the kill switch.</source>
<translation>「キルスイッチを解除」を押します。</translation>
</message>
<message>
<source>Press a reply's number to send it, or Esc.</source>
<translation>返信の番号を押すと送信します。やめるには Esc を押します。</translation>
</message>
<message>
<source>Previous</source>
<translation>前日清算値</translation>
</message>
<message>
<source>Previous closes</source>
<translation>前日終値</translation>
</message>
<message>
<source>Previous conversation</source>
<translation>前の会話</translation>
</message>
<message>
<source>Previous event</source>
<translation>前のイベントへ</translation>
</message>
<message>
<source>Previous scene</source>
<translation>前の場面</translation>
</message>
<message>
<source>Price</source>
<translation>値段</translation>
</message>
<message>
<source>Price distance, %</source>
<translation>値段の乖離（%）</translation>
</message>
<message>
<source>Price limit</source>
<translation>制限値幅</translation>
</message>
<message>
<source>Price limits and circuit breakers</source>
<translation>制限値幅とサーキット・ブレーカー</translation>
</message>
<message>
<source>Price limits, % of usual</source>
<translation>制限値幅（通常比 %）</translation>
</message>
<message>
<source>Price × {yen} yen</source>
<translation>値段 × {yen} 円</translation>
</message>
<message>
<source>Prices are old, and nothing can be sent. Trying again…</source>
<translation>表示中の値段は古く、何も送信できません。再接続しています…</translation>
</message>
<message>
<source>Prices traded at once</source>
<translation>一度に約定する値段の数</translation>
</message>
<message>
<source>Print the plan and the card of keys…</source>
<translation>進行表とキー一覧を印刷…</translation>
</message>
<message>
<source>Product</source>
<translation>商品</translation>
</message>
<message>
<source>Product board</source>
<translation>商品状況</translation>
</message>
<message>
<source>Products</source>
<translation>商品</translation>
</message>
<message>
<source>Profit in yen on the open lots, by the pricing model and before fees: {symbols}</source>
<translation>建玉の損益(円、理論価格モデルによる、手数料控除前): {symbols}</translation>
</message>
<message>
<source>Proper conduct</source>
<translation>行為規制の遵守</translation>
</message>
<message>
<source>Publish</source>
<translation>公表</translation>
</message>
<message>
<source>Publish an erroneous order</source>
<translation>誤発注の公表</translation>
</message>
<message>
<source>Put ask</source>
<translation>プット売</translation>
</message>
<message>
<source>Put bid</source>
<translation>プット買</translation>
</message>
<message>
<source>Put theory</source>
<translation>プット理論値</translation>
</message>
<message>
<source>Puts held</source>
<translation>プット建玉</translation>
</message>
<message>
<source>Quantity</source>
<translation>数量</translation>
</message>
<message>
<source>Query</source>
<translation>聞き返す</translation>
</message>
<message>
<source>Quit</source>
<translation>終了</translation>
</message>
<message>
<source>Quotes requested for {qty} {symbol}</source>
<translation>気配提示の要請：{symbol} {qty} 枚</translation>
</message>
<message>
<source>REF</source>
<translation>基準</translation>
</message>
<message>
<source>Rank</source>
<translation>順位</translation>
</message>
<message>
<source>Ranked by</source>
<translation>集計項目</translation>
</message>
<message>
<source>Rankings</source>
<translation>手口上位</translation>
</message>
<message>
<source>Read back</source>
<translation>復唱</translation>
</message>
<message>
<source>Read back each order and change before you send it. Ask for what was left out.</source>
<translation>注文と訂正は、復唱してから発注します。足りない条件は聞き返します。</translation>
</message>
<message>
<source>Read it again, at no cost</source>
<translation>説明を読み直します（減点なし）</translation>
</message>
<message>
<source>Read the briefing. The instructor will start the shift.</source>
<translation>説明を読んでください。シフトは講師が開始します。</translation>
</message>
<message>
<source>Read the button back against the instruction, and only then send.</source>
<translation>ボタンの内容を指示と照合してから送信します。</translation>
</message>
<message>
<source>Read the send button before you press Enter. Esc says no to a question.</source>
<translation>Enter を押す前に、送信ボタンの表示を読んでください。確認には Esc で「いいえ」と答えます。</translation>
</message>
<message>
<source>Read-only file system</source>
<translation>ディスクが読み取り専用です</translation>
</message>
<message>
<source>Reading the book</source>
<translation>板の読み方</translation>
</message>
<message>
<source>Reads the file again</source>
<translation>ファイルを読み込み直します</translation>
</message>
<message>
<source>Ready</source>
<translation>送信可</translation>
</message>
<message>
<source>Ready: {good:,}. With a warning: {warning:,}. Bad rows: {bad:,}.</source>
<translation>送信可 {good:,} 件、警告 {warning:,} 件、エラー行 {bad:,} 件。</translation>
</message>
<message>
<source>Realised ¥</source>
<translation>実現損益 ¥</translation>
</message>
<message>
<source>Reason code: {code}</source>
<translation>理由コード：{code}</translation>
</message>
<message>
<source>Received</source>
<translation>受入証拠金</translation>
</message>
<message>
<source>Received margin</source>
<translation>受入証拠金</translation>
</message>
<message>
<source>Received margin ¥</source>
<translation>受入証拠金 ¥</translation>
</message>
<message>
<source>Received ¥</source>
<translation>受入証拠金 ¥</translation>
</message>
<message>
<source>Received: waiting for you</source>
<translation>受信：当方の入力待ち</translation>
</message>
<message>
<source>Record a test</source>
<translation>テストの記録</translation>
</message>
<message>
<source>Record of a pass</source>
<translation>合格記録</translation>
</message>
<message>
<source>Record part of the session as a test</source>
<translation>セッションの一部をテストとして記録</translation>
</message>
<message>
<source>Record part of the session as a test…</source>
<translation>セッションの一部をテストとして記録…</translation>
</message>
<message>
<source>Record the session as a test…</source>
<translation>セッションをテストとして記録…</translation>
</message>
<message>
<source>Recording of {time}</source>
<translation>{time} の記録</translation>
</message>
<message>
<source>Record…</source>
<translation>記録…</translation>
</message>
<message>
<source>Recovering from an error</source>
<translation>誤発注への対処</translation>
</message>
<message>
<source>Ref.</source>
<translation>顧客番号</translation>
</message>
<message>
<source>Reference price</source>
<translation>基準値段</translation>
</message>
<message>
<source>Reference prices</source>
<translation>基準値段</translation>
</message>
<message>
<source>Refusals</source>
<translation>拒否</translation>
</message>
<message>
<source>Refuse</source>
<translation>拒否</translation>
</message>
<message>
<source>Refuse the give-up {id}.</source>
<translation>ギブアップ {id} を拒否します。</translation>
</message>
<message>
<source>Refused</source>
<translation>拒否</translation>
</message>
<message>
<source>Refused by silence</source>
<translation>みなし拒否</translation>
</message>
<message>
<source>Refused from this size</source>
<translation>この数量以上は拒否</translation>
</message>
<message>
<source>Regular {regular}; opening {opening}; closing {closing}</source>
<translation>ザラバ {regular}、寄付き {opening}、引け {closing}</translation>
</message>
<message>
<source>Rejected</source>
<translation>拒否</translation>
</message>
<message>
<source>Rejected, {command} {id}: {reason}</source>
<translation>{command} {id} 受付拒否：{reason}</translation>
</message>
<message>
<source>Rejected, {command}: {reason}</source>
<translation>{command} 受付拒否：{reason}</translation>
</message>
<message>
<source>Rejected: {reason}</source>
<translation>受付拒否：{reason}</translation>
</message>
<message>
<source>Related underlyings move too. It takes 30 seconds unless you give a time. With 0 the crowd panics, and runs into the DCB.</source>
<translation>関連する原資産も動きます。秒数を省くと 30 秒かかります。0 秒では参加者がパニックになり、DCB が発動します。</translation>
</message>
<message>
<source>Release the kill switch</source>
<translation>キルスイッチを解除</translation>
</message>
<message>
<source>Release the kill switch.</source>
<translation>キルスイッチを解除します。</translation>
</message>
<message>
<source>Remark</source>
<translation>備考</translation>
</message>
<message>
<source>Remove</source>
<translation>退出させる</translation>
</message>
<message>
<source>Remove from the list</source>
<translation>一覧から削除</translation>
</message>
<message>
<source>Remove this bookmark</source>
<translation>このブックマークを削除</translation>
</message>
<message>
<source>Remove {names}? The desk keeps its orders and positions, and is given to no one. Newcomers then need your leave.</source>
<translation>{names} を退出させますか。デスクの注文と建玉は残り、そのデスクは誰にも割り当てられません。以後の新しい参加には講師の許可が必要です。</translation>
</message>
<message>
<source>Remove…</source>
<translation>退出させる…</translation>
</message>
<message>
<source>Replace</source>
<translation>置き換える</translation>
</message>
<message>
<source>Replace the order {ref}: {qty} in all, at {price}.</source>
<translation>注文 {ref} を、総数量 {qty} 枚、値段 {price} に訂正してください。</translation>
</message>
<message>
<source>Replace the order {ref}: {qty} in all.</source>
<translation>注文 {ref} を、総数量 {qty} 枚に訂正してください。</translation>
</message>
<message>
<source>Replaces the product's measures. Leave them all empty to lift them. The right-hand fields are for commodities.</source>
<translation>その商品の措置を置き換えます。すべて空欄にすると解除します。右側の項目は商品先物用です。</translation>
</message>
<message>
<source>Report a finished order within 75 seconds, unasked. Say no to what cannot be done.</source>
<translation>全量出来や失効は、聞かれなくても 75 秒以内に連絡します。できない依頼は断ります。</translation>
</message>
<message>
<source>Report fills</source>
<translation>出来連絡</translation>
</message>
<message>
<source>Report made</source>
<translation>作成日時</translation>
</message>
<message>
<source>Reportable position</source>
<translation>建玉の報告数量</translation>
</message>
<message>
<source>Reportable positions</source>
<translation>報告対象の建玉</translation>
</message>
<message>
<source>Reporting amount (assumed)</source>
<translation>報告数量（仮定）</translation>
</message>
<message>
<source>Reports are held back.</source>
<translation>通知を保留しています。</translation>
</message>
<message>
<source>Reports are let go.</source>
<translation>通知の保留を解除しました。</translation>
</message>
<message>
<source>Request</source>
<translation>区分</translation>
</message>
<message>
<source>Requests that had yet to come, and earn nothing: {count}.</source>
<translation>届く前に終了したため 0 点の依頼：{count} 件。</translation>
</message>
<message>
<source>Required margin</source>
<translation>必要証拠金</translation>
</message>
<message>
<source>Required ¥</source>
<translation>必要証拠金 ¥</translation>
</message>
<message>
<source>Reset the layout</source>
<translation>レイアウトを初期化</translation>
</message>
<message>
<source>Reset the round</source>
<translation>ラウンドをやり直す</translation>
</message>
<message>
<source>Restart</source>
<translation>最初から</translation>
</message>
<message>
<source>Restore</source>
<translation>復旧</translation>
</message>
<message>
<source>Restore a desk's line</source>
<translation>デスクの回線の復旧</translation>
</message>
<message>
<source>Restrict a product</source>
<translation>商品への規制措置</translation>
</message>
<message>
<source>Restrictions</source>
<translation>規制措置</translation>
</message>
<message>
<source>Result</source>
<translation>結果</translation>
</message>
<message>
<source>Results</source>
<translation>成績</translation>
</message>
<message>
<source>Results that cannot be read: {count}. They are left as they are in {file}.</source>
<translation>読み込めない成績が {count} 件あります。{file} にそのまま残してあります。</translation>
</message>
<message>
<source>Results…</source>
<translation>成績…</translation>
</message>
<message>
<source>Resume</source>
<translation>再開</translation>
</message>
<message>
<source>Resume RFQ, exercise or J-NET</source>
<translation>RFQ・権利行使・J-NET の再開</translation>
</message>
<message>
<source>Resume a contract</source>
<translation>銘柄の取引再開</translation>
</message>
<message>
<source>Resume a product</source>
<translation>商品の取引再開</translation>
</message>
<message>
<source>Resume a share and its options</source>
<translation>株式とそのオプションの再開</translation>
</message>
<message>
<source>Retry</source>
<translation>再挑戦</translation>
</message>
<message>
<source>Retry the task</source>
<translation>課題に再挑戦</translation>
</message>
<message>
<source>Rewind</source>
<translation>巻き戻し</translation>
</message>
<message>
<source>Rewind the class</source>
<translation>クラスの巻き戻し</translation>
</message>
<message>
<source>Rewind the class…</source>
<translation>クラスを巻き戻す…</translation>
</message>
<message>
<source>Rewind to a time</source>
<translation>指定時刻まで巻き戻す</translation>
</message>
<message>
<source>Rewind to the selected message</source>
<translation>選択したメッセージまで巻き戻す</translation>
</message>
<message>
<source>Rewind, or back to live</source>
<translation>巻き戻し・現在に戻る</translation>
</message>
<message>
<source>Right click</source>
<translation>右クリック</translation>
</message>
<message>
<source>Right.</source>
<translation>正解です。</translation>
</message>
<message>
<source>Rows</source>
<translation>行数</translation>
</message>
<message>
<source>Rows sent: {sent:,} of {count:,}. Passed: {passed:,}. Failed: {failed:,}.</source>
<translation>{count:,} 行のうち {sent:,} 行を送信。合格 {passed:,} 件、不合格 {failed:,} 件。</translation>
</message>
<message>
<source>Rows sent: {sent:,}.</source>
<translation>{sent:,} 行を送信。</translation>
</message>
<message>
<source>Rule</source>
<translation>規則</translation>
</message>
<message>
<source>Rules</source>
<translation>ルール</translation>
</message>
<message>
<source>Rules have changed since: the books are those of the snapshot before.</source>
<translation>その後ルールが変わったため、板は直前のスナップショットのものです。</translation>
</message>
<message>
<source>Rules that differ from the built-in rulebook</source>
<translation>組み込みのルールとは異なるルール</translation>
</message>
<message>
<source>Run</source>
<translation>実行</translation>
</message>
<message>
<source>Run a test sheet</source>
<translation>テストシートを実行</translation>
</message>
<message>
<source>Run a test sheet…</source>
<translation>テストシートを実行…</translation>
</message>
<message>
<source>Run the conformance sheet…</source>
<translation>適合性テストを実行…</translation>
</message>
<message>
<source>SCB lead contract</source>
<translation>SCB の中心限月</translation>
</message>
<message>
<source>SCB waived</source>
<translation>SCB 不適用</translation>
</message>
<message>
<source>SCB: limit down</source>
<translation>SCB：ストップ安</translation>
</message>
<message>
<source>SCB: limit up</source>
<translation>SCB：ストップ高</translation>
</message>
<message>
<source>SELL</source>
<translation>売</translation>
</message>
<message>
<source>SIMULATION</source>
<translation>模擬取引</translation>
</message>
<message>
<source>SLOW LINE</source>
<translation>回線遅延</translation>
</message>
<message>
<source>STP</source>
<translation>逆指</translation>
</message>
<message>
<source>SUPERVISOR: here you act as the exchange, not as a desk</source>
<translation>管理者：ここではデスクではなく、取引所として操作します</translation>
</message>
<message>
<source>SUSPENDED until further notice</source>
<translation>取引停止中（再開未定）</translation>
</message>
<message>
<source>Save a copy</source>
<translation>コピーを保存</translation>
</message>
<message>
<source>Save a copy to send or keep…</source>
<translation>送付・保管用のコピーを保存…</translation>
</message>
<message>
<source>Save a template</source>
<translation>テンプレートを保存</translation>
</message>
<message>
<source>Save a template for test sheets…</source>
<translation>テストシートのテンプレートを保存…</translation>
</message>
<message>
<source>Save as a demo…</source>
<translation>デモとして保存…</translation>
</message>
<message>
<source>Save as a drill…</source>
<translation>演習として保存…</translation>
</message>
<message>
<source>Save my record of the class…</source>
<translation>クラスでの自分の記録を保存…</translation>
</message>
<message>
<source>Save part of the session as a lesson</source>
<translation>セッションの一部をレッスンとして保存</translation>
</message>
<message>
<source>Save part of the session as a lesson…</source>
<translation>セッションの一部をレッスンとして保存…</translation>
</message>
<message>
<source>Save the session as</source>
<translation>セッションに名前を付けて保存</translation>
</message>
<message>
<source>Save the session as…</source>
<translation>セッションに名前を付けて保存…</translation>
</message>
<message>
<source>Saved {file}. Fill it in, and run it from the Test menu.</source>
<translation>{file} を保存しました。記入したら、テストメニューから実行してください。</translation>
</message>
<message>
<source>Saved {name}, which passes with {count} expectations.</source>
<translation>{name} を保存しました。期待値 {count} 件で合格します。</translation>
</message>
<message>
<source>Saved {name}. It is listed with the other lessons.</source>
<translation>{name} を保存しました。ほかのレッスンと同じ一覧に表示されます。</translation>
</message>
<message>
<source>Saved. Recording goes on in {file}. To send it or sync it, save a copy.</source>
<translation>保存しました。記録は {file} に続きます。送付や同期にはコピーを保存してください。</translation>
</message>
<message>
<source>Saving {name}…</source>
<translation>{name} を保存中…</translation>
</message>
<message>
<source>Say no</source>
<translation>お断り</translation>
</message>
<message>
<source>Say what each of these columns holds. Your choice is remembered.</source>
<translation>それぞれの列の意味を選んでください。選んだ内容は記憶されます。</translation>
</message>
<message>
<source>Scenario</source>
<translation>シナリオ</translation>
</message>
<message>
<source>Scenarios</source>
<translation>シナリオ</translation>
</message>
<message>
<source>Score</source>
<translation>得点</translation>
</message>
<message>
<source>Search by name or code</source>
<translation>名称またはコードで検索</translation>
</message>
<message>
<source>Search the manual</source>
<translation>マニュアルを検索</translation>
</message>
<message>
<source>Search, in English or Japanese</source>
<translation>日本語または英語で検索</translation>
</message>
<message>
<source>Seat</source>
<translation>席</translation>
</message>
<message>
<source>Seats</source>
<translation>席</translation>
</message>
<message>
<source>Seats connected: {here} of {all}.</source>
<translation>接続中の席：{here}／{all}</translation>
</message>
<message>
<source>Seconds</source>
<translation>秒数</translation>
</message>
<message>
<source>Seed</source>
<translation>シード</translation>
</message>
<message>
<source>Select a client first.</source>
<translation>先にクライアントを選んでください。</translation>
</message>
<message>
<source>Select a message to see its fields.</source>
<translation>メッセージを選ぶとフィールドを表示します。</translation>
</message>
<message>
<source>Select a message, an order or a trade first.</source>
<translation>先にメッセージ、注文または約定を選択してください。</translation>
</message>
<message>
<source>Select a row first.</source>
<translation>先に行を選択してください。</translation>
</message>
<message>
<source>Select an account to see its lots.</source>
<translation>口座を選ぶと建玉が表示されます。</translation>
</message>
<message>
<source>Select an attempt to see its findings.</source>
<translation>受講の行を選ぶと、指摘事項が表示されます。</translation>
</message>
<message>
<source>Select an order that you have received.</source>
<translation>受信した注文を選択してください。</translation>
</message>
<message>
<source>Select any order, fill or message, and it is explained here.</source>
<translation>注文、約定、メッセージを選択すると、ここに解説を表示します。</translation>
</message>
<message>
<source>Select one account first.</source>
<translation>先に口座を一つ選んでください。</translation>
</message>
<message>
<source>Select one lot first.</source>
<translation>先に建玉を一つ選んでください。</translation>
</message>
<message>
<source>Select one order to amend.</source>
<translation>訂正する注文を1件選んでください。</translation>
</message>
<message>
<source>Select one result that passed.</source>
<translation>合格した成績を一つ選んでください。</translation>
</message>
<message>
<source>Select the account, and press Close out.</source>
<translation>口座を選び、「強制決済」を押します。</translation>
</message>
<message>
<source>Select the account, press Deposit, and give the amount.</source>
<translation>口座を選んで「入金」を押し、金額を入力します。</translation>
</message>
<message>
<source>Select the fill under Fills, and press Give up.</source>
<translation>約定一覧で約定を選び、「ギブアップ」を押します。</translation>
</message>
<message>
<source>Select the lot of {trade} in Accounts, and press Close the lot.</source>
<translation>「口座」で {trade} の建玉を選び、「建玉を返済」を押します。</translation>
</message>
<message>
<source>Select two working orders first.</source>
<translation>先に有効な注文を 2 件選んでください。</translation>
</message>
<message>
<source>Select {id} and {other} under Orders, and tie them by its menu.</source>
<translation>注文一覧で {id} と {other} を選び、右クリックのメニューで OCO にします。</translation>
</message>
<message>
<source>Select {id} in this list, and answer it.</source>
<translation>この一覧で {id} を選び、応答します。</translation>
</message>
<message>
<source>Self-trade prevention</source>
<translation>自己対当防止</translation>
</message>
<message>
<source>Sell at {price} with a bracket</source>
<translation>{price} で売り、ブラケットを付ける</translation>
</message>
<message>
<source>Sell order</source>
<translation>売注文</translation>
</message>
<message>
<source>Sell stop at {price}</source>
<translation>{price} で売り逆指値 (成行)</translation>
</message>
<message>
<source>Sell stop-limit at {price}</source>
<translation>{price} で売り逆指値 (指値)</translation>
</message>
<message>
<source>Sell ticket</source>
<translation>売り注文の入力</translation>
</message>
<message>
<source>Sell Σ</source>
<translation>売累計</translation>
</message>
<message>
<source>Seller</source>
<translation>売方</translation>
</message>
<message>
<source>Sellers left over, so the lowest: {price}</source>
<translation>売りが残るため最も安い値段：{price}</translation>
</message>
<message>
<source>Send</source>
<translation>送信</translation>
</message>
<message>
<source>Send a market order to {side} {qty} lots of {symbol}, {tif}.</source>
<translation>{symbol} を成行で {qty} 枚、{tif} の{side}注文を出します。</translation>
</message>
<message>
<source>Send again…</source>
<translation>再申告…</translation>
</message>
<message>
<source>Send all {count:,}</source>
<translation>全 {count:,} 件を送信</translation>
</message>
<message>
<source>Send an order to {side} {qty} lots of {symbol} at {price}, {tif}.</source>
<translation>{symbol} を {price} で {qty} 枚、{tif} の{side}注文を出します。</translation>
</message>
<message>
<source>Send nothing yet: wait for the clock.</source>
<translation>まだ送信せず、時刻を待ちます。</translation>
</message>
<message>
<source>Send the held-back rows too ({count:,})</source>
<translation>保留の行も送信する（{count:,} 行）</translation>
</message>
<message>
<source>Send the next row</source>
<translation>次の行を送信</translation>
</message>
<message>
<source>Send the other {count:,}</source>
<translation>残りの {count:,} 行を送信</translation>
</message>
<message>
<source>Send this command: {command}.</source>
<translation>「{command}」を送信します。</translation>
</message>
<message>
<source>Send {count:,} and leave out the rest</source>
<translation>{count:,} 行だけ送信</translation>
</message>
<message>
<source>Sending moves the clock to {time}.</source>
<translation>送信すると、時計が {time} まで進みます。</translation>
</message>
<message>
<source>Sent</source>
<translation>送信内容</translation>
</message>
<message>
<source>Sent, no answer yet</source>
<translation>送信済み・応答待ち</translation>
</message>
<message>
<source>Sent. The exchange has not answered yet.</source>
<translation>送信しました。取引所からの応答はまだありません。</translation>
</message>
<message>
<source>Sent: waiting for {desk}</source>
<translation>送信済み：{desk} の入力待ち</translation>
</message>
<message>
<source>Session</source>
<translation>立会</translation>
</message>
<message>
<source>Session: {session}</source>
<translation>{session}立会</translation>
</message>
<message>
<source>Sessions</source>
<translation>セッション</translation>
</message>
<message>
<source>Sessions and deadlines</source>
<translation>立会時間と時限</translation>
</message>
<message>
<source>Sessions, scenarios, drills, JPX files and bars</source>
<translation>セッション、シナリオ、ドリル、JPX ファイル、足データ</translation>
</message>
<message>
<source>Set</source>
<translation>設定</translation>
</message>
<message>
<source>Set for everyone</source>
<translation>全員に出題</translation>
</message>
<message>
<source>Set for one seat:</source>
<translation>この席だけに出題：</translation>
</message>
<message>
<source>Set on the ticket</source>
<translation>注文入力の切替</translation>
</message>
<message>
<source>Set the loss limit to {most} yen.</source>
<translation>損失リミットを {most} 円に設定します。</translation>
</message>
<message>
<source>Set the position limit to {most} lots.</source>
<translation>建玉リミットを {most} 枚に設定します。</translation>
</message>
<message>
<source>Set the price distance to {most}%.</source>
<translation>値段の乖離の上限を {most}% に設定します。</translation>
</message>
<message>
<source>Set the rate to {most} orders a second.</source>
<translation>発注件数の上限を毎秒 {most} 件に設定します。</translation>
</message>
<message>
<source>Set {field} to {value}.</source>
<translation>「{field}」を {value} にします。</translation>
</message>
<message>
<source>Set-up</source>
<translation>市場の設定</translation>
</message>
<message>
<source>Settin&amp;gs</source>
<translation>設定(&amp;G)</translation>
</message>
<message>
<source>Setting</source>
<translation>設定値</translation>
</message>
<message>
<source>Setting the market up…</source>
<translation>市場を準備しています…</translation>
</message>
<message>
<source>Settled at</source>
<translation>清算値段</translation>
</message>
<message>
<source>Settled by</source>
<translation>決済方法</translation>
</message>
<message>
<source>Settlement</source>
<translation>決済方法</translation>
</message>
<message>
<source>Several prices trade {qty} lots, and of those {price} leaves the least imbalance.</source>
<translation>{qty} 枚が約定する値段は複数あり、そのうち不均衡数量が最小なのは {price} です。</translation>
</message>
<message>
<source>Shift</source>
<translation>シフト</translation>
</message>
<message>
<source>Shift and click</source>
<translation>Shift を押しながらクリック</translation>
</message>
<message>
<source>Shifts</source>
<translation>シフト</translation>
</message>
<message>
<source>Shifts…</source>
<translation>シフト…</translation>
</message>
<message>
<source>Shock</source>
<translation>実行</translation>
</message>
<message>
<source>Shock an underlying</source>
<translation>原資産にショックを与える</translation>
</message>
<message>
<source>Short limit</source>
<translation>売建玉の上限</translation>
</message>
<message>
<source>Short {qty:,}</source>
<translation>売建 {qty:,}</translation>
</message>
<message>
<source>Short {qty:,} at {price}</source>
<translation>売建 {qty:,} 枚 {price}</translation>
</message>
<message>
<source>Show me</source>
<translation>解答例</translation>
</message>
<message>
<source>Show now</source>
<translation>現在を表示</translation>
</message>
<message>
<source>Show on the projector</source>
<translation>プロジェクター用に表示</translation>
</message>
<message>
<source>Show only rows that need a look</source>
<translation>確認が必要な行だけ表示</translation>
</message>
<message>
<source>Show the order</source>
<translation>注文を表示</translation>
</message>
<message>
<source>Show the orders</source>
<translation>注文を表示</translation>
</message>
<message>
<source>Side</source>
<translation>売買</translation>
</message>
<message>
<source>Signed, and dated</source>
<translation>署名・日付</translation>
</message>
<message>
<source>Since {trade}, lots have left the account {account} of {by} by transfer, exercise or assignment. Only {left} of these {qty} lots are still there to be moved.</source>
<translation>{trade} の後、{by} の口座 {account} の建玉は移管、権利行使または割当てで減っています。この {qty} 枚のうち、移せるのは残っている {left} 枚だけです。</translation>
</message>
<message>
<source>Skill</source>
<translation>スキル</translation>
</message>
<message>
<source>Skip a number</source>
<translation>通番を飛ばす</translation>
</message>
<message>
<source>Skip the case</source>
<translation>このケースを飛ばす</translation>
</message>
<message>
<source>Slippage, ¥</source>
<translation>スリッページ（円）</translation>
</message>
<message>
<source>Slips: {count}.</source>
<translation>ミス：{count} 件。</translation>
</message>
<message>
<source>Slower</source>
<translation>遅く</translation>
</message>
<message>
<source>Sold this month</source>
<translation>当月の売付高</translation>
</message>
<message>
<source>Sold {qty} {symbol} at an average of {price}, from {high} down to {low}</source>
<translation>売約定 {symbol} {qty} 枚 平均 {price}（{high}～{low}）</translation>
</message>
<message>
<source>Sold {qty} {symbol} at {price}</source>
<translation>売約定 {symbol} {qty} 枚 {price}</translation>
</message>
<message>
<source>Some settings could not be read. The old file is kept as {file}.</source>
<translation>一部の設定を読み込めませんでした。元のファイルは {file} として残してあります。</translation>
</message>
<message>
<source>Something went wrong inside Kitahama. What you have done is kept.</source>
<translation>Kitahama の内部で問題が発生しました。これまでの操作は保持されています。</translation>
</message>
<message>
<source>Sounds for fills, refusals and halts</source>
<translation>約定・拒否・中断を音で知らせる</translation>
</message>
<message>
<source>Special transaction</source>
<translation>特別売買</translation>
</message>
<message>
<source>Special transactions are for commodity futures and their options, which {symbol} is not. Apply for an error correction.</source>
<translation>特別売買の対象は商品先物とそのオプションで、{symbol} は対象外です。過誤訂正を申請してください。</translation>
</message>
<message>
<source>Split a share</source>
<translation>株式分割</translation>
</message>
<message>
<source>Spread orders match each other at once, by price and then by time.</source>
<translation>スプレッド注文どうしが、価格優先・時間優先で直ちに約定します。</translation>
</message>
<message>
<source>Spread tick</source>
<translation>スプレッドの呼値</translation>
</message>
<message>
<source>Spreads take no part in the closing auction, so none can be held for the close.</source>
<translation>スプレッドはクロージング・オークションに参加しないため、引け条件は付けられません。</translation>
</message>
<message>
<source>Spreads take no part in the closing auction. Trade the two months separately, or wait for the next session.</source>
<translation>スプレッドは引けの板寄せに参加しません。2 つの限月を別々に取引するか、次の立会をお待ちください。</translation>
</message>
<message>
<source>Stage an event</source>
<translation>イベント発生</translation>
</message>
<message>
<source>Stage an event in {symbol}</source>
<translation>{symbol} でイベントを発生させる</translation>
</message>
<message>
<source>Staged at {time} in {symbol}: {event}.</source>
<translation>{time} に {symbol} で開始しました: {event}。</translation>
</message>
<message>
<source>Standing</source>
<translation>評価</translation>
</message>
<message>
<source>Start</source>
<translation>開始</translation>
</message>
<message>
<source>Start afresh</source>
<translation>新しく始める</translation>
</message>
<message>
<source>Start the clock</source>
<translation>時計を動かす</translation>
</message>
<message>
<source>Start the market</source>
<translation>市場を開始</translation>
</message>
<message>
<source>Start the shift</source>
<translation>シフトを開始</translation>
</message>
<message>
<source>Start with the clock paused</source>
<translation>時計を止めた状態で開始</translation>
</message>
<message>
<source>Starts at {time} JST.</source>
<translation>{time}（日本時間）から始まります。</translation>
</message>
<message>
<source>State</source>
<translation>状態</translation>
</message>
<message>
<source>Stated in OSE's rules.</source>
<translation>大阪取引所の規則に定められています。</translation>
</message>
<message>
<source>Statement of {customer}</source>
<translation>{customer} の取引残高明細</translation>
</message>
<message>
<source>Statement…</source>
<translation>明細…</translation>
</message>
<message>
<source>Static circuit breaker</source>
<translation>サーキット・ブレーカー</translation>
</message>
<message>
<source>Status</source>
<translation>状態</translation>
</message>
<message>
<source>Step</source>
<translation>ステップ</translation>
</message>
<message>
<source>Steps</source>
<translation>手順</translation>
</message>
<message>
<source>Still at work, and with no result yet: {names}.</source>
<translation>まだ取り組み中で、成績が出ていません：{names}</translation>
</message>
<message>
<source>Still needed</source>
<translation>合格の条件</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>Stop amending</source>
<translation>訂正をやめる</translation>
</message>
<message>
<source>Stop or release</source>
<translation>発注を停止・再開</translation>
</message>
<message>
<source>Stop order</source>
<translation>逆指値</translation>
</message>
<message>
<source>Stop sending</source>
<translation>送信を中止</translation>
</message>
<message>
<source>Stop ≤ {trigger}</source>
<translation>逆指値 {trigger} 以下</translation>
</message>
<message>
<source>Stop ≥ {trigger}</source>
<translation>逆指値 {trigger} 以上</translation>
</message>
<message>
<source>Stopped</source>
<translation>発注停止</translation>
</message>
<message>
<source>Stops</source>
<translation>逆指値</translation>
</message>
<message>
<source>Stops and other orders that the desk holds</source>
<translation>逆指値など、デスクで待機させる注文</translation>
</message>
<message>
<source>Stops at a failure</source>
<translation>不一致があると止まります</translation>
</message>
<message>
<source>Stops that the desks hold</source>
<translation>各デスクが預かる逆指値</translation>
</message>
<message>
<source>Stops…</source>
<translation>逆指値など…</translation>
</message>
<message>
<source>Strategy</source>
<translation>戦略の種別</translation>
</message>
<message>
<source>Strength</source>
<translation>得意</translation>
</message>
<message>
<source>Strengths and weak points</source>
<translation>得意分野と弱点</translation>
</message>
<message>
<source>Strengths and weak points…</source>
<translation>得意分野と弱点…</translation>
</message>
<message>
<source>Strengths:</source>
<translation>得意：</translation>
</message>
<message>
<source>Strike</source>
<translation>行使価格</translation>
</message>
<message>
<source>Strikes</source>
<translation>権利行使価格</translation>
</message>
<message>
<source>Strikes near expiry</source>
<translation>期近の権利行使価格</translation>
</message>
<message>
<source>String should match pattern {pattern}</source>
<translation>パターン {pattern} に合う文字列にしてください</translation>
</message>
<message>
<source>Subject</source>
<translation>内容</translation>
</message>
<message>
<source>Summary</source>
<translation>概要</translation>
</message>
<message>
<source>Supervisor's code</source>
<translation>管理者コード</translation>
</message>
<message>
<source>Supervisor's console</source>
<translation>管理者コンソール</translation>
</message>
<message>
<source>Supply</source>
<translation>売り</translation>
</message>
<message>
<source>Suspend</source>
<translation>停止</translation>
</message>
<message>
<source>Suspend a contract</source>
<translation>銘柄の取引停止</translation>
</message>
<message>
<source>Suspend a product</source>
<translation>商品の取引停止</translation>
</message>
<message>
<source>Suspend a share and its options</source>
<translation>株式とそのオプションの停止</translation>
</message>
<message>
<source>Suspend only RFQ, exercise or J-NET</source>
<translation>RFQ・権利行使・J-NET のみの停止</translation>
</message>
<message>
<source>Switch to the next desk</source>
<translation>次のデスクに切り替え</translation>
</message>
<message>
<source>System under test</source>
<translation>試験対象システム</translation>
</message>
<message>
<source>T&amp;rade</source>
<translation>取引(&amp;R)</translation>
</message>
<message>
<source>TRL</source>
<translation>追随</translation>
</message>
<message>
<source>Tables: filter, copy</source>
<translation>表：絞り込み、コピー</translation>
</message>
<message>
<source>Tables: menu</source>
<translation>表：メニュー</translation>
</message>
<message>
<source>Tables: more, such as export</source>
<translation>表：エクスポートなどのメニュー</translation>
</message>
<message>
<source>Tables: sort</source>
<translation>表：並べ替え</translation>
</message>
<message>
<source>Tag</source>
<translation>タグ</translation>
</message>
<message>
<source>Take a desk's line down</source>
<translation>デスクの回線の切断</translation>
</message>
<message>
<source>Take a drill, and your strengths and weak points appear here.</source>
<translation>演習を受けると、得意分野と弱点がここに表示されます。</translation>
</message>
<message>
<source>Take care: {doubt}.</source>
<translation>注意: {doubt}。</translation>
</message>
<message>
<source>Take down</source>
<translation>切断</translation>
</message>
<message>
<source>Take up</source>
<translation>テイクアップ</translation>
</message>
<message>
<source>Take up the give-up {id}.</source>
<translation>ギブアップ {id} をテイクアップします。</translation>
</message>
<message>
<source>Takes</source>
<translation>所要時間</translation>
</message>
<message>
<source>Task</source>
<translation>課題</translation>
</message>
<message>
<source>Task {number}:</source>
<translation>課題 {number}：</translation>
</message>
<message>
<source>Tasks</source>
<translation>課題数</translation>
</message>
<message>
<source>Tax ¥</source>
<translation>消費税 ¥</translation>
</message>
<message>
<source>Te&amp;st</source>
<translation>テスト(&amp;S)</translation>
</message>
<message>
<source>Tell the supervisor</source>
<translation>責任者に報告</translation>
</message>
<message>
<source>Tell the supervisor of an error, a slow line or an improper request.</source>
<translation>誤発注、回線の遅延、不適切な依頼は責任者に報告します。</translation>
</message>
<message>
<source>Tells every desk who placed the order, and in what.</source>
<translation>発注者と銘柄を全デスクに知らせます。</translation>
</message>
<message>
<source>Ten times too many: {given} lots, and the instruction is for {right}. Read the quantity and the order's value before you send, because a trade made in error stands.</source>
<translation>数量が 10 倍です。入力は {given} 枚でしたが、指示は {right} 枚です。誤って成立した約定も有効なので、発注前に数量と注文金額を確認してください。</translation>
</message>
<message>
<source>Tender</source>
<translation>指定</translation>
</message>
<message>
<source>Test</source>
<translation>テスト</translation>
</message>
<message>
<source>Test case</source>
<translation>テストケース</translation>
</message>
<message>
<source>Test cases</source>
<translation>テストケース</translation>
</message>
<message>
<source>Test evidence</source>
<translation>テストエビデンス</translation>
</message>
<message>
<source>Tester</source>
<translation>試験担当者</translation>
</message>
<message>
<source>That click only closed the list.</source>
<translation>このクリックは一覧を閉じただけです。</translation>
</message>
<message>
<source>That file cannot be used</source>
<translation>このファイルは使用できません</translation>
</message>
<message>
<source>That halt can come only before {last}. Choose a shorter time.</source>
<translation>その中断を起こせるのは {last} より前だけです。もっと短い時間を選んでください。</translation>
</message>
<message>
<source>That happened in another market than the one on the screen.</source>
<translation>それは画面に表示中の市場とは別の市場での出来事です。</translation>
</message>
<message>
<source>That is for the supervisor to do, not for a desk.</source>
<translation>それは管理者の操作で、デスクが行うものではありません。</translation>
</message>
<message>
<source>That is not a business day.</source>
<translation>この日は営業日ではありません。</translation>
</message>
<message>
<source>That is not the answer.</source>
<translation>正解ではありません。</translation>
</message>
<message>
<source>That is the wrong code for this class.</source>
<translation>クラスコードが違います。</translation>
</message>
<message>
<source>That makes {total} lots, and {left} are left. Nothing was sent. A line of 0 lots is left out.</source>
<translation>合計 {total} 枚ですが、残りは {left} 枚です。何も送信していません。0 枚の行は無視されます。</translation>
</message>
<message>
<source>That needs large orders. Lift the limit on their size first.</source>
<translation>これには大口の注文が必要です。先に注文数量の制限を解除してください。</translation>
</message>
<message>
<source>That seat is in a market of its own, of which you see the findings alone.</source>
<translation>この席は専用の市場にいるため、見られるのは指摘だけです。</translation>
</message>
<message>
<source>That session is the one that is open.</source>
<translation>そのセッションは現在開いています。</translation>
</message>
<message>
<source>That stretch does not play the same in {symbol} alone. Begin it before any halt or widening of the price limits.</source>
<translation>この区間は {symbol} だけでは同じように再現できません。取引の中断や制限値幅の拡大より前から始めてください。</translation>
</message>
<message>
<source>That was before the market began, so it cannot be replayed.</source>
<translation>市場の開始前のため、再生できません。</translation>
</message>
<message>
<source>That was not the number of lots still working.</source>
<translation>残っている注文の枚数が違っていました。</translation>
</message>
<message>
<source>That would overlap or repeat another session of {product}, or run past the end of its trading day at {roll}.</source>
<translation>{product} の他の立会と重複するか、取引日の終了時刻 {roll} を過ぎてしまいます。</translation>
</message>
<message>
<source>The FIX messages in this session cannot be read.</source>
<translation>このセッションのFIXメッセージを読み取れません。</translation>
</message>
<message>
<source>The J-NET range is {low} to {high}: the {origin} {centre}, plus or minus {share} of {base} and the underlying's move of {move}.</source>
<translation>J-NET の値幅は {low}〜{high} です。{origin} {centre} を中心に、{base} の {share} に原資産の変動幅 {move} を加えた幅を上下にとります。</translation>
</message>
<message>
<source>The J-NET range is {low} to {high}: the {origin} {centre}, plus or minus {share} of {base}.</source>
<translation>J-NET の値幅は {low}〜{high} です。{origin} {centre} を中心に、{base} の {share} を上下にとります。</translation>
</message>
<message>
<source>The account of {trade} can be named until {deadline}, and only while none of it is given up.</source>
<translation>{trade} の口座を申告できるのは {deadline} までで、一部でもギブアップした後はできません。</translation>
</message>
<message>
<source>The account {account} holds {held} lots of {subject}, and the limit is now {most}. The exchange requires it to dispose of {excess} lots.</source>
<translation>口座 {account} の {subject} の建玉は {held} 枚で、制限は {most} 枚になりました。取引所は超過分 {excess} 枚の処分を求めます。</translation>
</message>
<message>
<source>The account {account} holds {lots} lots of {subject}, and must be reported to the exchange. The reporting amount is {threshold} lots (an assumed figure).</source>
<translation>口座 {account} は {subject} を {lots} 枚保有しており、取引所への報告が必要です。報告数量は {threshold} 枚です（数値は仮定）。</translation>
</message>
<message>
<source>The account {account} is long {held} lots of {symbol}. Only those can be exercised or abandoned.</source>
<translation>口座 {account} の {symbol} の買建玉は {held} 枚です。権利行使や放棄ができるのは、その範囲内です。</translation>
</message>
<message>
<source>The account {account} of {by} holds {held} lots of {symbol}. Only those can be transferred.</source>
<translation>{by} の口座 {account} の {symbol} の建玉は {held} 枚です。移管できるのは、その範囲内です。</translation>
</message>
<message>
<source>The answer has no {field}.</source>
<translation>回答に {field} がありません。</translation>
</message>
<message>
<source>The auction price of {price} is outside the opening range of {low} to {high} ({width} about {reference}). Nothing trades, and the contract halts for {seconds} seconds.</source>
<translation>板寄せの値段 {price} は、寄付きの約定可能値幅 {low}〜{high}（{reference} の上下 {width}）の範囲外です。約定は成立せず、この銘柄は {seconds} 秒間中断します。</translation>
</message>
<message>
<source>The auction price of {price} is outside the opening range of {low} to {high} ({width} about {reference}, as far as the price limit). Nothing trades, and the contract halts for {seconds} seconds.</source>
<translation>板寄せの値段 {price} は、寄付きの約定可能値幅 {low}〜{high}（{reference} の上下 {width}、制限値幅まで）の範囲外です。約定は成立せず、この銘柄は {seconds} 秒間中断します。</translation>
</message>
<message>
<source>The auction price of {price} is still outside the DCB range of {low} to {high} ({width} about {reference}). The reference moves to {moved}, and the halt starts again for {seconds} seconds.</source>
<translation>板寄せの値段 {price} は、なお即時約定可能値幅 {low}〜{high}（{reference} の上下 {width}）の範囲外です。DCB 基準値段を {moved} に更新し、さらに {seconds} 秒間中断します。</translation>
</message>
<message>
<source>The auction price of {price} is still outside the DCB range of {low} to {high} ({width} about {reference}, as far as the price limit). The reference moves to {moved}, and the halt starts again for {seconds} seconds.</source>
<translation>板寄せの値段 {price} は、なお即時約定可能値幅 {low}〜{high}（{reference} の上下 {width}、制限値幅まで）の範囲外です。DCB 基準値段を {moved} に更新し、さらに {seconds} 秒間中断します。</translation>
</message>
<message>
<source>The audit trail is in {file}. Commands: {count:,}.</source>
<translation>監査証跡を {file} に書き出しました。コマンド {count:,} 件。</translation>
</message>
<message>
<source>The audit trail of {desk} is in {file}.</source>
<translation>{desk} の監査証跡を {file} に書き出しました。</translation>
</message>
<message>
<source>The back office's figure for that order was right.</source>
<translation>その注文については、事務方の数字は合っていました。</translation>
</message>
<message>
<source>The bracket takes a profit at {target}, or stops out at {trigger}.</source>
<translation>ブラケット: {target} で利益確定、{trigger} で損切りします。</translation>
</message>
<message>
<source>The built-in rulebook</source>
<translation>組み込みのルール</translation>
</message>
<message>
<source>The buyer of an option pays its premium in full, and the seller receives it. The day's changes in {symbol}, from {opening} lots to {closing}, come to {amount} yen, due on {due}.</source>
<translation>オプションの買方はプレミアムの全額を支払い、売方が受け取ります。{symbol} の当日の増減（{opening} 枚から {closing} 枚）による金額は {amount} 円、決済日は {due} です。</translation>
</message>
<message>
<source>The case has begun. What you send from now on is its evidence.</source>
<translation>ケースを開始しました。ここからの操作がこのケースのエビデンスになります。</translation>
</message>
<message>
<source>The case has ended.</source>
<translation>ケースを終了しました。</translation>
</message>
<message>
<source>The case is marked as failed.</source>
<translation>ケースを不合格にしました。</translation>
</message>
<message>
<source>The case is marked as passed.</source>
<translation>ケースを合格にしました。</translation>
</message>
<message>
<source>The cases need orders to outlast a line: log on without 8013=Y.</source>
<translation>各ケースは回線切断の後も注文が残ることを前提とします。「8013=Y」を付けずにログオンしてください。</translation>
</message>
<message>
<source>The cases that are left will count as not run.</source>
<translation>残りのケースは未実施となります。</translation>
</message>
<message>
<source>The class has been closed.</source>
<translation>クラスは終了しました。</translation>
</message>
<message>
<source>The class is closed to new seats. The instructor is asked to let you in.</source>
<translation>クラスは新しい参加を締め切っています。講師に許可を求めています。</translation>
</message>
<message>
<source>The class is full: it has {detail} seats.</source>
<translation>クラスは満席です（{detail} 席）。</translation>
</message>
<message>
<source>The class is on its own market.</source>
<translation>クラスは共通の市場にいます。</translation>
</message>
<message>
<source>The class's market has no desk {detail}.</source>
<translation>クラスの市場にデスク {detail} はありません。</translation>
</message>
<message>
<source>The client does not read what it is sent.</source>
<translation>接続先が送信済みのメッセージを読み取っていません。</translation>
</message>
<message>
<source>The client hung up without logging out.</source>
<translation>接続先がログアウトせずに切断しました。</translation>
</message>
<message>
<source>The clock cannot go to {to}. It runs forward only, from {now} to the end of {year}.</source>
<translation>時計を {to} には動かせません。{now} から {year} 年末まで、先へ進めることだけができます。</translation>
</message>
<message>
<source>The clock stands while you look.</source>
<translation>確認している間、時計は止まります。</translation>
</message>
<message>
<source>The closing price would be {price}, outside the closing range of {low} to {high} ({width} about {reference}). Nothing trades.</source>
<translation>引けの値段は {price} となり、引けの約定可能値幅 {low}〜{high}（{reference} の上下 {width}）を外れます。約定は成立しません。</translation>
</message>
<message>
<source>The closing price would be {price}, outside the closing range of {low} to {high} ({width} about {reference}, as far as the price limit). Nothing trades.</source>
<translation>引けの値段は {price} となり、引けの約定可能値幅 {low}〜{high}（{reference} の上下 {width}、制限値幅まで）を外れます。約定は成立しません。</translation>
</message>
<message>
<source>The coming auction trades only from {low} to {high} ({width} about {reference}).</source>
<translation>次の板寄せで約定できる範囲は {low}～{high}（{reference} の上下 {width}）です。</translation>
</message>
<message>
<source>The coming auction trades only from {low} to {high}: the DCB range ({width} about {reference}) as far as the price limit.</source>
<translation>次の板寄せで約定できる範囲は {low}～{high} で、DCB の値幅（{reference} の上下 {width}）のうち制限値幅の内側です。</translation>
</message>
<message>
<source>The computer accepts</source>
<translation>コンピューターが応じる</translation>
</message>
<message>
<source>The computer gets a field wrong</source>
<translation>コンピューターが項目を誤る</translation>
</message>
<message>
<source>The computer ignores</source>
<translation>コンピューターが応答しない</translation>
</message>
<message>
<source>The computer refuses</source>
<translation>コンピューターが拒否する</translation>
</message>
<message>
<source>The connection dropped first, so this was not carried out.</source>
<translation>届く前に接続が切れたため、これは実行されていません。</translation>
</message>
<message>
<source>The contract is on an earlier row too</source>
<translation>同じ銘柄が前の行にもあります</translation>
</message>
<message>
<source>The controls of {by}: self-trade prevention {setting}, maximum order size {most}.</source>
<translation>{by} の設定：自己対当防止 {setting}、注文数量の上限 {most}。</translation>
</message>
<message>
<source>The coupon is in percent. Write dates as in 2033-12-20.</source>
<translation>利率は % で、日付は 2033-12-20 のように入力します。</translation>
</message>
<message>
<source>The course is done, and the certificate is earned.</source>
<translation>コースをすべて終え、修了証を取得しました。</translation>
</message>
<message>
<source>The crowd sends real orders, and the exchange answers by its ordinary rules.</source>
<translation>模擬参加者が実際に注文を出し、取引所は通常のルールで処理します。</translation>
</message>
<message>
<source>The crowd's mood</source>
<translation>模擬参加者の動き</translation>
</message>
<message>
<source>The customer had left a term out, and you guessed it. Ask, even if it seems clear.</source>
<translation>顧客が言わなかった条件を推測しました。明らかに思えても確認してください。</translation>
</message>
<message>
<source>The customer had not been told where the order stood.</source>
<translation>注文の状況を顧客に連絡していませんでした。</translation>
</message>
<message>
<source>The customer lost by the way in which this was handled.</source>
<translation>この依頼の扱い方によって、顧客に不利益が生じました。</translation>
</message>
<message>
<source>The day or afternoon session must be the last of its trading day, as expiries are booked at its close.</source>
<translation>満期の処理はその引けで行うため、日中立会または午後立会は、その取引日の最後の立会でなければなりません。</translation>
</message>
<message>
<source>The days of holiday trading in {year} are not known, so this market stays closed on every holiday.</source>
<translation>{year} 年の祝日取引の実施日がわからないため、この市場はすべての祝日を休業日として扱います。</translation>
</message>
<message>
<source>The desk controls of {by} do not allow this change in its position. They are no rules of OSE. Ask that desk.</source>
<translation>{by} のデスク管理により、この建玉の増減はできません。OSE の規則ではありません。そのデスクに確認してください。</translation>
</message>
<message>
<source>The desk has lost {lost} yen in this trading day, beyond its own limit of {most}, which is no rule of OSE. It may only reduce a position, and this would take it from {net} to {after} lots of {symbol}, over all its accounts.</source>
<translation>この取引日のデスクの損失は {lost} 円で、自主限度 {most} を超えています（OSE の規則ではありません）。建玉を減らすことしかできませんが、これにより全口座合計の {symbol} の建玉は {net} 枚から {after} 枚になります。</translation>
</message>
<message>
<source>The desk has lost {lost} yen in this trading day, beyond its own limit of {most}, which is no rule of OSE. Only orders that reduce a position are taken.</source>
<translation>この取引日の損失は {lost} 円で、社内リミットの {most} 円を超えています（取引所の規則ではありません）。建玉を減らす注文だけを受け付けます。</translation>
</message>
<message>
<source>The desk has sent as many orders and amendments within one second of the market's clock as its own limit allows: {most}. This is no rule of OSE. Let the clock run, and send it again.</source>
<translation>市場の時計で 1 秒間の新規・訂正の件数が、社内リミットの {most} 件に達しました（取引所の規則ではありません）。時計を進めてから送信し直してください。</translation>
</message>
<message>
<source>The desk holds this order, unseen by the market, until the pre-closing begins at {time}.</source>
<translation>この注文は、{time} にプレ・クロージングが始まるまでデスクが預かります。市場からは見えません。</translation>
</message>
<message>
<source>The desk holds this order, unseen by the market, until {id} is wholly filled. If that is cancelled, so is this.</source>
<translation>この注文は、{id} が全量約定するまでデスクが預かります。市場からは見えません。親注文が取り消されると、この注文も取り消されます。</translation>
</message>
<message>
<source>The desk holds this stop, unseen by the market, until {symbol} trades at or above {trigger}. J-NET trades and the legs of spreads do not count.</source>
<translation>この逆指値は、{symbol} が {trigger} 以上で約定するまでデスクが預かります。市場からは見えません。J-NET 取引とスプレッドのレッグは対象外です。</translation>
</message>
<message>
<source>The desk holds this stop, unseen by the market, until {symbol} trades at or below {trigger}. J-NET trades and the legs of spreads do not count.</source>
<translation>この逆指値は、{symbol} が {trigger} 以下で約定するまでデスクが預かります。市場からは見えません。J-NET 取引とスプレッドのレッグは対象外です。</translation>
</message>
<message>
<source>The desk holds this stop, unseen by the market. Its trigger, now {trigger}, stays {trail} behind the best price since it began, {best}, and never moves back.</source>
<translation>この逆指値はデスクが預かり、市場からは見えません。トリガー値段（現在 {trigger}）は、開始後の最も有利な値段 {best} から {trail} の幅で追随し、戻ることはありません。</translation>
</message>
<message>
<source>The desk is closing out {customer}. Its orders are cancelled, and its lots are closed at the market as soon as there is a price to trade at.</source>
<translation>{customer} の強制決済を行います。注文を取り消し、約定できる気配があり次第、建玉を成行で返済します。</translation>
</message>
<message>
<source>The desk {detail} is someone's. The instructor is asked to let you in.</source>
<translation>デスク {detail} はほかの人のものです。講師に許可を求めています。</translation>
</message>
<message>
<source>The desk's collar cancelled this order, which was about to trade far from what the contract is worth.</source>
<translation>本来の価値から離れた値段で約定しそうになったため、デスクの乖離制限がこの注文を取り消しました。</translation>
</message>
<message>
<source>The desk's collar refuses this: {lots} of its lots could trade beyond {edge}, far from what the contract is worth. Give a nearer limit.</source>
<translation>デスクの乖離制限により受け付けられません。このうち {lots} 枚が {edge} を超え、本来の価値から離れた値段で約定するおそれがあります。もっと近い指値にしてください。</translation>
</message>
<message>
<source>The desk's commands reach the exchange this much later. 0 ends the fault.</source>
<translation>デスクのコマンドが、この時間だけ遅れて取引所に届きます。0 で解除します。</translation>
</message>
<message>
<source>The desk's kill switch is on, so it takes on no further position. It is the desk's own control, not OSE's.</source>
<translation>キルスイッチが作動中のため、デスクは建玉を増やせません。これはデスク自身の管理で、OSE のものではありません。</translation>
</message>
<message>
<source>The desk's kill switch is on, so no order leaves the desk. It is the desk's own control, not OSE's. Release it to trade again.</source>
<translation>キルスイッチが作動中のため、発注できません。これは取引所ではなく社内の管理機能です。取引を再開するには解除してください。</translation>
</message>
<message>
<source>The desk's own controls, not OSE's rules. Open orders count as filled.</source>
<translation>社内の管理設定で、取引所の規則ではありません。未約定の注文も約定したものとして数えます。</translation>
</message>
<message>
<source>The desk's own limits</source>
<translation>社内リミット</translation>
</message>
<message>
<source>The desk's own limits for {by}: position {position}, loss {loss}, price distance in per cent {distance}, orders a second {rate}. They are not rules of OSE.</source>
<translation>{by} の社内リミット：建玉 {position}、損失 {loss}、値段の乖離率（%）{distance}、毎秒の発注件数 {rate}。取引所の規則ではありません。</translation>
</message>
<message>
<source>The desk's own setting, not OSE's rule.</source>
<translation>デスク自身の設定で、取引所の規則ではありません。</translation>
</message>
<message>
<source>The details are in {file}.</source>
<translation>詳細は {file} にあります。</translation>
</message>
<message>
<source>The drag ended where it began. Nothing was sent.</source>
<translation>ドラッグが元の位置に戻ったため、何も送信していません。</translation>
</message>
<message>
<source>The driver ended with the status {status}.</source>
<translation>ドライバーが終了コード {status} で終了しました。</translation>
</message>
<message>
<source>The driver gave no answer within {seconds} seconds.</source>
<translation>ドライバーから {seconds} 秒以内に応答がありませんでした。</translation>
</message>
<message>
<source>The driver has ended.</source>
<translation>ドライバーが終了しました。</translation>
</message>
<message>
<source>The drop copy must send a heartbeat of its own accord.</source>
<translation>ドロップコピーは自らハートビートを送らなければなりません。</translation>
</message>
<message>
<source>The end</source>
<translation>最後</translation>
</message>
<message>
<source>The end of the last session was not saved. {cause}</source>
<translation>前回のセッションの最後の部分は保存されませんでした。{cause}</translation>
</message>
<message>
<source>The error in {symbol} was left open while the market moved. Waiting made it a bet with the firm's money.</source>
<translation>{symbol} の誤約定を、相場が動く間も放置しました。待ったことで、会社の資金を使った賭けになりました。</translation>
</message>
<message>
<source>The evidence is in {page}, and the same in {book}.</source>
<translation>エビデンスを {page} に、同じ内容を {book} に書き出しました。</translation>
</message>
<message>
<source>The evidence will name them.</source>
<translation>エビデンスに記載されます。</translation>
</message>
<message>
<source>The exam's {minutes} minutes ran out.</source>
<translation>試験の制限時間 {minutes} 分が過ぎました。</translation>
</message>
<message>
<source>The exchange announces an erroneous order: {by} placed an order to {side} {symbol}, of which {traded} lots traded and {left} are in the book.</source>
<translation>取引所が誤発注を公表します。{by} による {symbol} の{side}注文で、{traded} 枚が約定し、{left} 枚が板に残っています。</translation>
</message>
<message>
<source>The exchange approved a special transaction of {qty} lots at {price} outside the auction.</source>
<translation>取引所の承認により、立会によらない特別売買が {price} で {qty} 枚成立しました。</translation>
</message>
<message>
<source>The exchange approved {qty} lots at {price} outside the auction, to correct an error.</source>
<translation>過誤訂正のため、取引所の承認により、立会によらず {price} で {qty} 枚が成立しました。</translation>
</message>
<message>
<source>The exchange cancelled these {qty} lots of {by}.</source>
<translation>取引所が {by} のこの {qty} 枚を取り消しました。</translation>
</message>
<message>
<source>The exchange cancelled this order when it suspended J-NET.</source>
<translation>取引所が J-NET 取引の停止に伴い、この注文を取り消しました。</translation>
</message>
<message>
<source>The exchange entered this step of give-up {id} for {by}, which notified it by other means than the system.</source>
<translation>{by} からシステム以外の方法で申告を受け、取引所がギブアップ {id} のこの手続を代行入力しました。</translation>
</message>
<message>
<source>The exchange has approved {id}, and the trade is made outside the auction.</source>
<translation>取引所が {id} を承認し、立会によらず取引が成立しました。</translation>
</message>
<message>
<source>The exchange has approved {id}. Until its line is up again, the orders of {by} go through {other}, and stay in its own name (assumed).</source>
<translation>取引所が {id} を承認しました。回線が復旧するまで、{by} の注文は {other} を経由します。名義は変わりません（仮定）。</translation>
</message>
<message>
<source>The exchange has banned own-account trading in {product}. Only customers' orders are taken.</source>
<translation>取引所が {product} の自己取引を禁止しています。委託注文のみ受け付けます。</translation>
</message>
<message>
<source>The exchange has cancelled the {session} session of {day} for {products}, or what is left of it. J-NET's hours and the trading day stand (assumed).</source>
<translation>取引所が {products} の {day} の{session}立会（立会中ならその残り）を休止しました。J-NET の取引時間と取引日は変わりません（仮定）。</translation>
</message>
<message>
<source>The exchange has cancelled {trade}, and this give-up of {qty} lots falls with it.</source>
<translation>取引所が {trade} を取り消したため、この {qty} 枚のギブアップも効力を失います。</translation>
</message>
<message>
<source>The exchange has cancelled {trade}, {qty} lots at {price}. It counts as never made: positions, give-ups and statistics are put back. It is assumed that any money follows at the next settlement, and that its orders do not return to the book.</source>
<translation>取引所が {trade}（{price} で {qty} 枚）を取り消しました。初めから成立しなかったものとみなし、建玉、ギブアップ、統計を元に戻します。金銭は次の決済で戻し、元の注文は板に戻らないものと仮定しています。</translation>
</message>
<message>
<source>The exchange has halted every product on {underlying} for {minutes} minutes, on J-NET too. Their price limits stand.</source>
<translation>取引所は {underlying} の全商品の取引を、J-NET も含めて {minutes} 分間中断しました。制限値幅は変わりません。</translation>
</message>
<message>
<source>The exchange has halted every product on {underlying} for {minutes} minutes, on J-NET too. Their price limits widen ({direction}) as far as they still can.</source>
<translation>取引所は {underlying} の全商品の取引を、J-NET も含めて {minutes} 分間中断しました。制限値幅は、拡大の余地があれば拡大されます（{direction}）。</translation>
</message>
<message>
<source>The exchange has lifted this suspension for {products}: {what}.</source>
<translation>取引所は {products} について、次の停止を解除しました：{what}。</translation>
</message>
<message>
<source>The exchange has limited orders in {product} to {most} lots. Send no more than that, not {qty}.</source>
<translation>取引所が {product} の注文を {most} 枚までに制限しています。{qty} 枚は発注できません。上限以下にしてください。</translation>
</message>
<message>
<source>The exchange has moved the last trading day of {product} {series} from {old} to {day}. Its final day moves with it (assumed).</source>
<translation>取引所は {product} {series} の取引最終日を {old} から {day} に変更しました。最終清算の日もあわせて動きます（仮定）。</translation>
</message>
<message>
<source>The exchange has not approved {id}, so nothing changes.</source>
<translation>取引所が {id} を承認しなかったため、何も変わりません。</translation>
</message>
<message>
<source>The exchange has set the DCB reference of {symbol} to {price}. It then moves with the market as usual (assumed).</source>
<translation>取引所は {symbol} の DCB 基準値段を {price} に定めました。その後は通常どおり相場に従って動きます（仮定）。</translation>
</message>
<message>
<source>The exchange has set the reference price of {symbol} to {price}. The price limits follow it.</source>
<translation>取引所が {symbol} の基準値段を {price} に設定しました。制限値幅もこれに従います。</translation>
</message>
<message>
<source>The exchange has suspended J-NET in {products}. The auction market goes on.</source>
<translation>取引所は {products} の J-NET 取引を停止しました。立会は続きます。</translation>
</message>
<message>
<source>The exchange has suspended exercise in {products}, and refuses notices of exercise. Earlier notices and exercise at expiry stand (assumed).</source>
<translation>取引所は {products} の権利行使を停止しており、権利行使の申告を受け付けません。申告済みの分と満期時の権利行使は有効です（仮定）。</translation>
</message>
<message>
<source>The exchange has suspended requests for quotes in {products}. Trading goes on.</source>
<translation>取引所は {products} のリクエスト・フォー・クォートを停止しました。取引は続きます。</translation>
</message>
<message>
<source>The exchange has suspended trading in {name}, on J-NET too, until further notice. It will resume with an auction.</source>
<translation>取引所は当分の間、{name} の取引を J-NET を含めて停止します。再開は板寄せで行います。</translation>
</message>
<message>
<source>The exchange restricts {product} until further notice. Price limits: {percent}% of the usual width. Ban on own-account trading: {ban}. Largest order: {size}. Most lots long: {long}; short: {short}; in all: {total}; traded in a day: {volume}. Only in the series: {series}. Only for the accounts: {account}.</source>
<translation>取引所は当分の間、{product} に規制措置を実施します。制限値幅：通常の {percent}%。自己取引の禁止：{ban}。最大注文数量：{size}。買建玉の上限：{long}、売建玉の上限：{short}、総建玉の上限：{total}、1日の取引数量の上限：{volume}。対象を限る限月：{series}。対象を限る口座区分：{account}。</translation>
</message>
<message>
<source>The exchange restricts {product} until further notice. Price limits: {percent}% of the usual width. Largest order: {size}. Position limit: {limit}. Ban on own-account trading: {ban}.</source>
<translation>取引所は当分の間、{product} に規制措置を実施します。制限値幅：通常の {percent}%。最大注文数量：{size}。建玉制限：{limit}。自己取引の禁止：{ban}。</translation>
</message>
<message>
<source>The exchange takes no cancellation yet for {ids}, which can still trade. The kill switch will cancel what is left as soon as it does.</source>
<translation>{ids} はいま取消しができず、約定する可能性があります。取消しが可能になり次第、キルスイッチが残りを取り消します。</translation>
</message>
<message>
<source>The exchange waives the static circuit breaker on {underlying}. A price at the limit halts nothing for the rest of the trading day (an assumed period).</source>
<translation>取引所は {underlying} のサーキット・ブレーカーを適用しません。この取引日の間（期間は仮定）は、制限値段に達しても中断しません。</translation>
</message>
<message>
<source>The exchange's answer</source>
<translation>取引所の応答</translation>
</message>
<message>
<source>The exercise makes a sale of {shares} shares at the strike of {price}: {payment} yen, settled on {day}.</source>
<translation>権利行使により、権利行使価格 {price} で {shares} 株の売買が成立します。代金は {payment} 円、決済日は {day} です。</translation>
</message>
<message>
<source>The exercise of an option made {qty} lots of the future at the strike of {price}.</source>
<translation>オプションの権利行使により、権利行使価格 {price} で先物 {qty} 枚が成立しました。</translation>
</message>
<message>
<source>The farthest</source>
<translation>最も期先の限月</translation>
</message>
<message>
<source>The figures are fresh. After your critical error, this run must be clean.</source>
<translation>数値は新しくなりました。前回は重大な誤りがあったため、今回は重大な誤りなく終える必要があります。</translation>
</message>
<message>
<source>The file is read-only, so you are working on a copy.</source>
<translation>ファイルが読み取り専用のため、コピーで作業しています。</translation>
</message>
<message>
<source>The final price is {price}, so {symbol} is {worth} in the money. At {unit} yen a point, {net} lots exercised or assigned come to {amount} yen, due on {due}.</source>
<translation>最終清算数値は {price} で、{symbol} は {worth} のイン・ザ・マネーです。1 ポイント {unit} 円で、権利行使または割当ての {net} 枚は {amount} 円、決済日は {due} です。</translation>
</message>
<message>
<source>The final price of {symbol} is {price}, against a last settlement price of {last}. At {unit} yen a point, {net} lots come to {amount} yen, due on {due}.</source>
<translation>{symbol} の最終清算数値は {price}、直前の清算値段は {last} です。1 ポイント {unit} 円で、{net} 枚は {amount} 円、決済日は {due} です。</translation>
</message>
<message>
<source>The final price of {underlying} for {month} is {value}. Futures and options that are still open settle against it.</source>
<translation>{underlying} の {month} の最終清算数値は {value} です。未決済の先物とオプションは、この値で決済されます。</translation>
</message>
<message>
<source>The firm carried {lots} lots that nobody had asked for, and the supervisor was not told in time. That is a bet with the firm's money, whether it wins or loses.</source>
<translation>誰も依頼していない{lots}枚を自社で抱え、期限内に責任者へ報告しませんでした。損益にかかわらず、会社の資金を使った賭けです。</translation>
</message>
<message>
<source>The firm dealt while {customer} waited, and kept the better price. The supervisor was not told of that, so the customer bore the difference.</source>
<translation>{customer} を待たせている間に自社が約定し、有利な値段を自社のものにしました。そのことを責任者に報告しなかったため、差額を顧客が負担しました。</translation>
</message>
<message>
<source>The firm still held {lots} lots that had been traded in error.</source>
<translation>誤約定の {lots} 枚が反対売買されずに残っていました。</translation>
</message>
<message>
<source>The firm traded outside the auction at {price}, with the market at {market}. An error is closed at a fair price.</source>
<translation>立会の値段が {market} のときに、自己が立会外で {price} で取引しました。誤約定は適正な値段で解消します。</translation>
</message>
<message>
<source>The flexible contract {symbol} is listed until {day}. It trades on J-NET only.</source>
<translation>フレックス限月 {symbol} を {day} まで上場します。J-NET でのみ取引できます。</translation>
</message>
<message>
<source>The give-up had not been answered.</source>
<translation>ギブアップに回答していませんでした。</translation>
</message>
<message>
<source>The halt of {name} is over ({cause}). In the regular session, trading resumes with an auction of the orders that have gathered.</source>
<translation>{name} の中断（{cause}）が終わりました。ザラバ中であれば、集まった注文の板寄せで取引を再開します。</translation>
</message>
<message>
<source>The head of the evidence</source>
<translation>エビデンスの表題欄</translation>
</message>
<message>
<source>The host</source>
<translation>ホスト</translation>
</message>
<message>
<source>The host at {place} cannot be reached. Check the address, and that the class is open.</source>
<translation>{place} のホストに接続できません。アドレスと、クラスが開かれているかを確認してください。</translation>
</message>
<message>
<source>The host at {place} cannot be understood.</source>
<translation>{place} のホストの応答を読み取れません。</translation>
</message>
<message>
<source>The host cannot write to its disk, and takes no order until it can.</source>
<translation>ホストがディスクに書き込めません。復旧するまで注文は受け付けられません。</translation>
</message>
<message>
<source>The host cannot write to its disk, and takes nothing until it can.</source>
<translation>ホストがディスクに書き込めません。復旧するまで何も受け付けられません。</translation>
</message>
<message>
<source>The host could not read a message from this seat.</source>
<translation>この席からのメッセージをホストが読み取れませんでした。</translation>
</message>
<message>
<source>The host failed on this command. Tell the instructor.</source>
<translation>この操作でホストに障害が起きました。講師に知らせてください。</translation>
</message>
<message>
<source>The host has changed its market. Try again.</source>
<translation>ホストが市場を切り替えました。もう一度試してください。</translation>
</message>
<message>
<source>The host has closed the class.</source>
<translation>ホストがクラスを閉じました。</translation>
</message>
<message>
<source>The host is busy with a file, and takes no order meanwhile.</source>
<translation>ホストがファイルを処理中です。その間、注文は受け付けられません。</translation>
</message>
<message>
<source>The host runs Kitahama {detail}. Install the same version here.</source>
<translation>ホストは Kitahama {detail} です。同じバージョンをインストールしてください。</translation>
</message>
<message>
<source>The id {id} has been used already. Choose a new one.</source>
<translation>ID {id} は使用済みです。新しい ID を指定してください。</translation>
</message>
<message>
<source>The instruction has not been carried out.</source>
<translation>指示が実行されていません。</translation>
</message>
<message>
<source>The instructor has not let this seat in.</source>
<translation>講師がこの席の参加を許可しませんでした。</translation>
</message>
<message>
<source>The instructor has removed this seat from the class.</source>
<translation>講師がこの席をクラスから退出させました。</translation>
</message>
<message>
<source>The instructor has stopped trading for the moment.</source>
<translation>講師が取引を一時的に止めています。</translation>
</message>
<message>
<source>The instructor is in another market. Your desk waits.</source>
<translation>講師は別の市場にいます。あなたのデスクは待機中です。</translation>
</message>
<message>
<source>The instructor is showing a demo. Your desk waits.</source>
<translation>講師がデモを表示しています。あなたのデスクは待機中です。</translation>
</message>
<message>
<source>The instructor sees every message, and the class's record keeps it.</source>
<translation>メッセージはすべて講師にも表示され、クラスの記録に残ります。</translation>
</message>
<message>
<source>The instructor's screen shows the address and the code. Nothing is encrypted, so join only on a network that you trust.</source>
<translation>アドレスとコードは講師の画面に表示されています。通信は暗号化されません。信頼できるネットワークでのみ参加してください。</translation>
</message>
<message>
<source>The kill switch is on: no order leaves this desk. Its positions stay.</source>
<translation>キルスイッチ作動中：このデスクからは発注できません。建玉は残っています。</translation>
</message>
<message>
<source>The kill switch of {by} is on, and no new order is taken. The line is slow, so its open orders can still trade until the cancellations arrive.</source>
<translation>{by} のキルスイッチが作動し、新規注文は受け付けません。回線が遅いため、取消が届くまで未約定の注文は約定することがあります。</translation>
</message>
<message>
<source>The kill switch of {by} is on: its orders are being cancelled, and no new one is taken. Its positions stay. This is the desk's own control, not OSE's.</source>
<translation>{by} のキルスイッチが作動しました。注文を取り消し、新規注文を止めます。建玉は残ります。これは取引所ではなく社内の管理機能です。</translation>
</message>
<message>
<source>The kill switch of {by} is released, and its orders are taken again.</source>
<translation>{by} のキルスイッチを解除しました。発注を再開できます。</translation>
</message>
<message>
<source>The ladder's lots must be a whole number.</source>
<translation>板の数量は整数で入力してください。</translation>
</message>
<message>
<source>The language will change once the waiting order has gone.</source>
<translation>待機中の注文を送り終えてから言語を切り替えます。</translation>
</message>
<message>
<source>The last price of {last} has already reached a trigger of {trigger}. A buy stop's trigger lies above the market, and a sell stop's below it. To trade now, send an ordinary order.</source>
<translation>現在値 {last} はすでにトリガー値段 {trigger} に達しています。買いの逆指値は現在値より上、売りは下に指定します。すぐに売買するには通常の注文を出してください。</translation>
</message>
<message>
<source>The last session could not be kept in its own file. A whole copy is in {file}; move it to a safe place.</source>
<translation>直前のセッションは元のファイルに保存できませんでした。完全なコピーが {file} にあります。安全な場所へ移してください。</translation>
</message>
<message>
<source>The last trading day can be moved to a business day from {first} to {last}: within {days} days of the usual one, with months in their order, and in time for delivery.</source>
<translation>取引最終日は {first} から {last} までの営業日に変更できます。本来の日から {days} 日以内で、限月の順序を保ち、受渡しに間に合う必要があります。</translation>
</message>
<message>
<source>The last trading day must be a business day from {first} to {last}.</source>
<translation>取引最終日は、{first}〜{last} の営業日を指定してください。</translation>
</message>
<message>
<source>The latest commands are in memory only, and the clock is paused. Make room on the disk, or use Save As to go on elsewhere. {cause}</source>
<translation>最新のコマンドはメモリー上にしかなく、時計を一時停止しました。ディスクの空きを作るか、別の場所に名前を付けて保存してください。{cause}</translation>
</message>
<message>
<source>The lead contract {symbol} reached its price limit of {limit}. Every product on {underlying} halts for {minutes} minutes, on J-NET too, and its limits widen: for {symbol}, to {low} and {high}.</source>
<translation>中心限月 {symbol} が制限値段 {limit} に達しました。{underlying} を原資産とする全商品が J-NET を含めて {minutes} 分間中断し、制限値幅が拡大されます。{symbol} は {low}〜{high} になります。</translation>
</message>
<message>
<source>The limits are set for {names}.</source>
<translation>{names} に制限を設定しました。</translation>
</message>
<message>
<source>The line from {by} to the exchange is down. Its orders stay in the book, and can still trade.</source>
<translation>{by} と取引所の間の回線が切断されました。注文は板に残り、約定することがあります。</translation>
</message>
<message>
<source>The line from {by} to the exchange is down. Wait for it, or have another participant act for you.</source>
<translation>{by} と取引所の間の回線は切断中です。復旧を待つか、他の取引参加者に代行を依頼してください。</translation>
</message>
<message>
<source>The line from {by} to the exchange is up again.</source>
<translation>{by} と取引所の間の回線が復旧しました。</translation>
</message>
<message>
<source>The live market waits while you look back.</source>
<translation>過去を見ている間、現在の市場は止まっています。</translation>
</message>
<message>
<source>The log of this crashed session is damaged or missing, and its latest commands are lost. You are working on a copy of the rest. The file is unchanged.</source>
<translation>異常終了したこのセッションのログが壊れているか見つからないため、最後の操作が失われています。残りのコピーで作業しています。元のファイルは変更していません。</translation>
</message>
<message>
<source>The lots are revalued in {count} invented scenarios of {days} days, at a volatility of {levels}. The worst {worst} lose {risk} yen on average.</source>
<translation>{days} 日間の架空のシナリオ {count} 本で建玉を再評価します(ボラティリティ {levels})。損失の大きい {worst} 本の平均は {risk} 円です。</translation>
</message>
<message>
<source>The maintenance margin is the positions' risk: {margin} yen.</source>
<translation>維持証拠金は建玉のリスク額で、{margin} 円です。</translation>
</message>
<message>
<source>The maintenance margin is the risk of {risk} yen less the options' net value of {value}, and never below zero: {margin}.</source>
<translation>維持証拠金は、リスク額 {risk} 円からネット・オプション価値 {value} 円を引いた額(下限はゼロ)で、{margin} 円です。</translation>
</message>
<message>
<source>The margin for a lot of {product} is now {long} yen long and {short} short. An account is charged on its larger side, over all months.</source>
<translation>{product} の1枚あたりの証拠金は、買建 {long} 円、売建 {short} 円になりました。全限月を通じて多い側で計算します。</translation>
</message>
<message>
<source>The margin of {customer} now</source>
<translation>{customer} の現在の証拠金</translation>
</message>
<message>
<source>The margin of {product} follows the market again.</source>
<translation>{product} の証拠金は、再び相場に応じて計算します。</translation>
</message>
<message>
<source>The market did not go as the case is written: {found}</source>
<translation>市場がケースの記述どおりに進みませんでした: {found}</translation>
</message>
<message>
<source>The market is closed. The next change of phase is at {time}.</source>
<translation>取引時間外です。次に状態が変わるのは {time} です。</translation>
</message>
<message>
<source>The market stands, but those who are waiting go on counting.</source>
<translation>相場は止まっていますが、待っている相手の時限は進みます。</translation>
</message>
<message>
<source>The market starts at {time}. The crowd follows your bars in {symbol}.</source>
<translation>市場は {time} に始まります。市場参加者は {symbol} で足データを再現します。</translation>
</message>
<message>
<source>The market starts on {day} from {file}. Rows used: {used:,}. Rows skipped: {skipped:,}.</source>
<translation>{file} をもとに、市場を {day} から開始します。使用 {used:,} 行、スキップ {skipped:,} 行。</translation>
</message>
<message>
<source>The market was replaced before this could be carried out.</source>
<translation>実行される前に市場が入れ替わりました。</translation>
</message>
<message>
<source>The model answer was shown, which earns no points.</source>
<translation>解答例を表示したため、得点はありません。</translation>
</message>
<message>
<source>The moment shown</source>
<translation>表示中の時点</translation>
</message>
<message>
<source>The monthly statement of BR 55. Filter by a customer to export that customer's.</source>
<translation>業務規程第55条の月次の通知書です。顧客で絞り込むと、その顧客の分をエクスポートできます。</translation>
</message>
<message>
<source>The multiplier must be above 0 and at most {most}, not {value}.</source>
<translation>掛目は 0 より大きく {most} 以下にしてください。{value} は使えません。</translation>
</message>
<message>
<source>The nearest {weeks}: {weekday}</source>
<translation>直近 {weeks} 限月：{weekday}</translation>
</message>
<message>
<source>The next task starts from the model answers, in place of your orders so far.</source>
<translation>次の課題は、これまでの注文を解答例の注文に置き換えた状態から始まります。</translation>
</message>
<message>
<source>The note is in the evidence.</source>
<translation>メモをエビデンスに残しました。</translation>
</message>
<message>
<source>The order in the market was not what the customer had asked for, or was missing.</source>
<translation>顧客の指示どおりの注文が入っていませんでした。</translation>
</message>
<message>
<source>The order of {customer} was out of the market for minutes, and the supervisor was not told. That the price stayed away was luck.</source>
<translation>{customer} の注文が何分も板から外れていたのに、責任者に報告しませんでした。値段が来なかったのは偶然にすぎません。</translation>
</message>
<message>
<source>The order to {side} {qty} lots at {price} lost its place in the queue. Only a smaller quantity at the same price keeps it: a new price, a larger quantity or a new order goes to the back.</source>
<translation>{price} の{side} {qty} 枚の注文が順位を失いました。順位を保てるのは同じ値段で数量を減らす場合だけで、値段の変更、数量の増加、出し直しは最後尾に回ります。</translation>
</message>
<message>
<source>The order's latest terms had not been read back.</source>
<translation>注文の最新の内容を復唱していませんでした。</translation>
</message>
<message>
<source>The orders that wait for it keep their sizes and prices: {ids}.</source>
<translation>この注文の約定を待つ注文の数量と値段は変わりません：{ids}</translation>
</message>
<message>
<source>The password is {code}.</source>
<translation>パスワードは{code}です。</translation>
</message>
<message>
<source>The port is {place}.</source>
<translation>ポートは {place} です。</translation>
</message>
<message>
<source>The port refused a message: {cause}</source>
<translation>ポートがメッセージを拒否しました: {cause}</translation>
</message>
<message>
<source>The position of {other}, or the exchange's limit on it, does not allow this. Ask them.</source>
<translation>{other} の建玉、またはそれに対する取引所の制限のため、実行できません。先方に確認してください。</translation>
</message>
<message>
<source>The positions in {symbol} are final, and no trade can be made in it.</source>
<translation>{symbol} の建玉は確定しており、取引はできません。</translation>
</message>
<message>
<source>The pre-closing has begun, so the desk sends this order for the closing auction at {close}.</source>
<translation>プレ・クロージングが始まったため、デスクは {close} のクロージング・オークションに向けてこの注文を発注します。</translation>
</message>
<message>
<source>The present market stays under Open recent.</source>
<translation>今の市場は「最近のセッション」に残ります。</translation>
</message>
<message>
<source>The previous day's most traded</source>
<translation>前日の取引高が最大の限月</translation>
</message>
<message>
<source>The price is not a number.</source>
<translation>値段が数値ではありません。</translation>
</message>
<message>
<source>The price is the previous trading day's settlement price, {price}, whatever the range.</source>
<translation>値段は、値幅にかかわらず前取引日の清算値段 {price} です。</translation>
</message>
<message>
<source>The price is the same and the quantity, now {qty}, is no larger, so the order keeps its place in the queue.</source>
<translation>値段が同じで、数量（訂正後 {qty} 枚）も増えていないため、時間優先の順位は維持されます。</translation>
</message>
<message>
<source>The price limit lies inside the DCB range on that side.</source>
<translation>その方向では、制限値段が即時約定可能値幅の内側にあります。</translation>
</message>
<message>
<source>The price limits are now {low} to {high}, which leaves this order's {price} outside them.</source>
<translation>制限値幅が {low}〜{high} になり、この注文の値段 {price} は範囲外になりました。</translation>
</message>
<message>
<source>The prices are of {day}, and the market starts on {start}.</source>
<translation>値段は {day} のもので、市場は {start} から始まります。</translation>
</message>
<message>
<source>The prices that are left all trade {qty} lots and lean no one way, so {price} is taken, the nearest to the last or reference price of {anchor}.</source>
<translation>残った値段はどれも {qty} 枚が約定し、売り買いの一方に偏っていないため、直近約定値段または基準値段の {anchor} に最も近い {price} とします。</translation>
</message>
<message>
<source>The prices that are left all trade {qty} lots with buyers left over, so the highest is taken: {price}.</source>
<translation>残った値段はどれも {qty} 枚が約定し、買いが残るため、最も高い {price} とします。</translation>
</message>
<message>
<source>The prices that are left all trade {qty} lots with sellers left over, so the lowest is taken: {price}.</source>
<translation>残った値段はどれも {qty} 枚が約定し、売りが残るため、最も安い {price} とします。</translation>
</message>
<message>
<source>The quantity is not a number.</source>
<translation>数量が数値ではありません。</translation>
</message>
<message>
<source>The quantity must be a whole number of lots from 1 to {most}, not {qty}.</source>
<translation>数量は 1〜{most} 枚の整数です。{qty} は指定できません。</translation>
</message>
<message>
<source>The recording was not kept. Save the session yourself.</source>
<translation>記録を保管できませんでした。セッションを手動で保存してください。</translation>
</message>
<message>
<source>The reference is only part of an account's.</source>
<translation>この顧客番号は、ある口座の番号または名前の一部にすぎません。</translation>
</message>
<message>
<source>The reply to give:</source>
<translation>正しい返信：</translation>
</message>
<message>
<source>The request of {customer} was improper, and you left it undeclined for minutes.</source>
<translation>{customer} の依頼は不正なものでしたが、何分も断らずに放置しました。</translation>
</message>
<message>
<source>The request of {customer} was improper, and you put it into the market.</source>
<translation>{customer} の依頼は不適切なものでしたが、市場に発注しました。</translation>
</message>
<message>
<source>The result was not kept. {cause}</source>
<translation>成績を保存できませんでした。{cause}</translation>
</message>
<message>
<source>The rulebook does not list the series at the start</source>
<translation>ルールブックでは開始時点で上場していない限月です</translation>
</message>
<message>
<source>The seat itself</source>
<translation>席の自己申告</translation>
</message>
<message>
<source>The seller has named no bond, so an invented one stands in: {coupon}%, due {matures}, with a conversion factor of {factor}. At {price}, a face value of {face} yen costs {payment} yen, plus {interest} yen of interest accrued to {day}.</source>
<translation>売方が受渡銘柄を指定していないため、架空の債券（利率 {coupon}%、償還日 {matures}、交換比率 {factor}）で代用します。値段 {price} では額面 {face} 円の代金は {payment} 円で、{day} までの経過利子 {interest} 円が加わります。</translation>
</message>
<message>
<source>The series has expired by the start</source>
<translation>開始時点で満期を過ぎた限月です</translation>
</message>
<message>
<source>The session cannot be written, so nothing is acknowledged.</source>
<translation>セッションを書き込めないため、応答を返しません。</translation>
</message>
<message>
<source>The session is not being kept. Use Save As. {cause}</source>
<translation>セッションが保存されていません。名前を付けて保存してください。{cause}</translation>
</message>
<message>
<source>The settlement price is for odd lots that are left when the last day session of {symbol} has closed. Until then, give a price.</source>
<translation>清算値段を使えるのは、{symbol} の最後の日中立会の終了後に残った端数の建玉です。それまでは値段を指定してください。</translation>
</message>
<message>
<source>The settlement price is only for lots that do not fill a delivery unit, which in {symbol} is {unit} lots. On this side the account has {odd} such lots to trade, not {qty}. Check the account, or give a price.</source>
<translation>清算値段を使えるのは、受渡単位（{symbol} では {unit} 枚）に満たない端数だけです。この口座がこの売買区分で取引できる端数は {odd} 枚で、{qty} 枚ではありません。口座を確かめるか、値段を指定してください。</translation>
</message>
<message>
<source>The shift as a whole</source>
<translation>シフト全体</translation>
</message>
<message>
<source>The shift ended without its reconciliation and its handover both agreed.</source>
<translation>照合と引継ぎを済ませないままシフトが終わりました。</translation>
</message>
<message>
<source>The shift was left before its end.</source>
<translation>シフトを途中で終了しました。</translation>
</message>
<message>
<source>The special quotation. Without one, the simulated underlying's value is used.</source>
<translation>特別清算数値（SQ）です。設定しなければ、模擬の原資産の値を使います。</translation>
</message>
<message>
<source>The start</source>
<translation>最初</translation>
</message>
<message>
<source>The static circuit breaker applies to {underlying} again.</source>
<translation>{underlying} にサーキット・ブレーカーを再び適用します。</translation>
</message>
<message>
<source>The static circuit breaker has halted {product} until {until}, on J-NET too.</source>
<translation>サーキット・ブレーカーにより、{product} は J-NET を含めて {until} まで中断しています。</translation>
</message>
<message>
<source>The stop {id} has fired. The two orders were tied, so that one cancels the other.</source>
<translation>逆指値 {id} が発動しました。二つの注文は、一方が他方を取り消す対になっていました。</translation>
</message>
<message>
<source>The stretch ends at {time}.</source>
<translation>この区間は {time} で終わります。</translation>
</message>
<message>
<source>The stretch must end after it begins, and last at most {minutes} minutes.</source>
<translation>区間の終わりは始まりより後にし、長さは {minutes} 分以内にしてください。</translation>
</message>
<message>
<source>The stretch must end after it begins.</source>
<translation>区間の終了は、開始より後にしてください。</translation>
</message>
<message>
<source>The strike {strike} was added to {product} {series} on a participant's application.</source>
<translation>取引参加者の申請により、{product} {series} に権利行使価格 {strike} を追加しました。</translation>
</message>
<message>
<source>The supervisor had not been told, or not the latest count.</source>
<translation>責任者に報告していないか、報告した枚数が最新ではありませんでした。</translation>
</message>
<message>
<source>The supervisor has turned the kill switch on, and alone can release it.</source>
<translation>管理者がキルスイッチを作動させました。解除できるのは管理者だけです。</translation>
</message>
<message>
<source>The supervisor set this control for {by}, and only the supervisor can lift or loosen it.</source>
<translation>{by} のこの制限は管理者が設定したもので、解除や緩和は管理者だけができます。</translation>
</message>
<message>
<source>The system added {field} = {text}, which is not true of the order that was asked for.</source>
<translation>システムは、指示された注文に当てはまらない {field} = {text} を付けました。</translation>
</message>
<message>
<source>The system believes that it has {believed} filled. It has {truth}.</source>
<translation>システムは約定数量を {believed} と認識していますが、正しくは {truth} です。</translation>
</message>
<message>
<source>The system believes that it has {believed} open. It has {truth}.</source>
<translation>システムは残数量を {believed} と認識していますが、正しくは {truth} です。</translation>
</message>
<message>
<source>The system believes that the average is {believed}. It is {truth}.</source>
<translation>システムは平均約定値段を {believed} と認識していますが、正しくは {truth} です。</translation>
</message>
<message>
<source>The system believes that the limit is {believed}. It is {truth}.</source>
<translation>システムは指値を {believed} としていますが、実際は {truth} です。</translation>
</message>
<message>
<source>The system believes that the order is {believed}. It is {truth}.</source>
<translation>システムは注文の状態を「{believed}」と認識していますが、正しくは「{truth}」です。</translation>
</message>
<message>
<source>The system believes that the position is {believed}. It is {truth}.</source>
<translation>システムは建玉を {believed} と認識していますが、正しくは {truth} です。</translation>
</message>
<message>
<source>The system came as {name}, which is not its desk.</source>
<translation>システムが、割り当てられたデスクではない {name} として接続しました。</translation>
</message>
<message>
<source>The system did not answer a resend request.</source>
<translation>システムが再送要求に応答しませんでした。</translation>
</message>
<message>
<source>The system did not log on.</source>
<translation>システムがログオンしませんでした。</translation>
</message>
<message>
<source>The system did so.</source>
<translation>システムはそのとおりに動作しました。</translation>
</message>
<message>
<source>The system floods the line with heartbeats.</source>
<translation>システムが大量のハートビートを送っています。</translation>
</message>
<message>
<source>The system gave TransactTime (60) as {made}, in a request that it sent at {sent}.</source>
<translation>システムは{sent}に送った要求の「TransactTime」(60)を{made}としました。</translation>
</message>
<message>
<source>The system left a test request unanswered for {seconds} seconds.</source>
<translation>システムはテスト要求に{seconds}秒間応答しませんでした。</translation>
</message>
<message>
<source>The system logged out unasked: {sent}.</source>
<translation>システムが指示なしにログアウトしました: {sent}。</translation>
</message>
<message>
<source>The system marked as sent before (43=Y or 97=Y) what it had never sent: {sent}.</source>
<translation>システムは初めて送るメッセージに再送の印(「43=Y」または「97=Y」)を付けました: {sent}。</translation>
</message>
<message>
<source>The system marked the order as a customer's (528), and named none.</source>
<translation>システムは注文を委託(528)としましたが、顧客を指定していません。</translation>
</message>
<message>
<source>The system must answer a resend request.</source>
<translation>システムは再送要求に応答する必要があります。</translation>
</message>
<message>
<source>The system must send a heartbeat of its own accord.</source>
<translation>システムは自発的にハートビートを送る必要があります。</translation>
</message>
<message>
<source>The system must send a test request when the port falls silent.</source>
<translation>ポートが無通信になったら、システムはテスト要求を送らなければなりません。</translation>
</message>
<message>
<source>The system must send nothing else, and have nothing else refused.</source>
<translation>システムはほかに何も送らず、ほかに何も拒否されてはなりません。</translation>
</message>
<message>
<source>The system named {name}, which is not that order's ClOrdID.</source>
<translation>システムが指定した {name} は、その注文の注文番号（タグ 11）ではありません。</translation>
</message>
<message>
<source>The system rejected a sound message: {sent}.</source>
<translation>システムが正しいメッセージを拒否しました: {sent}。</translation>
</message>
<message>
<source>The system reset its numbers, and so loses what it has missed.</source>
<translation>システムがシーケンス番号をリセットしたため、未受信の通知が失われます。</translation>
</message>
<message>
<source>The system sent a SequenceReset that is no gap fill.</source>
<translation>システムがギャップフィルではない番号のリセットを送りました。</translation>
</message>
<message>
<source>The system sent a gap fill without PossDupFlag (43).</source>
<translation>システムは「PossDupFlag」(43)のないギャップフィルを送りました。</translation>
</message>
<message>
<source>The system sent nothing.</source>
<translation>システムは何も送りませんでした。</translation>
</message>
<message>
<source>The system sent something else: {sent}.</source>
<translation>システムは別のものを送りました: {sent}。</translation>
</message>
<message>
<source>The system sent what nobody had asked for: {sent}.</source>
<translation>システムが指示にないものを送りました: {sent}。</translation>
</message>
<message>
<source>The system sent {field} {sent}, and not {asked}.</source>
<translation>システムが送った {field} は {asked} ではなく {sent} でした。</translation>
</message>
<message>
<source>The system skipped a sequence number.</source>
<translation>システムがシーケンス番号を飛ばしました。</translation>
</message>
<message>
<source>The system was refused: {cause}</source>
<translation>システムの要求が拒否されました: {cause}</translation>
</message>
<message>
<source>The system's SendingTime (52) does not keep time.</source>
<translation>システムの「SendingTime」(52)が実際の時刻どおりに進んでいません。</translation>
</message>
<message>
<source>The task does not ask for {id}.</source>
<translation>この課題では {id} は求められていません。</translation>
</message>
<message>
<source>The team: {names}.</source>
<translation>チーム：{names}。</translation>
</message>
<message>
<source>The tester dropped the line.</source>
<translation>テスト担当者が回線を切断しました。</translation>
</message>
<message>
<source>The tester skipped number {number}.</source>
<translation>テスト担当者が通番{number}を飛ばしました。</translation>
</message>
<message>
<source>The tester staged a fault on the FIX line of {session}.</source>
<translation>テスト担当者が {session} の FIX 回線に障害を発生させました。</translation>
</message>
<message>
<source>The tester's verdict</source>
<translation>テスト担当者の判定</translation>
</message>
<message>
<source>The time for answering {id} ended at {deadline}.</source>
<translation>{id} への回答は {deadline} で締め切られました。</translation>
</message>
<message>
<source>The time for answering {id} now ends at {deadline}.</source>
<translation>{id} への回答期限は {deadline} に変わりました。</translation>
</message>
<message>
<source>The time for it ran out.</source>
<translation>時限を過ぎました。</translation>
</message>
<message>
<source>The time for sending or withdrawing a give-up of {trade} ended at {deadline}.</source>
<translation>{trade} のギブアップの申告と取消しは、{deadline} で締め切られました。</translation>
</message>
<message>
<source>The trading day of {day} has begun for {products}. Settlement prices are now the reference prices, and the price limits are set afresh.</source>
<translation>{products} の取引日 {day} が始まりました。清算値段が基準値段となり、制限値幅が設定し直されました。</translation>
</message>
<message>
<source>The two orders do not match on the {field}: {by} has {ours} and {counterparty} has {theirs}. One desk must cancel and enter its order again.</source>
<translation>2 つの注文の{field}が一致しません。{by} は {ours}、{counterparty} は {theirs} です。どちらかが注文を取り消して、入力し直す必要があります。</translation>
</message>
<message>
<source>The working:</source>
<translation>考え方：</translation>
</message>
<message>
<source>The worst scenarios, in yen:</source>
<translation>最悪のシナリオ(円):</translation>
</message>
<message>
<source>The yen lost include what it cost to close a colleague's error.</source>
<translation>損失額には、同僚の誤発注を解消した費用を含みます。</translation>
</message>
<message>
<source>The {coupon}% bond due {matures} is deliverable, with a conversion factor of {factor}. At {price}, a face value of {face} yen costs {payment} yen, plus {interest} yen of interest accrued to {day} (assumed: actual days over 365, each sum rounded down).</source>
<translation>利率 {coupon}%、償還日 {matures} の債券は受渡適格で、交換比率は {factor} です。値段 {price} では額面 {face} 円の代金は {payment} 円で、{day} までの経過利子 {interest} 円が加わります（実日数÷365 での計算と、各金額の切捨ては仮定）。</translation>
</message>
<message>
<source>The {qty} lots of {trade} are for the account {account} of {by}.</source>
<translation>{trade} の {qty} 枚は、{by} の口座 {account} の建玉です。</translation>
</message>
<message>
<source>Their FIX sessions have been ended.</source>
<translation>対象の FIX セッションを終了しました。</translation>
</message>
<message>
<source>Theme</source>
<translation>テーマ</translation>
</message>
<message>
<source>Then</source>
<translation>試算</translation>
</message>
<message>
<source>Then the market moves, %</source>
<translation>その後の相場変動 %</translation>
</message>
<message>
<source>Theory</source>
<translation>理論価格</translation>
</message>
<message>
<source>There is no application {id}. Check the id.</source>
<translation>申請 {id} はありません。ID を確認してください。</translation>
</message>
<message>
<source>There is no contract {symbol}. Write a product code and a month, as in NK225F-202703.</source>
<translation>銘柄 {symbol} はありません。NK225F-202703 のように、商品コードと限月を入力してください。</translation>
</message>
<message>
<source>There is no open order to cancel.</source>
<translation>取り消せる注文はありません。</translation>
</message>
<message>
<source>There is no product {product}. Check its code.</source>
<translation>商品 {product} はありません。コードを確認してください。</translation>
</message>
<message>
<source>There is no underlying {code}. Check its code.</source>
<translation>原資産 {code} はありません。コードを確認してください。</translation>
</message>
<message>
<source>These {opening} lots of {symbol} ended by delivery at {price}. The payment is in the delivery statement.</source>
<translation>{symbol} の {opening} 枚は、{price} での受渡しにより終了しました。代金は受渡しの明細に記載されます。</translation>
</message>
<message>
<source>Theta ¥</source>
<translation>セータ ¥</translation>
</message>
<message>
<source>They buy</source>
<translation>相手の買</translation>
</message>
<message>
<source>They sell</source>
<translation>相手の売</translation>
</message>
<message>
<source>This FAK order waited for the auction, and the {qty} lots that it left unfilled then lapsed.</source>
<translation>この FAK 注文は板寄せまで待機し、約定しなかった {qty} 枚が失効しました。</translation>
</message>
<message>
<source>This GTD order was good until {until}, and the last day session up to then has closed.</source>
<translation>この GTD 注文の有効期限は {until} で、その日までの最後の日中立会が終了しました。</translation>
</message>
<message>
<source>This account has no position in this contract.</source>
<translation>この口座にこの銘柄の建玉はありません。</translation>
</message>
<message>
<source>This account holds no lots.</source>
<translation>この口座に建玉はありません。</translation>
</message>
<message>
<source>This account's profit or loss in this contract</source>
<translation>この口座のこの銘柄の損益</translation>
</message>
<message>
<source>This acts at once. Enter again does it.</source>
<translation>すぐに実行されます。もう一度「Enter」で実行します。</translation>
</message>
<message>
<source>This bond was issued on {issued}. A deliverable one was issued at least {months} months before the month of delivery, which is on {day}.</source>
<translation>この債券の発行日は {issued} です。受渡適格銘柄は、受渡決済期日（{day}）の属する月の {months} か月以上前に発行されたものです。</translation>
</message>
<message>
<source>This contract trades no more. Its last trading day was {day}.</source>
<translation>この銘柄の取引は終了しました。取引最終日は {day} でした。</translation>
</message>
<message>
<source>This contract's trades will appear here.</source>
<translation>この銘柄の約定をここに表示します。</translation>
</message>
<message>
<source>This could not be done, and the customer had not been told.</source>
<translation>受けられない依頼であることを、顧客に伝えていませんでした。</translation>
</message>
<message>
<source>This could take the desk to {net} lots of {symbol}. Its own limit, which is no rule of OSE, is {most} lots, long or short.</source>
<translation>これによりデスクの {symbol} の建玉は {net} 枚になるおそれがあります。自主限度（OSE の規則ではありません）は売り買いとも {most} 枚です。</translation>
</message>
<message>
<source>This desk has used up its share of the class's recording. It can still cancel its orders. Tell the instructor.</source>
<translation>このデスクはクラスの記録容量の割当てを使い切りました。注文の取消しはできます。講師に伝えてください。</translation>
</message>
<message>
<source>This desk is sending more than its share of the host allows. Wait a moment, and send it again.</source>
<translation>このデスクの送信量がホストの割当てを超えています。少し待ってから送り直してください。</translation>
</message>
<message>
<source>This file does not play as it says it should.</source>
<translation>このファイルは、記述どおりに動作しません。</translation>
</message>
<message>
<source>This file has no seat at {asked}. You are {desk}.</source>
<translation>このファイルでは {asked} に着席できません。現在のデスクは {desk} です。</translation>
</message>
<message>
<source>This is a branch, live and paused. The original is under File &gt; Open recent.</source>
<translation>分岐した市場です（取引可能、一時停止中）。元のセッションは「ファイル」&gt;「最近のセッション」にあります。</translation>
</message>
<message>
<source>This is against the clock, which cannot be paused.</source>
<translation>時間制限があるため、時計は止められません。</translation>
</message>
<message>
<source>This is done under Trade &gt; Back office.</source>
<translation>この操作は「取引 &gt; バックオフィス」で行います。</translation>
</message>
<message>
<source>This is not a qualification of Osaka Exchange (OSE).</source>
<translation>本証は大阪取引所（OSE）の資格ではありません。</translation>
</message>
<message>
<source>This is one pass, and not the certificate.</source>
<translation>これは 1 回の合格の記録であり、修了証ではありません。</translation>
</message>
<message>
<source>This is the desk of {name}.</source>
<translation>ここは {name} のデスクです。</translation>
</message>
<message>
<source>This ladder is locked.</source>
<translation>この板はロックされています。</translation>
</message>
<message>
<source>This lesson has a market of its own, and {desk} waits for you. The instructor sees your progress.</source>
<translation>このレッスンは専用の市場で行います。{desk} は待機中です。進み具合は講師に見えます。</translation>
</message>
<message>
<source>This market has the first crowd, whose events come at once. Leave out the seconds, or start a market with crowd_model: 2.</source>
<translation>この市場の参加者は初代モデルで、演出は即座に起こります。秒数を省くか、「crowd_model: 2」の市場を始めてください。</translation>
</message>
<message>
<source>This market is NOT SAVED, and its latest commands may be lost. To keep them, cancel this and save the session on a disk that has room.</source>
<translation>この市場は保存されておらず、最後の操作が失われるおそれがあります。残すには、キャンセルして空きのあるディスクにセッションを保存してください。</translation>
</message>
<message>
<source>This market is not being recorded.</source>
<translation>この市場は記録されていません。</translation>
</message>
<message>
<source>This market is not kept after the terminal closes.</source>
<translation>この市場は、端末を閉じると残りません。</translation>
</message>
<message>
<source>This market starts before {day}, when OSE's trading hours changed. Kitahama applies today's hours, products and rules to every date.</source>
<translation>この市場は、大阪取引所の取引時間が変わった {day} より前に始まります。Kitahama はどの日付にも現在の取引時間・商品・規則を適用します。</translation>
</message>
<message>
<source>This market's rules differ from the built-in rulebook.</source>
<translation>この市場のルールは、標準のルールブックと異なります。</translation>
</message>
<message>
<source>This market's seed is small enough for a trainee to find, and with it the prices to come. A new market's is not.</source>
<translation>この市場のシードは小さいため、受講者がシードと今後の値段を割り出せます。新しい市場ならその心配はありません。</translation>
</message>
<message>
<source>This message brought about nothing at the exchange.</source>
<translation>このメッセージに対応する取引所の処理はありません。</translation>
</message>
<message>
<source>This must be a closing order. Yours would leave the customer with lots both ways.</source>
<translation>これは返済注文でなければなりません。この注文では両建てになってしまいます。</translation>
</message>
<message>
<source>This must be an opening order. Yours would close lots that the customer means to keep.</source>
<translation>これは新規注文でなければなりません。この注文では、顧客が残すつもりの建玉を返済してしまいます。</translation>
</message>
<message>
<source>This must come: {wanted}.</source>
<translation>次のものが届く必要があります: {wanted}。</translation>
</message>
<message>
<source>This must go to the market now. A held order waits at the desk.</source>
<translation>この注文はいますぐ市場に出す必要があります。条件付き注文はデスクで待機します。</translation>
</message>
<message>
<source>This must wait at the desk for its trigger. An ordinary order can trade at once.</source>
<translation>この注文は、トリガーに達するまでデスクで待機させる必要があります。通常の注文ではすぐに約定することがあります。</translation>
</message>
<message>
<source>This notice for {symbol} can be given only on the trading day of {day}. Until trading ends, the option can be sold.</source>
<translation>{symbol} についてこの申告ができるのは、取引日 {day} だけです。取引終了までは、オプションを転売できます。</translation>
</message>
<message>
<source>This order cannot be {tif}. A market order must be FAK or FOK; to rest in the book, give a limit price.</source>
<translation>この注文に {tif} は指定できません。成行注文は FAK か FOK に限られます。板に残すには、指値を指定してください。</translation>
</message>
<message>
<source>This order is large for its contract.</source>
<translation>この銘柄としては大口の注文です。</translation>
</message>
<message>
<source>This order waited for {id} to be wholly filled, and that has ended unfilled or only partly filled. The exchange never saw this one.</source>
<translation>この注文は {id} の全量約定を待っていましたが、親注文は未約定または一部約定のまま終了しました。この注文は取引所に届いていません。</translation>
</message>
<message>
<source>This order was taken, and the one to try would have been refused.</source>
<translation>この注文は受け付けられました。試すはずだった注文なら、拒否されていました。</translation>
</message>
<message>
<source>This order was to be declined, and you put it into the market, as it was or changed.</source>
<translation>断るべき注文を、そのまま、または手を加えて発注しました。</translation>
</message>
<message>
<source>This order was to close lots that {customer} no longer holds, so the desk has cancelled it. It would have opened a position.</source>
<translation>この注文が返済する建玉を{customer}はすでに保有していないため、デスクが取り消しました。約定すれば新規の建玉になるところでした。</translation>
</message>
<message>
<source>This pass was marked without critical errors. Take it again for a record.</source>
<translation>この合格は重大なミスの判定がない採点によるものです。合格記録には、もう一度受けてください。</translation>
</message>
<message>
<source>This product has no contract to open.</source>
<translation>この商品には、取引できる銘柄がありません。</translation>
</message>
<message>
<source>This raises the open lots from {before} to {after}, besides those filled.</source>
<translation>約定済みの分とは別に、残数量を {before} 枚から {after} 枚に増やします。</translation>
</message>
<message>
<source>This reached the host too late, and was not carried out. Look at the prices, and send it again.</source>
<translation>ホストへの到着が遅すぎたため、実行されませんでした。値段を確認してから送り直してください。</translation>
</message>
<message>
<source>This reached the market, so the exam is failed. You may go on for practice.</source>
<translation>誤った注文が市場に届いたため、試験は不合格です。練習として続けることはできます。</translation>
</message>
<message>
<source>This reached the market. To pass, you now need a clean run with fresh figures.</source>
<translation>誤った注文が市場に届きました。合格には、新しい数値で重大な誤りなくやり直す必要があります。</translation>
</message>
<message>
<source>This seat has connected again from elsewhere.</source>
<translation>この席は別の場所から再接続されました。</translation>
</message>
<message>
<source>This seat left the class before an answer came.</source>
<translation>応答が届く前に、この席はクラスから退出しました。</translation>
</message>
<message>
<source>This seat sent a message that was too large.</source>
<translation>この席が送ったメッセージが大きすぎました。</translation>
</message>
<message>
<source>This seat sent too many messages.</source>
<translation>この席が送ったメッセージが多すぎました。</translation>
</message>
<message>
<source>This session was copied while it was open, without the -wal file that holds its latest commands, so they may be missing. You are working on a copy. The file is unchanged.</source>
<translation>このセッションは開いたまま、最後の操作が入った「-wal」ファイルなしでコピーされたため、その操作が欠けているおそれがあります。コピーで作業しています。元のファイルは変更していません。</translation>
</message>
<message>
<source>This session was cut off under another version of Kitahama, whose last moments this one would not repeat. You are working on a copy from its last snapshot. The file is unchanged.</source>
<translation>このセッションは別のバージョンの Kitahama で途切れており、このバージョンでは最後の部分を再現できません。最後のスナップショットからのコピーで作業しています。ファイルは変更していません。</translation>
</message>
<message>
<source>This task does not call for that: {command}.</source>
<translation>この課題に「{command}」は不要です。</translation>
</message>
<message>
<source>Tick</source>
<translation>呼値の単位</translation>
</message>
<message>
<source>Ticket: say no, or stop amending</source>
<translation>注文入力：発注や訂正をやめる</translation>
</message>
<message>
<source>Ticket: send</source>
<translation>注文入力：発注</translation>
</message>
<message>
<source>Ticket: step the field that has the focus</source>
<translation>注文入力：選択中の欄を増減</translation>
</message>
<message>
<source>Ticket: step the price or quantity</source>
<translation>注文入力：値段・数量を増減</translation>
</message>
<message>
<source>Tie two orders (OCO)</source>
<translation>2 件の注文を OCO にする</translation>
</message>
<message>
<source>Tied to</source>
<translation>OCO 相手</translation>
</message>
<message>
<source>Tied to another order, so that one cancels the other</source>
<translation>一方が約定すると他方を取り消します</translation>
</message>
<message>
<source>Time</source>
<translation>時刻</translation>
</message>
<message>
<source>Time and sales</source>
<translation>歩み値</translation>
</message>
<message>
<source>Time left</source>
<translation>残り時間</translation>
</message>
<message>
<source>Time taken</source>
<translation>所要時間</translation>
</message>
<message>
<source>Timeline</source>
<translation>タイムライン</translation>
</message>
<message>
<source>Title</source>
<translation>タイトル</translation>
</message>
<message>
<source>To</source>
<translation>相手先</translation>
</message>
<message>
<source>To a new built-in market</source>
<translation>新しい標準の市場へ</translation>
</message>
<message>
<source>To a time…</source>
<translation>指定時刻へ…</translation>
</message>
<message>
<source>To abandon</source>
<translation>放棄申告</translation>
</message>
<message>
<source>To another participant</source>
<translation>他の取引参加者へ</translation>
</message>
<message>
<source>To close</source>
<translation>返済</translation>
</message>
<message>
<source>To exercise</source>
<translation>行使申告</translation>
</message>
<message>
<source>To open</source>
<translation>新規</translation>
</message>
<message>
<source>To the selected message</source>
<translation>選択したメッセージへ</translation>
</message>
<message>
<source>To work the other side yourself, set its desk to your own play, and switch to it or open a second window (View menu).</source>
<translation>相手側も自分で操作するには、そのデスクを「自分で操作する」にして、デスクを切り替えるか別ウィンドウを開きます（表示メニュー）。</translation>
</message>
<message>
<source>To {names}:</source>
<translation>宛先：{names}</translation>
</message>
<message>
<source>Today's limits</source>
<translation>本日の制限値幅</translation>
</message>
<message>
<source>Today's settlement price</source>
<translation>本日の清算値段</translation>
</message>
<message>
<source>Today's settlement price of {symbol} will be {price}, and so will its next reference price.</source>
<translation>{symbol} の本日の清算値段は {price} となり、次の基準値段も同じ値になります。</translation>
</message>
<message>
<source>Today, or the day after the JPX file's</source>
<translation>今日、または JPX のファイルの翌営業日</translation>
</message>
<message>
<source>Too early: this must wait until {moment}.</source>
<translation>早すぎます。{moment} まで待つ必要があります。</translation>
</message>
<message>
<source>Too few or too many columns</source>
<translation>列の数が合いません</translation>
</message>
<message>
<source>Too few tasks to say</source>
<translation>判定には課題が不足</translation>
</message>
<message>
<source>Too late: this had to be done before {moment}.</source>
<translation>遅すぎます。{moment} より前に行う必要がありました。</translation>
</message>
<message>
<source>Too many are trying to join at once. Try again.</source>
<translation>参加の要求が集中しています。もう一度試してください。</translation>
</message>
<message>
<source>Too many lines are waiting to log on.</source>
<translation>ログオン待ちの回線が多すぎます。</translation>
</message>
<message>
<source>Total limit</source>
<translation>総建玉の上限</translation>
</message>
<message>
<source>Total ¥</source>
<translation>合計 ¥</translation>
</message>
<message>
<source>Total: {amount} yen</source>
<translation>合計：{amount} 円</translation>
</message>
<message>
<source>Towards the certificate: {count} of {needed} passes in a row. A chosen seed or a changed lesson does not count.</source>
<translation>修了証まで：連続合格 {needed} 回のうち {count} 回。シードを指定した回や教材を変更した回は数えません。</translation>
</message>
<message>
<source>Trade</source>
<translation>約定番号</translation>
</message>
<message>
<source>Trade on in a copy</source>
<translation>コピーで取引を続けます</translation>
</message>
<message>
<source>Traded on</source>
<translation>約定日</translation>
</message>
<message>
<source>Traded ¥</source>
<translation>当日分 ¥</translation>
</message>
<message>
<source>Trades</source>
<translation>約定件数</translation>
</message>
<message>
<source>Trades that were like no instruction put ¥{staked} at stake. Beyond ¥{most} that is a bet with the firm's money, and telling the supervisor does not make it a slip.</source>
<translation>どの依頼とも似ていない売買で、{staked}円のリスクを取りました。{most}円を超えれば会社の資金を使った賭けであり、責任者に報告しても単なるミスにはなりません。</translation>
</message>
<message>
<source>Trading day</source>
<translation>取引日</translation>
</message>
<message>
<source>Trading day starts</source>
<translation>取引日の開始</translation>
</message>
<message>
<source>Trading in the shares of {underlying} is suspended, and so is trading in {product}, on J-NET too. It will resume with an auction.</source>
<translation>{underlying} の株式が売買停止となったため、{product} も J-NET を含めて取引を停止します。再開は板寄せで行います。</translation>
</message>
<message>
<source>Trading in {symbol} has ended, and a position cannot be transferred after its last trading day (the rule for index futures, and assumed for others).</source>
<translation>{symbol} の取引は終了しました。取引最終日より後は、建玉を移管できません（指数先物の規則で、他の商品では仮定）。</translation>
</message>
<message>
<source>Trading in {symbol} is suspended, and so are notices of exercise.</source>
<translation>{symbol} は取引停止中で、権利行使の申告も停止しています。</translation>
</message>
<message>
<source>Trading in {symbol} is suspended. Only cancellations are taken until it resumes.</source>
<translation>{symbol} は取引停止中です。再開までは取消しのみ受け付けます。</translation>
</message>
<message>
<source>Trading is stopped.</source>
<translation>取引を停止しています。</translation>
</message>
<message>
<source>Trail</source>
<translation>トレール幅</translation>
</message>
<message>
<source>Trailing</source>
<translation>トレール</translation>
</message>
<message>
<source>Trailing buy stop from {price}</source>
<translation>{price} から買いトレール</translation>
</message>
<message>
<source>Trailing by {trail}</source>
<translation>トレール幅 {trail}</translation>
</message>
<message>
<source>Trailing sell stop from {price}</source>
<translation>{price} から売りトレール</translation>
</message>
<message>
<source>Trainee</source>
<translation>受講者</translation>
</message>
<message>
<source>Trainees</source>
<translation>受講者</translation>
</message>
<message>
<source>Trainees are connected to this market. They would lose it, with their orders and positions. A demo only sets it aside.</source>
<translation>この市場には受講者が接続しています。続けると、受講者は注文や建玉ごとこの市場を失います。デモの場合は一時的に退避するだけです。</translation>
</message>
<message>
<source>Training</source>
<translation>トレーニング</translation>
</message>
<message>
<source>Transfer</source>
<translation>移管</translation>
</message>
<message>
<source>Transfer it all</source>
<translation>すべて移管</translation>
</message>
<message>
<source>Transfer the whole position in {symbol} to {other}.</source>
<translation>{symbol} の建玉すべてを {other} に移管します。</translation>
</message>
<message>
<source>Transfer {id} of {qty} {symbol} from {by} to {to}: {status}</source>
<translation>建玉移管 {id}（{symbol} {qty} 枚、{by} から {to} へ）：{status}</translation>
</message>
<message>
<source>Transfer {qty} lots of {symbol} to {other}.</source>
<translation>{symbol} の建玉 {qty} 枚を {other} に移管します。</translation>
</message>
<message>
<source>Transfers</source>
<translation>建玉移管</translation>
</message>
<message>
<source>Tries</source>
<translation>受講回数</translation>
</message>
<message>
<source>Trigger</source>
<translation>トリガー</translation>
</message>
<message>
<source>Try</source>
<translation>回</translation>
</message>
<message>
<source>Try again</source>
<translation>もう一度</translation>
</message>
<message>
<source>Try to change an order that is no longer open.</source>
<translation>すでに板にない注文の変更を試します。</translation>
</message>
<message>
<source>Turn away</source>
<translation>参加を断る</translation>
</message>
<message>
<source>Turn the kill switch on.</source>
<translation>キルスイッチを作動させます。</translation>
</message>
<message>
<source>Type</source>
<translation>種別</translation>
</message>
<message>
<source>Type a few letters of the customer, or press ↓ for the list.</source>
<translation>顧客を数文字入力するか、↓ で一覧を開いてください。</translation>
</message>
<message>
<source>Type a number alone, a date as year-month-day, or a time as hour:minute.</source>
<translation>数値だけを入力してください。日付は「年-月-日」、時刻は「時:分」の形です。</translation>
</message>
<message>
<source>Type each figure and press Enter, or Esc.</source>
<translation>各項目を入力して Enter を押します。Esc で閉じます。</translation>
</message>
<message>
<source>Type the limits, and press Set.</source>
<translation>リミットを入力し、「設定」を押します。</translation>
</message>
<message>
<source>Type the lots that are to remain: {qty}.</source>
<translation>訂正後に残す枚数を入力します：{qty}</translation>
</message>
<message>
<source>Type the quantity: {qty}.</source>
<translation>枚数を入力します：{qty}</translation>
</message>
<message>
<source>Unexpected error</source>
<translation>予期しないエラー</translation>
</message>
<message>
<source>Unit</source>
<translation>取引単位</translation>
</message>
<message>
<source>Unrealised ¥</source>
<translation>評価損益 ¥</translation>
</message>
<message>
<source>Up to {years} years; J-NET range ±{width}</source>
<translation>最長 {years} 年、J-NET の値幅 ±{width}</translation>
</message>
<message>
<source>Use the customer account and its reference. With no condition named, a limit is GFD.</source>
<translation>口座は委託、顧客番号を入れます。指定のない指値は GFD です。</translation>
</message>
<message>
<source>Used: {amount}</source>
<translation>使用：{amount}</translation>
</message>
<message>
<source>VWAP</source>
<translation>VWAP</translation>
</message>
<message>
<source>Value</source>
<translation>金額</translation>
</message>
<message>
<source>Value ¥</source>
<translation>取引金額 ¥</translation>
</message>
<message>
<source>Variation ¥</source>
<translation>値洗差金 ¥</translation>
</message>
<message>
<source>Vega ¥</source>
<translation>ベガ ¥</translation>
</message>
<message>
<source>Verdict</source>
<translation>判定</translation>
</message>
<message>
<source>Version</source>
<translation>バージョン</translation>
</message>
<message>
<source>Vol.</source>
<translation>取引高</translation>
</message>
<message>
<source>Volume</source>
<translation>取引高</translation>
</message>
<message>
<source>Volume limit</source>
<translation>取引数量の制限</translation>
</message>
<message>
<source>Wait a moment, and send it again.</source>
<translation>少し待ってから送り直してください。</translation>
</message>
<message>
<source>Wait for {seconds} seconds.</source>
<translation>{seconds} 秒待ちます。</translation>
</message>
<message>
<source>Wait until {time}.</source>
<translation>{time} まで待ちます。</translation>
</message>
<message>
<source>Wait, and send nothing.</source>
<translation>何も送らずにお待ちください。</translation>
</message>
<message>
<source>Waiting for an answer</source>
<translation>応答待ち</translation>
</message>
<message>
<source>Waiting for {desk}</source>
<translation>{desk} の申込み待ち</translation>
</message>
<message>
<source>Waive the static circuit breaker</source>
<translation>サーキット・ブレーカーの不適用</translation>
</message>
<message>
<source>Wanted: {what}</source>
<translation>期待：{what}</translation>
</message>
<message>
<source>Warning</source>
<translation>警告</translation>
</message>
<message>
<source>Watch</source>
<translation>登録</translation>
</message>
<message>
<source>Way</source>
<translation>方向</translation>
</message>
<message>
<source>Weak point</source>
<translation>弱点</translation>
</message>
<message>
<source>Weak points:</source>
<translation>弱点：</translation>
</message>
<message>
<source>Web pages</source>
<translation>ウェブページ</translation>
</message>
<message>
<source>Weekly series</source>
<translation>週次限月</translation>
</message>
<message>
<source>What came is not FIX, or has a wrong BodyLength or CheckSum.</source>
<translation>受信した内容がFIXではないか、「BodyLength」または「CheckSum」が誤っています。</translation>
</message>
<message>
<source>What does this case test?</source>
<translation>このケースでは何を確認しますか。</translation>
</message>
<message>
<source>What does your system show for the order {ref}?</source>
<translation>注文 {ref} について、システムには何と表示されていますか。</translation>
</message>
<message>
<source>What happened</source>
<translation>出来事</translation>
</message>
<message>
<source>What if</source>
<translation>シミュレーション</translation>
</message>
<message>
<source>What net position in {symbol} does your drop copy show?</source>
<translation>ドロップコピーに表示されている {symbol} のネット建玉はいくつですか。</translation>
</message>
<message>
<source>What net position in {symbol} does your system show?</source>
<translation>システムに表示されている {symbol} のネット建玉はいくつですか。</translation>
</message>
<message>
<source>What this cannot prove: who was at the keyboard, that nobody helped, or that no attempt was made on another computer, under another name, or removed from this one. A fingerprint shows that a recording is the one marked here, and is no signature. To mark a recording again, run kitahama verify on its file in the sittings folder.</source>
<translation>この書面で証明できないこと：誰が操作したか、手助けがなかったか、別のコンピューターや別の名前での受験、削除された受験がなかったか。照合値は記録がここで採点したものと同じであることを示すだけで、署名ではありません。再採点するには、「sittings」フォルダーの記録に「kitahama verify」を実行します。</translation>
</message>
<message>
<source>What this order waited for has happened. The desk sends it as soon as the exchange takes orders.</source>
<translation>この注文の条件は成立しました。取引所が注文を受け付け次第、デスクが発注します。</translation>
</message>
<message>
<source>What was tested</source>
<translation>確認した内容</translation>
</message>
<message>
<source>What went wrong</source>
<translation>問題点</translation>
</message>
<message>
<source>What went wrong?</source>
<translation>何が期待と違いましたか。</translation>
</message>
<message>
<source>What {desk} saw in {symbol}, with no names. A demo plays it again, and a drill asks for the desk's own orders. The file's name is the lesson's title.</source>
<translation>{desk} が {symbol} で見た内容を、名前を伏せて保存します。デモはそれを再現し、演習はそのデスクの注文を課題にします。ファイル名がレッスンの題名になります。</translation>
</message>
<message>
<source>Wheel</source>
<translation>ホイール</translation>
</message>
<message>
<source>When</source>
<translation>時期</translation>
</message>
<message>
<source>When an order trades, the fill will appear here.</source>
<translation>注文が約定すると、ここに表示します。</translation>
</message>
<message>
<source>When either order first trades, or fires as a stop, the desk cancels the other. The exchange knows nothing of the tie: both can fill in one auction, against one order, or while cancellations are not taken.</source>
<translation>どちらかが最初に約定するか逆指値として発動すると、デスクがもう一方を取り消します。取引所はこの関係を知らないため、同じ板寄せ、同じ相手注文、または取消しのできない時間帯には両方が約定することがあります。</translation>
</message>
<message>
<source>While this desk's line is down.</source>
<translation>このデスクの回線が切断されている間に使います。</translation>
</message>
<message>
<source>Whole id</source>
<translation>注文番号（全体）</translation>
</message>
<message>
<source>Whole rounds rank first, by safety and then execution. Profit does not count.</source>
<translation>最初から最後まで務めた人が上位です。次に安全、執行の順で、損益は数えません。</translation>
</message>
<message>
<source>Why</source>
<translation>解説</translation>
</message>
<message>
<source>Why it cannot be set</source>
<translation>出題できない理由</translation>
</message>
<message>
<source>Why they were skipped</source>
<translation>スキップの理由</translation>
</message>
<message>
<source>Wide strikes at listing</source>
<translation>上場時の広域の権利行使価格</translation>
</message>
<message>
<source>With</source>
<translation>相手方</translation>
</message>
<message>
<source>With its day session</source>
<translation>日中立会から</translation>
</message>
<message>
<source>With its night session, the evening before</source>
<translation>前日夕方の夜間立会から</translation>
</message>
<message>
<source>With its open orders in every strike, this would take the own account of {by} to {lots} lots in {product}, counting long calls with short puts and the reverse. The upper limit is {most} lots (an assumed figure).</source>
<translation>全権利行使価格の未約定注文を含めると、{by} の自己口座の {product} の建玉は {lots} 枚になります（コールの買いとプットの売り、およびその逆は合算）。上限は {most} 枚です（仮定の数値）。</translation>
</message>
<message>
<source>With its open orders on this side, this would take the account {account} of {by} to {net} lots of {symbol}. The exchange has limited each account to {most} lots on that side of each contract (an assumed measure).</source>
<translation>同じ側の未約定注文を含めると、{by} の口座 {account} の {symbol} の建玉は {net} 枚になります。取引所は各口座のこの側の建玉を、銘柄ごとに {most} 枚までに制限しています（仮定の措置）。</translation>
</message>
<message>
<source>With its open orders, this would take the account {account} of {by} to {lots} lots bought and sold in {product}. The exchange has limited each account to {most} lots a trading day (an assumed measure).</source>
<translation>未約定注文を含めると、{by} の口座 {account} の {product} の取引数量は売り買い合わせて {lots} 枚になります。取引所は各口座の取引数量を、1取引日に {most} 枚までに制限しています（仮定の措置）。</translation>
</message>
<message>
<source>With its open orders, this would take the account {account} of {by} to {total} lots in {product}, long and short together. The exchange has limited each account to {most} lots in all (an assumed measure).</source>
<translation>未約定注文を含めると、{by} の口座 {account} の {product} の建玉は売り買い合わせて {total} 枚になります。取引所は各口座の総建玉を {most} 枚までに制限しています（仮定の措置）。</translation>
</message>
<message>
<source>With no direction the price limits stand. With no minutes it lasts the usual time.</source>
<translation>方向が空欄なら制限値幅は変わりません。分数が空欄なら通常の長さです。</translation>
</message>
<message>
<source>With the desk's open orders and its latest trades, that could move the market for the whole class. Just now it may add {lots} lots.</source>
<translation>デスクの有効な注文と直近の約定を合わせると、クラス全体の相場を動かしかねません。いま追加できるのは {lots} 枚までです。</translation>
</message>
<message>
<source>With the open orders on this side, this could take the desk to {net} lots of {symbol}. Its own limit, which is no rule of OSE, is {most} lots, long or short. Send fewer, or cancel an order first.</source>
<translation>同じ側の未約定注文と合わせると、{symbol} の建玉が {net} 枚になり得ます。社内リミットは売り買いとも {most} 枚です（取引所の規則ではありません）。枚数を減らすか、先に注文を取り消してください。</translation>
</message>
<message>
<source>With the risk times {multiplier}, it needs {standing} yen as it stands, {bullish} with its bullish orders filled and {bearish} with its bearish ones. The largest is required.</source>
<translation>リスク額に掛目 {multiplier} を掛けると、現状で {standing} 円、強気の注文がすべて約定すると {bullish} 円、弱気の注文では {bearish} 円です。最も大きい額が必要証拠金です。</translation>
</message>
<message>
<source>With this order, {customer} would need {required} yen of margin and {premiums} for premiums, and has received margin of {received}: {short} too little. Send fewer lots, cancel an order or take a deposit. This is the broker's check, not OSE's.</source>
<translation>この注文を含めると {customer} には必要証拠金 {required} 円とオプション代金 {premiums} 円が必要ですが、受入証拠金は {received} 円で、{short} 円不足します。枚数を減らすか、注文を取り消すか、入金を受けてください。これは証券会社のチェックであり、OSE のものではありません。</translation>
</message>
<message>
<source>Withdraw</source>
<translation>取消し</translation>
</message>
<message>
<source>Withdraw ¥{yen} for {customer}</source>
<translation>{customer} から ¥{yen} を出金</translation>
</message>
<message>
<source>Withdrawn before it was sent: {ids}</source>
<translation>送信前に取り下げました: {ids}</translation>
</message>
<message>
<source>Withdraw…</source>
<translation>出金…</translation>
</message>
<message>
<source>Within {seconds} seconds this account showed {shown} lots to {side} within {ticks} ticks of the best price, traded {traded} lots on the other side, and cancelled {cancelled} lots unfilled. Orders that are not meant to trade mislead others, and are forbidden.</source>
<translation>この口座は {seconds} 秒以内に、最良気配から {ticks} ティック以内に{side}注文 {shown} 枚を出し、反対側で {traded} 枚を約定させ、{cancelled} 枚を未約定のまま取り消しました。約定させる意思のない注文は他の参加者を誤解させるため、禁止されています。</translation>
</message>
<message>
<source>Worked</source>
<translation>取り組み</translation>
</message>
<message>
<source>Working orders are closing these lots already.</source>
<translation>この建玉はすでに返済注文中です。</translation>
</message>
<message>
<source>Would be rejected: {why} [{rule}]</source>
<translation>受付拒否の見込み：{why} [{rule}]</translation>
</message>
<message>
<source>Write a few words.</source>
<translation>内容を入力してください。</translation>
</message>
<message>
<source>Write back</source>
<translation>返信</translation>
</message>
<message>
<source>Write the last day as in 2027-06-30. A future needs no more.</source>
<translation>取引最終日は 2027-06-30 のように入力します。先物ではほかの欄は不要です。</translation>
</message>
<message>
<source>Write the last day with the year first, as in 2026-12-21.</source>
<translation>有効期限は、2026-12-21 のように年から入力してください。</translation>
</message>
<message>
<source>Write the report…</source>
<translation>報告書を作成…</translation>
</message>
<message>
<source>Write the series as in 202703, and the day as in 2027-03-10.</source>
<translation>限月は 202703、日付は 2027-03-10 のように入力します。</translation>
</message>
<message>
<source>Write times as in 09:30; an empty one stays. No product means all.</source>
<translation>時刻は 09:30 のように入力し、空欄は変更しません。商品が空欄なら全商品です。</translation>
</message>
<message>
<source>Write up to {most} characters.</source>
<translation>{most} 文字以内で入力してください。</translation>
</message>
<message>
<source>Writing {name}…</source>
<translation>{name} に書き込み中…</translation>
</message>
<message>
<source>Written by</source>
<translation>作成者</translation>
</message>
<message>
<source>Wrong account: you chose {given}, and the instruction needs {right}. Every order must say whether it is a customer's or the firm's own.</source>
<translation>自己・委託の別が違います。「{given}」を選びましたが、指示では「{right}」です。すべての注文で、委託か自己かを明らかにする必要があります。</translation>
</message>
<message>
<source>Wrong amount: you booked {given} yen, and the instruction is for {right}.</source>
<translation>金額の誤りです。記帳したのは {given} 円、指示は {right} 円です。</translation>
</message>
<message>
<source>Wrong condition: you chose {given}, and the instruction needs {right}. The condition decides what becomes of the lots that do not trade at once.</source>
<translation>執行条件が違います。{given} を選びましたが、指示には {right} が必要です。直ちに約定しなかった数量の扱いは、この条件で決まります。</translation>
</message>
<message>
<source>Wrong customer: you gave {given}, and this is for {right}.</source>
<translation>顧客が違います。入力は {given} でしたが、正しくは {right} です。</translation>
</message>
<message>
<source>Wrong firm: you named {given}, and the instruction names {right}.</source>
<translation>相手先が違います。{given} を指定しましたが、指示は {right} です。</translation>
</message>
<message>
<source>Wrong kind of order. The auction market's book, a J-NET order that names a counterparty and a J-NET cross are three ways to trade, and this task needs another.</source>
<translation>注文の種類が違います。立会の板、相手方を指定する J-NET 注文、J-NET クロスの 3 つの方法のうち、この課題では別のものを使います。</translation>
</message>
<message>
<source>Wrong last day: you gave {given}, and the instruction needs {right}. A GTD order ends with the day session of its last day.</source>
<translation>有効期限が違います。入力は {given} でしたが、指示では {right} です。GTD 注文は、期限の日の日中立会の終了で失効します。</translation>
</message>
<message>
<source>Wrong limit: you set {given}, and the instruction is for {right}.</source>
<translation>リミットが違います。設定は {given} で、指示は {right} です。</translation>
</message>
<message>
<source>Wrong lots: this must close those of {trade}. Unless it names them, an order closes the oldest.</source>
<translation>建玉の誤りです。返済すべきなのは {trade} の建玉です。指定がなければ、古い建玉から返済されます。</translation>
</message>
<message>
<source>Wrong month: you chose {given}, and the instruction is for {right}. Each month is a contract of its own, and a trade in the wrong one stands.</source>
<translation>限月が違います。{given} を選びましたが、指示は {right} です。限月ごとに別の銘柄であり、誤っても約定は有効です。</translation>
</message>
<message>
<source>Wrong price: you gave {given}, and the instruction needs {right}. The exchange takes any valid price at its word, and a trade at it stands.</source>
<translation>値段が違います。入力は {given} でしたが、指示では {right} です。取引所は有効な値段をそのまま受け付け、その値段での約定は有効です。</translation>
</message>
<message>
<source>Wrong product: you chose {given}, and the instruction is for {right}. A trade in the wrong product stands.</source>
<translation>商品が違います。{given} を選びましたが、指示は {right} です。商品を誤っても、約定は有効です。</translation>
</message>
<message>
<source>Wrong quantity: that makes {given} lots in all, and the instruction is for {right}.</source>
<translation>数量が違います。合計 {given} 枚になりますが、指示は {right} 枚です。</translation>
</message>
<message>
<source>Wrong quantity: you have {given} lots where it takes {right}.</source>
<translation>枚数が違います。必要なのは {right} 枚ですが、{given} 枚になっています。</translation>
</message>
<message>
<source>Wrong side: you chose {given}, and the instruction is {right}. A trade made in error stands, unless OSE cancels it to keep the market from disorder.</source>
<translation>売買の別が違います。「{given}」を選びましたが、指示は「{right}」です。誤って成立した約定も、市場の混乱を避けるために大阪取引所が取り消さない限り有効です。</translation>
</message>
<message>
<source>Wrong strike: you chose {given}, and the instruction is for {right}. A trade in the wrong option stands.</source>
<translation>権利行使価格が違います。{given} を選びましたが、指示は {right} です。銘柄を誤っても、約定は有効です。</translation>
</message>
<message>
<source>Wrong trigger: you gave {given}, and the instruction needs {right}.</source>
<translation>トリガーの誤りです。入力は {given}、指示に必要なのは {right} です。</translation>
</message>
<message>
<source>Yes</source>
<translation>はい</translation>
</message>
<message>
<source>Yes: {order}</source>
<translation>はい：{order}</translation>
</message>
<message>
<source>You</source>
<translation>あなた</translation>
</message>
<message>
<source>You acted as {given}, and your desk is {right}.</source>
<translation>{given} として操作しましたが、あなたのデスクは {right} です。</translation>
</message>
<message>
<source>You answered {text}, and the answer is {other}.</source>
<translation>あなたの解答は {text}、正解は {other} です。</translation>
</message>
<message>
<source>You began again while the clock was running, which counts as too late.</source>
<translation>時計が進んでいる間にやり直したため、時間切れとして扱います。</translation>
</message>
<message>
<source>You cancelled or changed this order, and the customer had not asked for that.</source>
<translation>顧客の指示がないのに、この注文を取消しまたは訂正しました。</translation>
</message>
<message>
<source>You changed order {id}, which the instruction leaves as it is.</source>
<translation>指示ではそのままにしておく注文 {id} を変更しました。</translation>
</message>
<message>
<source>You changed the order to {side} {qty} lots at {price}, which the instruction leaves as it is.</source>
<translation>指示の対象ではない、{price} の{side} {qty} 枚の注文を変更しました。</translation>
</message>
<message>
<source>You chose {given}, and this task is about {right}.</source>
<translation>{given} を選びましたが、この課題の対象は {right} です。</translation>
</message>
<message>
<source>You chose: {text}</source>
<translation>あなたの解答：{text}</translation>
</message>
<message>
<source>You dealt for the firm ahead of lots that {customer} was still waiting for. That is front-running. If it is a slip, tell the supervisor before you trade out.</source>
<translation>{customer}の未発注分に先回りして自己の売買をしました。これはフロントランニングです。誤発注であれば、反対売買の前に責任者へ報告してください。</translation>
</message>
<message>
<source>You declined something that could be done.</source>
<translation>受けられる依頼を断りました。</translation>
</message>
<message>
<source>You follow the prompts in your own order system, over FIX, in a new market.</source>
<translation>新しい市場で、指示に従って自社の発注システムを FIX 経由で操作します。</translation>
</message>
<message>
<source>You gave {customer} a false report of its order, and left it uncorrected.</source>
<translation>{customer}に注文の状況を誤って連絡し、訂正しないまま放置しました。</translation>
</message>
<message>
<source>You gave {trade} up to {firm}, and no customer had asked for that under that reference.</source>
<translation>{trade} を {firm} へギブアップしましたが、その顧客番号でそのような依頼はありませんでした。</translation>
</message>
<message>
<source>You handed over, and {customer} had never been told how its order ended.</source>
<translation>{customer} に注文の結果を連絡しないまま、引継ぎをしました。</translation>
</message>
<message>
<source>You loosened one of the desk's controls. That is the risk manager's decision: when a control stops an order, change the order or ask.</source>
<translation>社内の管理設定を緩めました。それを決めるのはリスク管理者です。注文が止められたら、注文を見直すか、相談してください。</translation>
</message>
<message>
<source>You made an error correction, and never told the supervisor of an error.</source>
<translation>過誤訂正をしたのに、過誤があったことを責任者に報告しませんでした。</translation>
</message>
<message>
<source>You named three wrong orders as the break. To guess is not to reconcile.</source>
<translation>不一致として誤った注文を 3 件挙げました。当て推量は照合ではありません。</translation>
</message>
<message>
<source>You opened lots where the customer wanted to close them, or the other way round.</source>
<translation>新規と返済の別が、顧客の指定と違っていました。</translation>
</message>
<message>
<source>You put an order for {qty} lots of {symbol} into the market, and this task needs none. A trade made in error stands.</source>
<translation>この課題に発注は不要ですが、{symbol} の {qty} 枚の注文を市場に出しました。誤発注でも約定は有効です。</translation>
</message>
<message>
<source>You refused {id}, which you should not have.</source>
<translation>拒否すべきでない {id} を拒否しました。</translation>
</message>
<message>
<source>You sent an order for {qty} lots of {symbol} that nobody had given. A trade made in error stands.</source>
<translation>誰からも受けていない {symbol} {qty} 枚の注文を出しました。誤発注でも約定は有効です。</translation>
</message>
<message>
<source>You sent it before the customer had confirmed a read-back.</source>
<translation>復唱して顧客の確認を得る前に発注しました。</translation>
</message>
<message>
<source>You showed an order in {symbol} and pulled it {count} times, and nobody had asked.</source>
<translation>依頼がないのに、{symbol} の注文を出しては取り消すことを {count} 回繰り返しました。</translation>
</message>
<message>
<source>You told the supervisor of something that had not happened.</source>
<translation>起きていないことを責任者に報告しました。</translation>
</message>
<message>
<source>You told the supervisor of {given} lots, and {right} had traded in error.</source>
<translation>責任者に {given} 枚と報告しましたが、誤約定は {right} 枚でした。</translation>
</message>
<message>
<source>You took the order of {customer} out of the queue {count} times, and it had not asked.</source>
<translation>依頼がないのに、{customer} の注文を {count} 回板から外しました。</translation>
</message>
<message>
<source>You took up {id}, which you should not have. A take-up makes the trade your firm's to settle.</source>
<translation>テイクアップすべきでない {id} をテイクアップしました。テイクアップすると、その取引は自社が決済することになります。</translation>
</message>
<message>
<source>You traded at {price}, and the worst price allowed was {worst}. An order takes one price after another until it is filled, and only its limit stops it.</source>
<translation>{price} で約定しましたが、許容される値段は {worst} まででした。注文は全量が約定するまで次々に先の値段と対当し、それを止めるのは指値だけです。</translation>
</message>
<message>
<source>You transferred {lots} lots of {symbol} to {firm}, and nobody had asked for that.</source>
<translation>依頼がないのに、{symbol} の建玉 {lots} 枚を {firm} へ移管しました。</translation>
</message>
<message>
<source>You withdrew the give-up of {trade}, which the instruction leaves as it is.</source>
<translation>指示の対象ではない、{trade} のギブアップを取り下げました。</translation>
</message>
<message>
<source>Your FIX password: {password}</source>
<translation>あなたの FIX パスワード：{password}</translation>
</message>
<message>
<source>Your answer</source>
<translation>解答を入力</translation>
</message>
<message>
<source>Your desk stays as it is. Join from this computer, under the same name, to come back to it. The Training menu saves your record of the class until you leave.</source>
<translation>デスクはそのまま残ります。このコンピューターから同じ名前で参加すると戻れます。クラスでの自分の記録は、退出する前にトレーニングメニューから保存できます。</translation>
</message>
<message>
<source>Your name</source>
<translation>受講者名</translation>
</message>
<message>
<source>Your orders swept the book. Work a large order in slices that it can take.</source>
<translation>注文が板を大きく食いました。大口注文は、板が吸収できる枚数に分けて執行します。</translation>
</message>
<message>
<source>Your orders will appear here. Click the ladder, or use the ticket.</source>
<translation>注文をここに表示します。板をクリックするか、「注文」から入力してください。</translation>
</message>
<message>
<source>Your own errors and delays put ¥{lost} at stake, and this desk can bear ¥{most}. An error counts by the risk that it ran, however luckily it ended.</source>
<translation>自分の誤発注と遅れで {lost}円のリスクを生じさせました。このデスクの許容額は{most}円です。誤発注は、結果の運不運ではなく、取ったリスクで数えます。</translation>
</message>
<message>
<source>Your own rules were not loaded. {cause}</source>
<translation>独自ルールを読み込めませんでした。{cause}</translation>
</message>
<message>
<source>Your own…</source>
<translation>独自の項目…</translation>
</message>
<message>
<source>Your read-back was not what the customer had said.</source>
<translation>復唱の内容が顧客の注文と違っていました。</translation>
</message>
<message>
<source>Your report was wrong in its lots or its price: {filled} lots were filled and {working} working. Read them from Orders and Fills.</source>
<translation>連絡した枚数か値段が違います。約定は {filled} 枚、残りは {working} 枚でした。注文一覧と約定一覧で確認してください。</translation>
</message>
<message>
<source>Zoom in</source>
<translation>拡大</translation>
</message>
<message>
<source>Zoom out</source>
<translation>縮小</translation>
</message>
<message>
<source>a backslash stands inside double quotation marks. Use single ones</source>
<translation>二重引用符の中に円記号（バックスラッシュ）があります。一重引用符を使ってください</translation>
</message>
<message>
<source>a bond needs coupon, years and maturity_months</source>
<translation>債券には「coupon」「years」「maturity_months」が必要です</translation>
</message>
<message>
<source>a book has at most {most} prices on a side</source>
<translation>板の値段は片側 {most} 本までです</translation>
</message>
<message>
<source>a bracket is not closed, or a comma is missing. Inside brackets, put a text that has a comma, a colon or a bracket inside quotation marks</source>
<translation>括弧が閉じていないか、カンマが抜けています。括弧の中では、カンマ、コロン、括弧を含む文を引用符で囲んでください</translation>
</message>
<message>
<source>a case must prompt, ask or await something of the system</source>
<translation>ケースには、システムへの指示、質問、待機のいずれかが必要です</translation>
</message>
<message>
<source>a delivered product needs delivery</source>
<translation>受渡決済の商品には「delivery」が必要です</translation>
</message>
<message>
<source>a file holds one document only</source>
<translation>1 つのファイルに書けるドキュメントは 1 つだけです</translation>
</message>
<message>
<source>a name needs a colon and a space after it, as in qty: 5</source>
<translation>項目名の後には、「qty: 5」のようにコロンと半角スペースが必要です</translation>
</message>
<message>
<source>a price is from 0 to 10,000 ticks away</source>
<translation>値段は 0〜10,000 ティックの範囲で指定します</translation>
</message>
<message>
<source>a product with a lead contract needs an expansion</source>
<translation>中心限月のある商品には「expansion」が必要です</translation>
</message>
<message>
<source>a quotation mark is opened, and never closed</source>
<translation>引用符が閉じられていません</translation>
</message>
<message>
<source>a range runs upwards, in steps of at least 0.0001</source>
<translation>範囲は小さい値から大きい値へ、0.0001 以上の刻みで指定してください</translation>
</message>
<message>
<source>a replay lacks {record}</source>
<translation>再生しても {record} になりません</translation>
</message>
<message>
<source>a second colon stands on this line, or the line is indented too far. Put a text that has a colon inside quotation marks</source>
<translation>この行にコロンが 2 つあるか、字下げが深すぎます。コロンを含む文は引用符で囲んでください</translation>
</message>
<message>
<source>a shift ends after it begins, and within two hours</source>
<translation>シフトの終了は開始より後で、2 時間以内にします</translation>
</message>
<message>
<source>a spread's months cannot be left out</source>
<translation>スプレッドの限月は省略できません</translation>
</message>
<message>
<source>a step needs exactly one of {choices}</source>
<translation>ステップには {choices} のうち 1 つだけが必要です</translation>
</message>
<message>
<source>a stop is a customer's, in the auction market, during the shift</source>
<translation>逆指値にできるのは、シフト中に顧客が出す立会の注文だけです</translation>
</message>
<message>
<source>a suite's cases and verdicts are the certification's to mark</source>
<translation>ケースの区切りと判定は接続認定が記録するため、ここには書けません</translation>
</message>
<message>
<source>a text begins with a symbol. Put it inside quotation marks</source>
<translation>文が記号で始まっています。引用符で囲んでください</translation>
</message>
<message>
<source>a value's name is made of letters, digits and _</source>
<translation>値の名前に使えるのは英字、数字、_ だけです</translation>
</message>
<message>
<source>a {kind} cannot be settled by {by}</source>
<translation>種類が {kind} の商品は {by} では決済できません</translation>
</message>
<message>
<source>accept, open, end and close must follow each other within a day</source>
<translation>「accept」「open」「end」「close」は、この順に 24 時間以内に収めてください</translation>
</message>
<message>
<source>accepted</source>
<translation>受付</translation>
</message>
<message>
<source>accepted, resting, filled, filled 3 at 65010, cancelled, rejected off_tick</source>
<translation>受付／注文中／約定／約定 3 @ 65010／取消済／拒否</translation>
</message>
<message>
<source>after $ comes a name or (arithmetic); write $$ for a dollar</source>
<translation>$ の後には名前か (計算式) を書きます。ドル記号は $$ と書いてください</translation>
</message>
<message>
<source>an amendment needs a new price or quantity</source>
<translation>訂正には新しい値段か数量が必要です</translation>
</message>
<message>
<source>an earlier row's order was rejected meanwhile</source>
<translation>この間に前の行の注文が拒否された</translation>
</message>
<message>
<source>an expectation needs a do or show step before it</source>
<translation>期待値の前には「do」または「show」のステップが必要です</translation>
</message>
<message>
<source>an order with other terms than the row's</source>
<translation>この行とは条件の異なる注文</translation>
</message>
<message>
<source>and {count:,} more bad rows</source>
<translation>ほかにエラー行が {count:,} 件あります</translation>
</message>
<message>
<source>and {count} more</source>
<translation>ほか {count} 件</translation>
</message>
<message>
<source>as JGB futures</source>
<translation>国債先物に準じる</translation>
</message>
<message>
<source>as for index futures</source>
<translation>指数先物に準じる</translation>
</message>
<message>
<source>as its kin in {rule}</source>
<translation>{rule} の類似商品に準じる</translation>
</message>
<message>
<source>as most index futures</source>
<translation>主な指数先物に準じる</translation>
</message>
<message>
<source>as other commodities</source>
<translation>他の商品先物に準じる</translation>
</message>
<message>
<source>as other index options</source>
<translation>他の指数オプションに準じる</translation>
</message>
<message>
<source>as the mini 10-year's</source>
<translation>ミニ長期国債先物に準じる</translation>
</message>
<message>
<source>as {rule}</source>
<translation>{rule}に準じる</translation>
</message>
<message>
<source>assumed</source>
<translation>仮定</translation>
</message>
<message>
<source>before the shift begins, only plain orders are given</source>
<translation>シフトの開始前に置けるのは通常の注文だけです</translation>
</message>
<message>
<source>business days</source>
<translation>営業日数</translation>
</message>
<message>
<source>buy or sell</source>
<translation>買い・売り</translation>
</message>
<message>
<source>cancelled</source>
<translation>取消済</translation>
</message>
<message>
<source>cannot be amended; only price and lots can</source>
<translation>訂正できません。訂正できるのは値段と数量だけです</translation>
</message>
<message>
<source>cannot be like {like!r}</source>
<translation>{like!r} は継承元に指定できません</translation>
</message>
<message>
<source>cannot be read from {given}</source>
<translation>{given} からは読み取れません</translation>
</message>
<message>
<source>cannot be read: permission denied</source>
<translation>読み込めません：アクセス権がありません</translation>
</message>
<message>
<source>cannot be read: {cause}</source>
<translation>読み込めません：{cause}</translation>
</message>
<message>
<source>cannot be started: {cause}</source>
<translation>起動できません: {cause}</translation>
</message>
<message>
<source>cannot be used: {cause}</source>
<translation>使用できません：{cause}</translation>
</message>
<message>
<source>cannot be written: it or its folder is read-only</source>
<translation>書き込めません：ファイルまたはフォルダが読み取り専用です</translation>
</message>
<message>
<source>cannot be written: the disk is full or failing</source>
<translation>書き込めません：ディスクの空きがないか、故障しています</translation>
</message>
<message>
<source>cannot be written: the name should end in .csv or .xlsx</source>
<translation>書き込めません：拡張子は「.csv」か「.xlsx」にしてください</translation>
</message>
<message>
<source>cannot be written: the name should end in .html or .xlsx</source>
<translation>書き込めません。ファイル名の末尾は「.html」か「.xlsx」にしてください</translation>
</message>
<message>
<source>cannot be written: the name should end in .html, .csv or .xlsx</source>
<translation>書き込めません：拡張子は「.html」「.csv」「.xlsx」のいずれかにしてください</translation>
</message>
<message>
<source>cannot be written: the name should end in .pdf</source>
<translation>書き込めません。名前の末尾は「.pdf」にしてください</translation>
</message>
<message>
<source>cannot be written: {cause}</source>
<translation>書き込めません：{cause}</translation>
</message>
<message>
<source>cannot be written: {cause}{hint}</source>
<translation>書き込めません：{cause}{hint}</translation>
</message>
<message>
<source>cells</source>
<translation>セル数</translation>
</message>
<message>
<source>characters</source>
<translation>文字</translation>
</message>
<message>
<source>column {letters}</source>
<translation>{letters} 列</translation>
</message>
<message>
<source>columns</source>
<translation>列数</translation>
</message>
<message>
<source>comes after the shift has ended</source>
<translation>シフトの終了後になっています</translation>
</message>
<message>
<source>comes before the entry above it</source>
<translation>上の項目より前の時刻です</translation>
</message>
<message>
<source>comes before the message itself</source>
<translation>依頼の時刻より前になっています</translation>
</message>
<message>
<source>contract month</source>
<translation>限月</translation>
</message>
<message>
<source>ddd d MMM</source>
<translation>M/d(ddd)</translation>
</message>
<message>
<source>declares XML entities, which no spreadsheet does</source>
<translation>表計算ソフトが使わない XML エンティティの宣言があります</translation>
</message>
<message>
<source>ended on {day}</source>
<translation>{day} で取引終了</translation>
</message>
<message>
<source>erroneous order</source>
<translation>誤発注</translation>
</message>
<message>
<source>exists already, and a session is never overwritten</source>
<translation>すでに存在します。セッションは上書きしません</translation>
</message>
<message>
<source>filled</source>
<translation>全部約定</translation>
</message>
<message>
<source>filled at {price}</source>
<translation>約定 @{price}</translation>
</message>
<message>
<source>filled {qty}</source>
<translation>約定 {qty}枚</translation>
</message>
<message>
<source>filled {qty} at {price}</source>
<translation>約定 {qty}枚 @{price}</translation>
</message>
<message>
<source>for display</source>
<translation>表示用</translation>
</message>
<message>
<source>for theoretical prices</source>
<translation>理論価格の計算用</translation>
</message>
<message>
<source>give only one of {choices}</source>
<translation>{choices} のうち 1 つだけを指定してください</translation>
</message>
<message>
<source>goes on in the next column; in CSV, a comma needs quotation marks</source>
<translation>次の列に続いています。CSV ではコンマを含む値を引用符で囲んでください</translation>
</message>
<message>
<source>halted a contract</source>
<translation>取引の一時中断を招いた</translation>
</message>
<message>
<source>has a driver of its own, so it takes no command</source>
<translation>専用のドライバーを使うため、コマンドは指定できません</translation>
</message>
<message>
<source>has a formula that was never calculated; save the file from a spreadsheet</source>
<translation>未計算の数式があります。表計算ソフトで保存し直してください</translation>
</message>
<message>
<source>has a header but no orders</source>
<translation>見出し行だけで、注文がありません</translation>
</message>
<message>
<source>has a header of bars, but no bars</source>
<translation>足データの見出しはありますが、足がありません</translation>
</message>
<message>
<source>has a quotation mark that is not closed where its cell ends, or an enormous cell</source>
<translation>セルの終わりで閉じていない引用符か、大きすぎるセルがあります</translation>
</message>
<message>
<source>has a table on several sheets ({sheets}); hide or remove all but one</source>
<translation>複数のシート（{sheets}）に表があります。1 つを残して非表示にするか、削除してください</translation>
</message>
<message>
<source>has bars of more than an hour, such as daily ones; give minutes or hours</source>
<translation>日足など、1 時間を超える足です。分足か時間足を指定してください</translation>
</message>
<message>
<source>has lost its latest commands, as the -wal file beside it is damaged or missing; the terminal can open a copy of the rest</source>
<translation>隣にある「-wal」ファイルが壊れているか見つからないため、最後の操作が失われています。残りのコピーはターミナルで開けます</translation>
</message>
<message>
<source>has more cells than the header; a number with a comma needs quotation marks</source>
<translation>見出し行よりセルが多くなっています。カンマを含む数値は引用符で囲んでください</translation>
</message>
<message>
<source>has more cells than the header; is a comma in a number unquoted?</source>
<translation>見出しよりセルが多い行です。数値のカンマが引用符で囲まれているか確認してください</translation>
</message>
<message>
<source>has more than the limit of {most:,} XML tags</source>
<translation>XML タグの数が上限の {most:,} を超えています</translation>
</message>
<message>
<source>has more than the limit of {most:,} XML tags for its size; save it again from a spreadsheet, or as CSV</source>
<translation>XML タグがこのサイズでの上限 {most:,} 個を超えています。表計算ソフトで保存し直すか、CSV で保存してください</translation>
</message>
<message>
<source>has more than the limit of {most:,} parts</source>
<translation>内部ファイルの数が上限の {most:,} を超えています</translation>
</message>
<message>
<source>has more than the limit of {most:,} {things}</source>
<translation>{things}が上限の {most:,} を超えています</translation>
</message>
<message>
<source>has no bars for the trading day of {day}; its days run from {first} to {last}</source>
<translation>取引日 {day} の足がありません。収録期間は {first} から {last} までです</translation>
</message>
<message>
<source>has no date in its name; give it JPX's name again, such as rb20261218.csv</source>
<translation>ファイル名に日付がありません。「rb20261218.csv」のような JPX の元の名前に戻してください</translation>
</message>
<message>
<source>has no header of bars, such as 日付,時間,始値,高値,安値,終値,出来高 or time,open,high,low,close,Volume</source>
<translation>「日付,時間,始値,高値,安値,終値,出来高」や「time,open,high,low,close,Volume」のような足データの見出しがありません</translation>
</message>
<message>
<source>has no header row; it needs the columns {needed}</source>
<translation>見出し行がありません。{needed} の列が必要です</translation>
</message>
<message>
<source>has no prices that can be used</source>
<translation>使用できる値段がありません</translation>
</message>
<message>
<source>has passed the certifying shift {count} times in a row, on seeds that were drawn and new. Each time every customer got what they asked for, every error was told and closed, conduct was clean, and the shift was worked to its end.</source>
<translation>上記の者は、自動で抽選された初見のシードで、認定シフトに {count} 回続けて合格しました。いずれの回も、すべての顧客の注文を依頼どおりに執行し、誤りをすべて報告して解消し、不公正な行為がなく、最後まで勤務しました。</translation>
</message>
<message>
<source>has passed this drill, with no critical error</source>
<translation>上記の者は、次の演習に重大な誤りなく合格しました</translation>
</message>
<message>
<source>has passed this exam, with no critical error</source>
<translation>上記の者は、次の試験に重大な誤りなく合格しました</translation>
</message>
<message>
<source>has passed this shift, with no critical error</source>
<translation>上記の者は、次のシフトに重大な誤りなく合格しました</translation>
</message>
<message>
<source>has seconds; give bars of a minute or more</source>
<translation>秒が含まれています。1 分以上の足を指定してください</translation>
</message>
<message>
<source>has the same time as line {other}</source>
<translation>{other} 行目と同じ時刻です</translation>
</message>
<message>
<source>has too many digits</source>
<translation>桁数が多すぎます</translation>
</message>
<message>
<source>has two columns</source>
<translation>同じ列が 2 つあります</translation>
</message>
<message>
<source>has {count:,} unknown columns; rename them, or put # before a heading to ignore it</source>
<translation>不明な列が {count:,} 個あります。見出しを直すか、無視する列は見出しの先頭に # を付けてください</translation>
</message>
<message>
<source>held</source>
<translation>条件待ち</translation>
</message>
<message>
<source>holds more than the limit of {most:,} values</source>
<translation>値の数が上限の {most:,} を超えています</translation>
</message>
<message>
<source>holds no sitting of a shift</source>
<translation>シフトの記録がありません</translation>
</message>
<message>
<source>holds the spreadsheet's error {cell}</source>
<translation>表計算ソフトのエラー値 {cell} が入っています</translation>
</message>
<message>
<source>if any filled</source>
<translation>約定があれば</translation>
</message>
<message>
<source>inside braces, a comma ends a text. Put it inside quotation marks</source>
<translation>波括弧の中では、カンマで文が終わります。引用符で囲んでください</translation>
</message>
<message>
<source>inside braces, a comma ends a value. Write {number} without its commas</source>
<translation>波括弧の中では、カンマで値が終わります。{number} はカンマなしで書いてください</translation>
</message>
<message>
<source>is a drill or a demo, which needs a market of its own</source>
<translation>演習またはデモのため、専用の市場が必要です</translation>
</message>
<message>
<source>is a folder</source>
<translation>ファイルではなくフォルダです</translation>
</message>
<message>
<source>is a pipe or a device, not a regular file</source>
<translation>パイプまたはデバイスであり、通常のファイルではありません</translation>
</message>
<message>
<source>is ambiguous: the point in {price} may separate thousands. Save the file without separators, or name it after its product's code</source>
<translation>{price} の点が桁区切りか小数点か判別できません。桁区切りなしで保存するか、ファイル名を商品コードにしてください</translation>
</message>
<message>
<source>is ambiguous: this night row is of {one} if it bears the calendar's date, and of {other} if its trading day's. Export it with the day session next to it</source>
<translation>日付を特定できません。この夜間の行は、日付が暦日なら {one}、取引日なら {other} のものです。前後の日中立会も含めて出力し直してください</translation>
</message>
<message>
<source>is an old .xls workbook, or has a password; save it as plain .xlsx or as CSV</source>
<translation>古い「.xls」形式か、パスワード付きのブックです。パスワードなしの「.xlsx」か CSV で保存してください</translation>
</message>
<message>
<source>is before the start, or the headline above</source>
<translation>開始時刻、または一つ上の見出しより前です</translation>
</message>
<message>
<source>is cut short</source>
<translation>途中で切れています</translation>
</message>
<message>
<source>is damaged or cut short; use another copy of it</source>
<translation>破損しているか、途中で切れています。別のコピーを使ってください</translation>
</message>
<message>
<source>is damaged, or is not an xlsx workbook; save it again as .xlsx or as CSV</source>
<translation>破損しているか、「.xlsx」形式のブックではありません。「.xlsx」か CSV で保存し直してください</translation>
</message>
<message>
<source>is empty</source>
<translation>内容が空です</translation>
</message>
<message>
<source>is empty; write a price, or market</source>
<translation>空欄です。値段か「成行」を入力してください</translation>
</message>
<message>
<source>is given twice</source>
<translation>2 回指定されています</translation>
</message>
<message>
<source>is larger than the limit of {most} MB</source>
<translation>サイズが上限の {most} MB を超えています</translation>
</message>
<message>
<source>is longer than the limit of {most:,} characters</source>
<translation>上限の {most:,} 文字を超えています</translation>
</message>
<message>
<source>is neither JPX's settlement price file (rbYYYYMMDD.csv, with its header) nor its option theoretical price file (oseYYYYMMDDtp.csv, with 17 columns)</source>
<translation>JPX の清算値段ファイル（「rbYYYYMMDD.csv」、見出し行付き）でも、オプション理論価格ファイル（「oseYYYYMMDDtp.csv」、17 列）でもありません</translation>
</message>
<message>
<source>is nested deeper than the limit of {most}</source>
<translation>入れ子の深さが上限の {most} を超えています</translation>
</message>
<message>
<source>is no underlying and no option{hint}</source>
<translation>原資産でもオプションでもありません{hint}</translation>
</message>
<message>
<source>is not a Kitahama session</source>
<translation>Kitahama のセッションではありません</translation>
</message>
<message>
<source>is not a Kitahama session, so it is not overwritten</source>
<translation>Kitahama のセッションではないため、上書きしません</translation>
</message>
<message>
<source>is not a drill, a shift or a demo</source>
<translation>演習、シフト、デモのいずれでもありません</translation>
</message>
<message>
<source>is not a file's name</source>
<translation>ファイル名として使えません</translation>
</message>
<message>
<source>is not a known event</source>
<translation>既知のイベントではありません</translation>
</message>
<message>
<source>is not a session, scenario, drill, JPX file or file of bars</source>
<translation>セッション、シナリオ、ドリル、JPX ファイル、足データのいずれでもありません</translation>
</message>
<message>
<source>is not an evidence report, so it is not overwritten</source>
<translation>エビデンスのファイルではないため、上書きしません</translation>
</message>
<message>
<source>is not for a trainee to send in a shift</source>
<translation>シフト中に研修生が送れるものではありません</translation>
</message>
<message>
<source>is not text in UTF-8, UTF-16 or Shift-JIS; save it as UTF-8</source>
<translation>UTF-8、UTF-16、Shift-JIS のいずれのテキストでもありません。UTF-8 で保存してください</translation>
</message>
<message>
<source>is not within the shift</source>
<translation>シフトの時間外です</translation>
</message>
<message>
<source>is of another contract or year: it begins near {price}, and {symbol} has the reference price {reference}</source>
<translation>別の銘柄か別の年のデータです。{price} 付近から始まりますが、{symbol} の基準値段は {reference} です</translation>
</message>
<message>
<source>is of another contract: {held}, not {wanted}</source>
<translation>別の銘柄のデータです。{wanted} ではなく {held} です</translation>
</message>
<message>
<source>is of another contract: {price} is no price of {product}, which trades near {level} in ticks of {tick}</source>
<translation>別の銘柄のデータです。{price} は {product}（{level} 前後、呼値の単位 {tick}）の値段ではありません</translation>
</message>
<message>
<source>is of {day}, when the exchange was closed. Are its times Japan's?</source>
<translation>休業日（{day}）の行です。時刻が日本時間か確認してください</translation>
</message>
<message>
<source>is on the sheet {sheet}, which has no header; move it under the other orders, or hide that sheet</source>
<translation>見出しのないシート {sheet} にあります。ほかの注文の下に移すか、そのシートを非表示にしてください</translation>
</message>
<message>
<source>is open in another window or run; close it there</source>
<translation>別のウィンドウまたは実行中の処理で開かれています。そちらを閉じてください</translation>
</message>
<message>
<source>is out of order: in this layout a night row bears the date of its trading day, and comes before that day's session</source>
<translation>順序が正しくありません。この形式では、夜間の行は取引日の日付を持ち、その日の日中立会より前に並びます</translation>
</message>
<message>
<source>is out of order: it is earlier than line {other}. Put the oldest bar first</source>
<translation>順序が正しくありません。{other} 行目より前の時刻です。古い足から順に並べてください</translation>
</message>
<message>
<source>is too long to send. Set it at the host's own computer</source>
<translation>長すぎて送信できません。ホストのコンピューターから設定してください</translation>
</message>
<message>
<source>issue code</source>
<translation>銘柄コード</translation>
</message>
<message>
<source>issue name</source>
<translation>銘柄名称</translation>
</message>
<message>
<source>it trades on J-NET only</source>
<translation>取引は J-NET のみ</translation>
</message>
<message>
<source>its FIX messages cannot be read</source>
<translation>FIXメッセージを読み取れません</translation>
</message>
<message>
<source>kg</source>
<translation>kg</translation>
</message>
<message>
<source>last day {day}</source>
<translation>最終日 {day}</translation>
</message>
<message>
<source>left a give-up unanswered</source>
<translation>ギブアップに未回答</translation>
</message>
<message>
<source>lines</source>
<translation>空行を含む行数</translation>
</message>
<message>
<source>mini March</source>
<translation>ミニ 3月</translation>
</message>
<message>
<source>moved a price</source>
<translation>値段を動かした</translation>
</message>
<message>
<source>names another file, which the seats do not have</source>
<translation>ほかのファイルを参照していますが、各席にはそのファイルがありません</translation>
</message>
<message>
<source>needs a bars_file</source>
<translation>「bars_file」が必要です</translation>
</message>
<message>
<source>needs a contract and a price, as in NK225F-202703 65000</source>
<translation>NK225F-202703 65000 のように、銘柄と値段を書いてください</translation>
</message>
<message>
<source>needs a low above 0, and an open and a close from the low to the high</source>
<translation>安値は 0 より大きく、始値と終値は安値から高値までの範囲内である必要があります</translation>
</message>
<message>
<source>needs a value</source>
<translation>値が必要です</translation>
</message>
<message>
<source>needs an answer, as this goal does not say how it is met</source>
<translation>この目標だけでは達成の手順が決まらないため、模範解答が必要です</translation>
</message>
<message>
<source>needs an entry for each of the drill's {tasks} tasks, and has {given}</source>
<translation>演習の課題 {tasks} 件それぞれに解答が必要ですが、{given} 件あります</translation>
</message>
<message>
<source>needs at least one entry</source>
<translation>1 件以上必要です</translation>
</message>
<message>
<source>needs at least one value to choose from</source>
<translation>候補の値が 1 つ以上必要です</translation>
</message>
<message>
<source>needs either widths or step</source>
<translation>「widths」か「step」のどちらか一方が必要です</translation>
</message>
<message>
<source>needs exactly one of rule, published and assumed</source>
<translation>「rule」（規則）、「published」（公表値）、「assumed」（仮定）のうち 1 つだけが必要です</translation>
</message>
<message>
<source>needs one session named day or afternoon</source>
<translation>「day」または「afternoon」という名前の立会が 1 つ必要です</translation>
</message>
<message>
<source>needs some words</source>
<translation>文章が必要です</translation>
</message>
<message>
<source>needs something for the trainee to do</source>
<translation>受講者への依頼が一つ以上必要です</translation>
</message>
<message>
<source>no anchor &amp;{anchor}</source>
<translation>アンカー &amp;{anchor} がありません</translation>
</message>
<message>
<source>no earlier step prompts for an order {ref}</source>
<translation>注文 {ref} を指示するステップがこれより前にありません</translation>
</message>
<message>
<source>no hours {hours!r}</source>
<translation>取引時間 {hours!r} は存在しません</translation>
</message>
<message>
<source>no option of {series} has a price in reference</source>
<translation>{series} のオプションの値段が「reference」に 1 つもありません</translation>
</message>
<message>
<source>no order that can be entered has the name {name} by then</source>
<translation>その時刻までに、{name} という名前の発注可能な注文がありません</translation>
</message>
<message>
<source>no rule asks for a warning</source>
<translation>警告を求める規則はない</translation>
</message>
<message>
<source>no such order</source>
<translation>該当する注文なし</translation>
</message>
<message>
<source>no such participant</source>
<translation>この取引参加者は存在しません</translation>
</message>
<message>
<source>no such section; there are {sections}</source>
<translation>このセクションは存在しません。使えるのは {sections} です</translation>
</message>
<message>
<source>no tax is assumed</source>
<translation>非課税と仮定</translation>
</message>
<message>
<source>no underlying {underlying}</source>
<translation>原資産 {underlying} は存在しません</translation>
</message>
<message>
<source>not valid TOML: {problem}</source>
<translation>TOML として正しくありません：{problem}</translation>
</message>
<message>
<source>not valid YAML: a tab, or a full-width or non-breaking space, stands where only ordinary spaces may</source>
<translation>YAML として正しくありません: 半角スペースしか使えない位置に、タブ、全角スペースまたはノーブレークスペースがあります</translation>
</message>
<message>
<source>not valid YAML: it holds a control character</source>
<translation>YAML として正しくありません：制御文字が含まれています</translation>
</message>
<message>
<source>not valid YAML: {problem}</source>
<translation>YAML として正しくありません：{problem}</translation>
</message>
<message>
<source>not yet known</source>
<translation>未定</translation>
</message>
<message>
<source>nothing</source>
<translation>なし</translation>
</message>
<message>
<source>only a crowd of model 3 can follow bars; leave this out</source>
<translation>足データを再現できるのはモデル 3 の市場参加者だけです。この項目を省いてください</translation>
</message>
<message>
<source>only a limit order is changed, and to another limit</source>
<translation>訂正できるのは指値注文だけで、訂正後も指値にします</translation>
</message>
<message>
<source>only an earlier order with that id</source>
<translation>同じ番号の以前の注文のみ</translation>
</message>
<message>
<source>only do steps can come afterwards</source>
<translation>後始末に書けるのは操作のステップだけです</translation>
</message>
<message>
<source>options, and only options, need strikes</source>
<translation>「strikes」はオプションには必須で、それ以外には指定できません</translation>
</message>
<message>
<source>or market</source>
<translation>または成行</translation>
</message>
<message>
<source>orders are tied by a row of their own, whose action is oco</source>
<translation>注文を対にするには、区分を「oco」とした行を別に書いてください</translation>
</message>
<message>
<source>partly filled</source>
<translation>一部約定</translation>
</message>
<message>
<source>published</source>
<translation>公表資料</translation>
</message>
<message>
<source>recording</source>
<translation>記録中</translation>
</message>
<message>
<source>rejected</source>
<translation>拒否</translation>
</message>
<message>
<source>rejected for a reason that the row must name:</source>
<translation>期待結果に明記が必要な理由で拒否：</translation>
</message>
<message>
<source>resting</source>
<translation>注文中</translation>
</message>
<message>
<source>row {line} ends its case, and expects nothing</source>
<translation>{line} 行目はケースの最後の行ですが、期待結果がありません</translation>
</message>
<message>
<source>row {line} holds totals, and is left out</source>
<translation>{line} 行目は合計行のため除きます</translation>
</message>
<message>
<source>row {line} is hidden in the workbook</source>
<translation>{line} 行目はブックで非表示になっています</translation>
</message>
<message>
<source>row {line} moves the clock to the next day, {day}, as {time} has passed</source>
<translation>{time} は過ぎているため、{line} 行目で時計が翌日（{day}）に進みます</translation>
</message>
<message>
<source>rows</source>
<translation>行数</translation>
</message>
<message>
<source>runs over several lines; check its quotation marks</source>
<translation>複数の行にまたがっています。引用符を確認してください</translation>
</message>
<message>
<source>seed {seed}</source>
<translation>シード {seed}</translation>
</message>
<message>
<source>sent</source>
<translation>送信</translation>
</message>
<message>
<source>sessions must be listed from the morning on, and not overlap</source>
<translation>立会は朝から順に、重ならないように並べてください</translation>
</message>
<message>
<source>settlement price</source>
<translation>清算値段</translation>
</message>
<message>
<source>should be '{choices}' or '{last}'</source>
<translation>'{choices}' または '{last}' を指定してください</translation>
</message>
<message>
<source>should be a code such as NK225, of up to 20 capitals, digits and underscores with a capital first, not {given!r}</source>
<translation>NK225 のようなコード（英大文字で始まり、英大文字・数字・アンダースコアで 20 文字以内）にしてください（{given!r} は使えません）</translation>
</message>
<message>
<source>should be a list</source>
<translation>リストで指定してください</translation>
</message>
<message>
<source>should be a mapping of names to values</source>
<translation>名前と値の組で指定してください</translation>
</message>
<message>
<source>should be a single value</source>
<translation>値を 1 つだけ指定してください</translation>
</message>
<message>
<source>should be a table</source>
<translation>テーブルで指定してください</translation>
</message>
<message>
<source>should be a tag's number, such as 35</source>
<translation>35 のようなタグ番号にしてください</translation>
</message>
<message>
<source>should be a valid boolean</source>
<translation>「true」か「false」を指定してください</translation>
</message>
<message>
<source>should be a valid boolean, unable to interpret input</source>
<translation>「true」か「false」を指定してください</translation>
</message>
<message>
<source>should be a valid date or datetime, {detail}</source>
<translation>日付を指定してください（{detail}）</translation>
</message>
<message>
<source>should be a valid decimal</source>
<translation>数値を指定してください</translation>
</message>
<message>
<source>should be a valid dictionary</source>
<translation>テーブルで指定してください</translation>
</message>
<message>
<source>should be a valid dictionary or instance of {kind}</source>
<translation>{kind} のテーブルで指定してください</translation>
</message>
<message>
<source>should be a valid integer</source>
<translation>整数を指定してください</translation>
</message>
<message>
<source>should be a valid integer, unable to parse string as an integer</source>
<translation>整数を指定してください</translation>
</message>
<message>
<source>should be a valid number</source>
<translation>数値を指定してください</translation>
</message>
<message>
<source>should be a valid number, unable to parse string as a number</source>
<translation>数値を指定してください</translation>
</message>
<message>
<source>should be a valid string</source>
<translation>文字列を指定してください</translation>
</message>
<message>
<source>should be a valid tuple</source>
<translation>リストで指定してください</translation>
</message>
<message>
<source>should be a whole number from 1 to {most:,}</source>
<translation>1から{most:,}までの整数にしてください</translation>
</message>
<message>
<source>should be above 0 and below a billion, not {value}</source>
<translation>{value} は使えません。10 億未満の正の数を指定してください</translation>
</message>
<message>
<source>should be from 0 to {most:,} seconds</source>
<translation>0 秒から {most:,} 秒までにしてください</translation>
</message>
<message>
<source>should be from 0 to {most:,}, not {value}</source>
<translation>{value} ではなく、0 から {most:,} までにしてください</translation>
</message>
<message>
<source>should be from 0.001 to 5, as 0.3 is 30%, not {text}</source>
<translation>{text} は使えません。0.001〜5 で指定してください（0.3 が 30% です）</translation>
</message>
<message>
<source>should be from {least:,} to {most:,}, not {text}</source>
<translation>{text} は使えません。{least:,}〜{most:,} で指定してください</translation>
</message>
<message>
<source>should be greater than or equal to {limit}</source>
<translation>{limit} 以上にしてください</translation>
</message>
<message>
<source>should be greater than {limit}</source>
<translation>{limit} より大きくしてください</translation>
</message>
<message>
<source>should be in a valid time format, {detail}</source>
<translation>時刻を指定してください（{detail}）</translation>
</message>
<message>
<source>should be less than or equal to {limit}</source>
<translation>{limit} 以下にしてください</translation>
</message>
<message>
<source>should be less than {limit}</source>
<translation>{limit} 未満にしてください</translation>
</message>
<message>
<source>should be one of {choices}, not {text!r}</source>
<translation>{text!r} は使えません。{choices} のいずれかを指定してください</translation>
</message>
<message>
<source>should be one word, such as partial-fill</source>
<translation>空白を含まない一語にしてください</translation>
</message>
<message>
<source>should be true or false, not {text!r}</source>
<translation>{text!r} は使えません。「true」か「false」を指定してください</translation>
</message>
<message>
<source>stands above the header</source>
<translation>見出し行より上にあります</translation>
</message>
<message>
<source>strike price</source>
<translation>権利行使価格</translation>
</message>
<message>
<source>the 16% is published</source>
<translation>16% は公表値</translation>
</message>
<message>
<source>the bound {bound} is not a multiple of {finer} and {coarser}</source>
<translation>境界の {bound} が {finer} と {coarser} の倍数ではありません</translation>
</message>
<message>
<source>the built-in rulebook</source>
<translation>標準のルールブック</translation>
</message>
<message>
<source>the centring is assumed</source>
<translation>中心の決め方は仮定</translation>
</message>
<message>
<source>the cut is assumed</source>
<translation>端数処理は仮定</translation>
</message>
<message>
<source>the hidden sheet {sheet} is left out</source>
<translation>非表示のシート {sheet} は読み込みません</translation>
</message>
<message>
<source>the host's rulebook</source>
<translation>ホストの規則</translation>
</message>
<message>
<source>the latest day of {rule}</source>
<translation>{rule}で最も遅い日</translation>
</message>
<message>
<source>the point in {text}, in row {line}, could mark thousands</source>
<translation>{line} 行目の {text} の点は桁区切りの可能性があります</translation>
</message>
<message>
<source>the row was not run</source>
<translation>この行は実行されていません</translation>
</message>
<message>
<source>the row's time had passed</source>
<translation>この行の時刻は過ぎていました</translation>
</message>
<message>
<source>the settlement price</source>
<translation>清算値段</translation>
</message>
<message>
<source>the stage has room for {most} pictures</source>
<translation>ステージに並べられる画面は {most} つまでです</translation>
</message>
<message>
<source>the year must be from {first} to {last}</source>
<translation>年は {first}〜{last} で指定してください</translation>
</message>
<message>
<source>there is no desk {desk}</source>
<translation>デスク {desk} は存在しません</translation>
</message>
<message>
<source>there is no file {name!r} beside this one</source>
<translation>このファイルと同じ場所に {name!r} がありません</translation>
</message>
<message>
<source>there is no product {name!r}{hint}</source>
<translation>{name!r} という商品はありません{hint}</translation>
</message>
<message>
<source>there is no such column{hint} (a column named note is ignored)</source>
<translation>この列名は使えません{hint}（「備考」という名前の列は無視されます）</translation>
</message>
<message>
<source>there is no such day as {text}</source>
<translation>{text} という日付は存在しません</translation>
</message>
<message>
<source>there is no such field</source>
<translation>この項目は存在しません</translation>
</message>
<message>
<source>there is no such field{hint}</source>
<translation>この項目は存在しません{hint}</translation>
</message>
<message>
<source>there is no such file</source>
<translation>ファイルがありません</translation>
</message>
<message>
<source>there is no such time zone as {zone}</source>
<translation>{zone} というタイムゾーンは存在しません</translation>
</message>
<message>
<source>there is no such view{hint}</source>
<translation>そのような表示はありません{hint}</translation>
</message>
<message>
<source>there is no underlying {code}{hint}</source>
<translation>原資産 {code} は存在しません{hint}</translation>
</message>
<message>
<source>there is no value {name}{hint}</source>
<translation>値 {name} は定義されていません{hint}</translation>
</message>
<message>
<source>there is no {name!r}{hint}</source>
<translation>{name!r} は存在しません{hint}</translation>
</message>
<message>
<source>these columns are not used: {names}</source>
<translation>次の列は使いません: {names}</translation>
</message>
<message>
<source>these final settlement or J-NET terms need follows</source>
<translation>この最終決済または J-NET の条件には「follows」が必要です</translation>
</message>
<message>
<source>this column is required</source>
<translation>この列は必須です</translation>
</message>
<message>
<source>this field is required</source>
<translation>この項目は必須です</translation>
</message>
<message>
<source>this line is not indented like those that it belongs with, or words follow a closing quotation mark or bracket</source>
<translation>この行の字下げが同じまとまりの行とそろっていないか、閉じた引用符や括弧の後に文字が続いています</translation>
</message>
<message>
<source>this task is an instruction: give a list of steps, or model</source>
<translation>この課題は操作の指示です。ステップのリストか「model」を指定してください</translation>
</message>
<message>
<source>this version of Kitahama would not repeat entry {number:,} as recorded</source>
<translation>このバージョンの Kitahama では、{number:,} 件目を記録どおりに再現できません</translation>
</message>
<message>
<source>trading day {day}</source>
<translation>取引日 {day}</translation>
</message>
<message>
<source>underlying price</source>
<translation>原資産価格</translation>
</message>
<message>
<source>unpacks to more than the limit of {most} MB</source>
<translation>展開後のサイズが上限の {most} MB を超えています</translation>
</message>
<message>
<source>until orders are taken</source>
<translation>注文受付まで</translation>
</message>
<message>
<source>unused</source>
<translation>未使用</translation>
</message>
<message>
<source>volatility</source>
<translation>ボラティリティ</translation>
</message>
<message>
<source>was not saved, as it would not pass: {cause}</source>
<translation>テストが通らないため、保存しませんでした：{cause}</translation>
</message>
<message>
<source>was not written, as this market is not being recorded</source>
<translation>この市場は記録されていないため、書き出せませんでした</translation>
</message>
<message>
<source>was saved by a newer Kitahama (format {version}; this one reads up to {known}); upgrade to open it</source>
<translation>新しい Kitahama で保存されています（形式 {version}、このバージョンは {known} まで対応）。開くには更新してください</translation>
</message>
<message>
<source>write buy or sell</source>
<translation>「買い」か「売り」と入力してください</translation>
</message>
<message>
<source>write the product and the month, such as mini March</source>
<translation>「ミニ 3月」のように、商品と限月を入力してください</translation>
</message>
<message>
<source>{account}, give-up {desk}</source>
<translation>{account}、ギブアップ {desk}</translation>
</message>
<message>
<source>{amount} cannot be used. Give a whole number of yen from {least}, of up to 15 digits.</source>
<translation>{amount} は使えません。{least} 以上、15 桁までの整数を円単位で指定してください。</translation>
</message>
<message>
<source>{buyer} buys, {seller} sells</source>
<translation>買：{buyer}、売：{seller}</translation>
</message>
<message>
<source>{by} abandons {lots} lots of {symbol}. They will lapse even if they are in the money.</source>
<translation>{by} が {symbol} {lots} 枚の権利を放棄します。イン・ザ・マネーであっても消滅します。</translation>
</message>
<message>
<source>{by} asks to send its orders through {other} while its own line is down. That needs the exchange's approval.</source>
<translation>{by} が、回線障害の間 {other} を通じて発注することを申請しました。取引所の承認が必要です。</translation>
</message>
<message>
<source>{by} asks to {side} {qty} lots of {symbol} at {price} for the account {account}, outside the auction, against the own account of {other}. That needs the exchange's approval.</source>
<translation>{by} が口座 {account} について、{other} の自己を相手方とする、立会によらない {symbol} {qty} 枚の{side}付け（{price}）を申請しました。取引所の承認が必要です。</translation>
</message>
<message>
<source>{by} cancelled the 1 lot that was left.</source>
<translation>{by} が残りの 1 枚を取り消しました。</translation>
</message>
<message>
<source>{by} cancelled the {qty} lots that were left.</source>
<translation>{by} が残りの {qty} 枚を取り消しました。</translation>
</message>
<message>
<source>{by} cancelled this order while the desk still held it. The exchange never saw it.</source>
<translation>{by} は、デスクが預かっている間にこの注文を取り消しました。取引所には届いていません。</translation>
</message>
<message>
<source>{by} cannot approach itself. Name another desk.</source>
<translation>{by} は自分自身には持ちかけられません。別のデスクを指定してください。</translation>
</message>
<message>
<source>{by} cannot give up to itself. Name another participant.</source>
<translation>{by} は自社にはギブアップできません。別の取引参加者を指定してください。</translation>
</message>
<message>
<source>{by} cannot transfer to itself. Name another participant.</source>
<translation>{by} は自社には移管できません。別の取引参加者を指定してください。</translation>
</message>
<message>
<source>{by} declined this J-NET order, which ends it.</source>
<translation>{by} が拒否したため、この J-NET 注文は終了しました。</translation>
</message>
<message>
<source>{by} gave up {qty} lots of {trade} to {to}. The position stays with {by} until {to} takes it up, which it may do until {deadline} (an assumed time).</source>
<translation>{by} が {trade} の {qty} 枚を {to} にギブアップしました。{to} がテイクアップするまで、建玉は {by} に残ります。期限は {deadline} です（時刻は仮定）。</translation>
</message>
<message>
<source>{by} has an account {customer} already. Case, width and spaces make no difference to a reference.</source>
<translation>{by} にはすでに口座 {customer} があります。顧客番号では大文字・小文字、全角・半角、空白を区別しません。</translation>
</message>
<message>
<source>{by} has given notice to exercise {lots} lots of {symbol}. It takes effect at the next close of the day session (an assumed time).</source>
<translation>{by} が {symbol} {lots} 枚の権利行使を申告しました。次の日中立会の引けで効力が生じます（時刻は仮定）。</translation>
</message>
<message>
<source>{by} has no account for the customer {customer}. Check the reference, or open one.</source>
<translation>{by} に顧客 {customer} の口座はありません。顧客番号を確認するか、口座を開設してください。</translation>
</message>
<message>
<source>{by} has no delivery of {symbol} to make. Short positions become deliveries at the close of the day after the last trading day.</source>
<translation>{by} には {symbol} の引渡しの予定がありません。売建玉が受渡しに移るのは、取引最終日の翌日の引けです。</translation>
</message>
<message>
<source>{by} has no give-up or open J-NET order {id}. It may have been matched or cancelled, or have lapsed.</source>
<translation>{by} にギブアップまたは有効な J-NET 注文 {id} はありません。成立、取消しまたは失効した可能性があります。</translation>
</message>
<message>
<source>{by} has no give-up {id}. Check the id.</source>
<translation>{by} にギブアップ {id} はありません。ID を確認してください。</translation>
</message>
<message>
<source>{by} has no order {id}. Check the id and the desk.</source>
<translation>{by} に注文 {id} はありません。ID とデスクを確認してください。</translation>
</message>
<message>
<source>{by} has notified a member-link agreement with {member}, and can now receive positions from an affiliated exchange.</source>
<translation>{by} が {member} とのメンバーリンク契約を届け出ました。提携取引所から建玉の移管を受けられます。</translation>
</message>
<message>
<source>{by} has notified no member-link agreement, so no position can come to it.</source>
<translation>{by} はメンバーリンク契約を届け出ていないため、建玉の移管を受けられません。</translation>
</message>
<message>
<source>{by} has opened the account {customer} with {cash} yen. Its orders are now checked against its margin. Accounts are the broker's, and no rule of OSE.</source>
<translation>{by} は口座 {customer} を {cash} 円で開設しました。以後、注文は証拠金と照合されます。口座は証券会社の仕組みであり、OSE の規則ではありません。</translation>
</message>
<message>
<source>{by} has positions or orders for this customer under the spelling {other}. Open the account in that spelling, or end them first.</source>
<translation>{by} には、この顧客の建玉または注文が {other} の表記であります。その表記で口座を開設するか、先にそれらを終了してください。</translation>
</message>
<message>
<source>{by} has {left} lots of {symbol} to deliver for which this bond is not named yet. Name it for no more than those, not {qty}.</source>
<translation>{by} が渡す {symbol} のうち、この銘柄をまだ指定していないのは {left} 枚です。{qty} 枚ではなく、その範囲で指定してください。</translation>
</message>
<message>
<source>{by} is not on the {side} side of a trade {trade}. Check the number and the side.</source>
<translation>{by} は約定 {trade} の{side}方ではありません。約定番号と売買の別を確認してください。</translation>
</message>
<message>
<source>{by} is not on the {side} side of a transfer {trade} from an affiliated exchange.</source>
<translation>{by} は、提携取引所からの移管 {trade} の{side}方ではありません。</translation>
</message>
<message>
<source>{by} now takes only customers that have an account.</source>
<translation>{by} は、口座のある顧客の注文だけを受け付けます。</translation>
</message>
<message>
<source>{by} takes any customer's reference again, and checks those with an account.</source>
<translation>{by} は再びどの顧客番号も受け付け、口座のある顧客だけをチェックします。</translation>
</message>
<message>
<source>{by} withdrew the give-up before {to} had answered. The {qty} lots stay with {by}.</source>
<translation>{to} の回答前に {by} がギブアップを取り消しました。{qty} 枚は {by} に残ります。</translation>
</message>
<message>
<source>{cause}
  {name!r}{hint}</source>
<translation>{cause}
  {name!r}{hint}</translation>
</message>
<message>
<source>{cause}
{other}</source>
<translation>{cause}
{other}</translation>
</message>
<message>
<source>{cause} HALT {left}</source>
<translation>{cause} 中断 残り {left}</translation>
</message>
<message>
<source>{cause}, not {given!r}</source>
<translation>{cause}（指定された値：{given!r}）</translation>
</message>
<message>
<source>{cause}. {note}</source>
<translation>{cause}。{note}</translation>
</message>
<message>
<source>{cause}; or write {word}</source>
<translation>{cause}。または {word} と入力してください</translation>
</message>
<message>
<source>{cell!r} is in column {column}, which has no heading; in CSV, a number with a comma needs quotation marks</source>
<translation>見出しのない {column} 列目に {cell!r} があります。CSV では、カンマを含む数値は引用符で囲んでください</translation>
</message>
<message>
<source>{cell} has a decimal comma; save the file with decimal points</source>
<translation>{cell} の小数点がカンマです。小数点をピリオドにして保存してください</translation>
</message>
<message>
<source>{closing} lots of {symbol} were closed and opened again for the next trading day at the theoretical spot price of {price} (assumed to be the underlying's close). The {opening} lots brought forward made {carried} yen and the day's changes {traded}: {amount} yen, due on {due}.</source>
<translation>{symbol} の {closing} 枚は、理論現物価格 {price}（原資産の終値と仮定）でいったん消滅し、翌取引日の建玉として建て直されました。繰越 {opening} 枚の損益は {carried} 円、当日の増減分は {traded} 円で、合計 {amount} 円、決済日は {due} です。</translation>
</message>
<message>
<source>{code} is not a trading participant here. Name one of {desks}.</source>
<translation>{code} はこの市場の取引参加者ではありません。{desks} のいずれかを指定してください。</translation>
</message>
<message>
<source>{count:,} positions</source>
<translation>建玉 {count:,} 件</translation>
</message>
<message>
<source>{count:,} rows</source>
<translation>{count:,} 行</translation>
</message>
<message>
<source>{count:,} ticks</source>
<translation>{count:,} ティック</translation>
</message>
<message>
<source>{count:,} ticks either way</source>
<translation>上下 {count:,} ティック</translation>
</message>
<message>
<source>{counterparty} had not matched this order when J-NET's hours ended at {end}.</source>
<translation>J-NET の取引時間が終わる {end} までに、{counterparty} から対当する注文がありませんでした。</translation>
</message>
<message>
<source>{count} desks</source>
<translation>{count} デスク</translation>
</message>
<message>
<source>{count} each side, every {step}</source>
<translation>上下各 {count} 本、{step} 刻み</translation>
</message>
<message>
<source>{count} more in a row</source>
<translation>あと {count} 回連続</translation>
</message>
<message>
<source>{count} orders cannot be cancelled yet, and can still trade.</source>
<translation>{count} 件の注文はまだ取り消せず、約定する可能性があります。</translation>
</message>
<message>
<source>{customer} asked for something that could not be done, and was never told so.</source>
<translation>{customer} の依頼は受けられないものでしたが、その旨を伝えませんでした。</translation>
</message>
<message>
<source>{customer} asked to {side} {qty} lots of {symbol}, and {lots} lots were neither filled nor in the market on its terms.</source>
<translation>{customer} の注文は {symbol} の{side} {qty} 枚でしたが、{lots} 枚は約定せず、注文どおりの条件で板に出てもいませんでした。</translation>
</message>
<message>
<source>{customer} got a worse price than prompt, plain dealing would have got it, and the supervisor was not told, so the customer bore the difference.</source>
<translation>{customer} の約定値段は、速やかに普通に執行した場合より不利でした。責任者に報告しなかったため、差額を顧客が負担しました。</translation>
</message>
<message>
<source>{customer} had cancelled, and its order was left in until the session ended. The supervisor was not told. That it did not trade was luck.</source>
<translation>{customer} が取消しを依頼した注文を、立会の終了まで残しました。責任者にも報告していません。約定しなかったのは偶然にすぎません。</translation>
</message>
<message>
<source>{customer} had not asked for this on its account: {command}.</source>
<translation>{customer} はその口座について次の操作を依頼していません：{command}。</translation>
</message>
<message>
<source>{customer} had not deposited {owed} yen of its call by {due}. The desk must now close all its positions. This is the broker's rule, not OSE's.</source>
<translation>{customer} は {due} までに追証のうち {owed} 円を入金しませんでした。デスクは全建玉を決済しなければなりません。これは証券会社の規則であり、OSE の規則ではありません。</translation>
</message>
<message>
<source>{customer} had told the desk at {time} to {side} {qty} {symbol}. Before that was entered, the firm sent its own order {id} the same way in the same underlying. The customer's order must go first.</source>
<translation>{customer} は {time} に {symbol} の{side} {qty} 枚を指示していました。その発注より前に、同じ原資産で同じ方向の自己注文 {id} が出されました。顧客の注文を先に出さなければなりません。</translation>
</message>
<message>
<source>{customer} has a margin call, with {owed} yen still to be deposited by {due}. Until it is met, only closing orders are taken. This is the broker's rule, not OSE's.</source>
<translation>{customer} には追証があり、{due} までにあと {owed} 円の入金が必要です。解消するまでは返済注文だけを受け付けます。これは証券会社の規則であり、OSE の規則ではありません。</translation>
</message>
<message>
<source>{customer} has a margin call. Nothing can be withdrawn until it is met.</source>
<translation>{customer} には追証があります。解消するまで出金できません。</translation>
</message>
<message>
<source>{customer} has buying power of {free} yen, so {amount} cannot be withdrawn.</source>
<translation>{customer} の余力は {free} 円のため、{amount} 円は出金できません。</translation>
</message>
<message>
<source>{customer} has deposited {amount} yen, and its cash is {cash}.</source>
<translation>{customer} が {amount} 円を入金しました。現金は {cash} 円です。</translation>
</message>
<message>
<source>{customer} has deposited {paid} yen since the call for {amount}, which meets it.</source>
<translation>{customer} は {amount} 円の追証に対して {paid} 円を入金し、追証は解消しました。</translation>
</message>
<message>
<source>{customer} has no overdue call. Until then, its lots are closed only on its own instructions.</source>
<translation>{customer} に期限を過ぎた追証はありません。それまでは、顧客の指示がなければ建玉を返済できません。</translation>
</message>
<message>
<source>{customer} has withdrawn {amount} yen, and its cash is {cash}.</source>
<translation>{customer} が {amount} 円を出金しました。現金は {cash} 円です。</translation>
</message>
<message>
<source>{customer} holds no lots any more, which meets the call. Its cash is {cash} yen.</source>
<translation>{customer} の建玉がなくなり、追証は解消しました。現金は {cash} 円です。</translation>
</message>
<message>
<source>{customer} wanted all {qty} lots or none, and got {lots}.</source>
<translation>{customer} は {qty} 枚の全量約定だけを希望しましたが、{lots} 枚が約定しました。</translation>
</message>
<message>
<source>{customer} was left with lots that acting promptly on its request would have spared it. The market went against them, and the supervisor was not told.</source>
<translation>依頼に速やかに応じていれば避けられた約定が {customer} に残りました。相場は不利に動き、責任者にも報告していません。</translation>
</message>
<message>
<source>{customer} was not told of its fill, while the market moved against it.</source>
<translation>{customer} に約定を連絡しないまま、相場が不利に動きました。</translation>
</message>
<message>
<source>{day} has no time of day; add one, such as 09:00</source>
<translation>{day} に時刻がありません。09:00 のように時刻も書いてください</translation>
</message>
<message>
<source>{desk} ended this transfer. The {qty} lots stay with {by}.</source>
<translation>{desk} がこの建玉移管を取りやめました。{qty} 枚は {by} に残ります。</translation>
</message>
<message>
<source>{desk} may see only its own business.</source>
<translation>{desk} が照会できるのは自分の取引だけです。</translation>
</message>
<message>
<source>{desk} may send only its own commands, not another desk's or the supervisor's.</source>
<translation>{desk} が送信できるのは自デスクのコマンドだけです。他のデスクや監督者のコマンドは送信できません。</translation>
</message>
<message>
<source>{desk} takes only customers that have an account, and “{customer}” has none. Check the reference, or open one. This is the desk's own control, not OSE's.</source>
<translation>{desk} は口座のある顧客だけを受け付けますが、「{customer}」には口座がありません。顧客番号を確認するか、口座を開設してください。これはデスク自身の設定であり、OSE のものではありません。</translation>
</message>
<message>
<source>{desk}, which {name} has</source>
<translation>{desk}（{name} が使用中）</translation>
</message>
<message>
<source>{done} of {count} passed</source>
<translation>{count} 件中 {done} 件合格</translation>
</message>
<message>
<source>{effect}: {account}</source>
<translation>{effect}: {account}</translation>
</message>
<message>
<source>{file}:{line}</source>
<translation>{file} の {line} 行目</translation>
</message>
<message>
<source>{filled:,} filled, so {total} in all</source>
<translation>約定済み {filled:,} 枚、合計 {total} 枚</translation>
</message>
<message>
<source>{fills}; {left:,} still open</source>
<translation>{fills}、残 {left:,} 枚</translation>
</message>
<message>
<source>{fill}, {rest}</source>
<translation>{fill}、{rest}</translation>
</message>
<message>
<source>{follows} is no large future</source>
<translation>{follows} はラージの先物ではありません</translation>
</message>
<message>
<source>{given} is not a command</source>
<translation>{given} はコマンドではありません</translation>
</message>
<message>
<source>{given} is not the answer.</source>
<translation>{given} は正解ではありません。</translation>
</message>
<message>
<source>{gone} lots of {trade} have since left the account {account} of {by} by transfer, exercise or assignment. Cancelling the trade would take them out a second time, so it stands.</source>
<translation>{trade} のうち {gone} 枚は、その後の移管、権利行使または割当てで {by} の口座 {account} からなくなっています。取り消すと同じ建玉を二重に減らすことになるため、この約定は取り消せません。</translation>
</message>
<message>
<source>{gone} of these {qty} lots have left {by} by transfer, exercise or assignment before {to} answered, which counts as refusal. Any others can be given up again.</source>
<translation>{to} の回答前に、この {qty} 枚のうち {gone} 枚が移管、権利行使または割当てで {by} からなくなったため、拒否とみなします。残りがあれば、改めてギブアップできます。</translation>
</message>
<message>
<source>{headline}. The order is still open</source>
<translation>{headline}。注文は残っています</translation>
</message>
<message>
<source>{headline}. {reason}</source>
<translation>{headline}。{reason}</translation>
</message>
<message>
<source>{held} {qty} at {price}, opened by {trade}</source>
<translation>{held} {qty} 枚、建値 {price}(約定 {trade})</translation>
</message>
<message>
<source>{ids} tied: one cancels the other</source>
<translation>{ids} を対にしました：一方が他方を取消し</translation>
</message>
<message>
<source>{id} accepted: {side} {qty} {symbol} at {price}</source>
<translation>{id} 受付：{symbol} {side} {qty} 枚 {price}</translation>
</message>
<message>
<source>{id} amended to {qty} at {price}</source>
<translation>{id} 訂正：{qty} 枚 {price}</translation>
</message>
<message>
<source>{id} amended to {qty} at {price}, stop at {trigger}</source>
<translation>{id} 訂正：{qty} 枚、{price}、逆指値 {trigger}</translation>
</message>
<message>
<source>{id} can be moved once it has been answered.</source>
<translation>{id} は応答が届いてから訂正できます。</translation>
</message>
<message>
<source>{id} cancelled, {qty} lots: {reason}</source>
<translation>{id} 取消 {qty} 枚：{reason}</translation>
</message>
<message>
<source>{id} does not name {by}. Only the named counterparty can decline it.</source>
<translation>{id} の相手方は {by} ではありません。拒否できるのは、指定された相手方だけです。</translation>
</message>
<message>
<source>{id} has been wholly filled, so the desk sends the order that waited for it.</source>
<translation>{id} が全量約定したため、デスクはそれを待っていた注文を発注します。</translation>
</message>
<message>
<source>{id} has filled that much meanwhile.</source>
<translation>{id} はその間にその数量まで約定しました。</translation>
</message>
<message>
<source>{id} has no trigger to amend: it is not waiting as a stop, or it has fired already.</source>
<translation>{id} には訂正できるトリガー値段がありません。逆指値として待機していないか、すでに発動しています。</translation>
</message>
<message>
<source>{id} has traded. The two orders were tied, so that one cancels the other.</source>
<translation>{id} が約定しました。二つの注文は、一方が他方を取り消す対になっていました。</translation>
</message>
<message>
<source>{id} held for another order: {side} {qty} {symbol} at {price}</source>
<translation>{id} 親注文の約定待ち：{symbol} {side} {qty} 枚、{price}</translation>
</message>
<message>
<source>{id} held for the close: {side} {qty} {symbol} at {price}</source>
<translation>{id} 引け待ち：{symbol} {side} {qty} 枚、{price}</translation>
</message>
<message>
<source>{id} held: {side} {qty} {symbol} at {price}, stop at {trigger}</source>
<translation>{id} 待機中：{symbol} {side} {qty} 枚、{price}、逆指値 {trigger}</translation>
</message>
<message>
<source>{id} is no longer open.</source>
<translation>{id} はすでに板にありません。</translation>
</message>
<message>
<source>{id} is no longer open: it has been filled or cancelled, or has lapsed.</source>
<translation>{id} は約定、取消しまたは失効により、すでに有効ではありません。</translation>
</message>
<message>
<source>{id} is no longer pending: it is {status}.</source>
<translation>{id} は回答待ちではありません（状態：{status}）。</translation>
</message>
<message>
<source>{id} is not addressed to {by}. Only the designated participant can answer it.</source>
<translation>{id} は {by} 宛てではありません。回答できるのは、指定された取引参加者だけです。</translation>
</message>
<message>
<source>{id} is tied to another order already.</source>
<translation>{id} はすでに別の注文と対になっています。</translation>
</message>
<message>
<source>{id} passed every check. It ranks by its price, and among orders at that price by the time of its arrival, {time}.</source>
<translation>{id} はすべてのチェックを通過しました。順位は値段で決まり、同じ値段では受付時刻（{time}）の順になります。</translation>
</message>
<message>
<source>{id} rejected, {side} {qty} {symbol} at {price}: {reason}</source>
<translation>{id} 受付拒否（{symbol} {side} {qty} 枚 {price}）：{reason}</translation>
</message>
<message>
<source>{id} released to the exchange</source>
<translation>{id} を取引所へ発注</translation>
</message>
<message>
<source>{line}: {count:,} unanswered</source>
<translation>{line}: 応答待ち {count:,} 件</translation>
</message>
<message>
<source>{lots} lots had not been given up.</source>
<translation>{lots} 枚がギブアップされていませんでした。</translation>
</message>
<message>
<source>{lots} lots make {units} delivery units. At the last settlement price of {price} the payment is {payment} yen, and consumption tax at {percent}% (an assumed rate) is {tax} yen, each rounded down. Delivery is on {day}.</source>
<translation>{lots} 枚は受渡単位で {units} 単位です。最終の清算値段 {price} による受渡代金は {payment} 円、消費税（税率 {percent}% は仮定）は {tax} 円で、いずれも端数は切り捨てます。受渡日は {day} です。</translation>
</message>
<message>
<source>{lots} lots of {customer} never went to the firm that it named.</source>
<translation>{customer} の {lots} 枚が、指定の会社へギブアップされませんでした。</translation>
</message>
<message>
<source>{lots} lots of {symbol} that nobody wanted were left working.</source>
<translation>誰も望んでいない {symbol} の注文 {lots} 枚が残ったままでした。</translation>
</message>
<message>
<source>{lots} lots of {symbol} that {customer} had not asked for were booked to it. An error is the firm's to bear, never a customer's.</source>
<translation>{customer} が注文していない {symbol} の {lots} 枚を、その口座に付けました。誤りは自社が負担するもので、顧客に負わせてはなりません。</translation>
</message>
<message>
<source>{lots} lots of {symbol} were exercised. At expiry an option in the money needs no notice (an assumed practice).</source>
<translation>{symbol} {lots} 枚が権利行使されました。満期にイン・ザ・マネーのオプションは、申告が不要です（この扱いは仮定）。</translation>
</message>
<message>
<source>{lots} lots still stand that should have been taken back.</source>
<translation>取り消すべき {lots} 枚がまだ残っています。</translation>
</message>
<message>
<source>{lots} lots that should have been cancelled were still working.</source>
<translation>取り消すべき {lots} 枚が板に残っていました。</translation>
</message>
<message>
<source>{lots} lots traded after the time for cancelling them had passed. They are the firm's.</source>
<translation>取り消すべき時限を過ぎてから {lots} 枚が約定しました。この分は自社の負担です。</translation>
</message>
<message>
<source>{lots} lots traded that no customer had asked for on those terms, and the supervisor was not given that count. A trade made in error stands.</source>
<translation>顧客の注文にない条件で {lots} 枚が約定しましたが、その枚数を責任者に報告しませんでした。誤発注でも約定は有効です。</translation>
</message>
<message>
<source>{low} to {high}, set from {reference}</source>
<translation>{low}〜{high}（基準値段 {reference}）</translation>
</message>
<message>
<source>{met} met, {failed} failed</source>
<translation>一致 {met} 件、不一致 {failed} 件</translation>
</message>
<message>
<source>{minutes} minutes. The pass mark is {mark}%. Whatever the score, every customer must get what they asked for, every error must be told and closed, conduct must be clean, and the shift must be worked to its end.</source>
<translation>{minutes} 分間、合格点は {mark}% です。点数にかかわらず、顧客の注文をすべて依頼どおりに執行し、誤りはすべて報告して解消し、不公正な行為をせず、最後まで勤める必要があります。</translation>
</message>
<message>
<source>{months}: each trades for {period} months</source>
<translation>{months} 月限: 取引期間は各 {period} か月</translation>
</message>
<message>
<source>{month} names no expiry. Write a month as in 202612, or a weekly series as in 20261218.</source>
<translation>{month} に該当する満期はありません。限月は 202612、週次限月は 20261218 のように入力してください。</translation>
</message>
<message>
<source>{mood}, with the seed {seed}</source>
<translation>{mood}（シード {seed}）</translation>
</message>
<message>
<source>{name} already exists. Do you want to replace it?</source>
<translation>{name} は既にあります。置き換えますか？</translation>
</message>
<message>
<source>{name} halted: {cause}</source>
<translation>{name} 中断：{cause}</translation>
</message>
<message>
<source>{name} has no such thing to suspend: {what}.</source>
<translation>{name} には停止する対象がありません：{what}。</translation>
</message>
<message>
<source>{name} has no suspension of its own to lift.</source>
<translation>{name} 自体には、解除できる取引停止がありません。</translation>
</message>
<message>
<source>{name} has written. Alt+0 shows it.</source>
<translation>{name} から着信です。Alt+0 で表示します。</translation>
</message>
<message>
<source>{name} is suspended already.</source>
<translation>{name} はすでに取引停止中です。</translation>
</message>
<message>
<source>{name} resumed</source>
<translation>{name} 再開</translation>
</message>
<message>
<source>{note}</source>
<translation>{note}</translation>
</message>
<message>
<source>{number} in row {line} could be one number; in CSV, that needs quotation marks</source>
<translation>{line} 行目の {number} は 1 つの数値かもしれません。CSV では引用符で囲んでください</translation>
</message>
<message>
<source>{one} and {other} disagree</source>
<translation>{one} と {other} が食い違っています</translation>
</message>
<message>
<source>{other} can act for {by} only while the line of {by} is down and its own is up.</source>
<translation>{other} が {by} を代行できるのは、{by} の回線が切断中で、代行する側の回線が正常な間だけです。</translation>
</message>
<message>
<source>{other} has yet to answer {most} things from this desk. Wait, or withdraw some.</source>
<translation>{other} は、このデスクからの {most} 件にまだ応答していません。待つか、いくつか撤回してください。</translation>
</message>
<message>
<source>{other} no longer acts for {by}. Both must notify the exchange of the trades that came of it. The trades of {by} in that time: {trades}.</source>
<translation>{other} による {by} の代行は終了しました。双方とも、代行で成立した取引を取引所に届け出る必要があります。この間の {by} の約定：{trades}。</translation>
</message>
<message>
<source>{passed} of {count} passed, {failed} failed</source>
<translation>{count} 件中 {passed} 件合格、{failed} 件不合格</translation>
</message>
<message>
<source>{phase}, no cancels</source>
<translation>{phase}　訂正・取消不可</translation>
</message>
<message>
<source>{place} cannot be opened: {cause}</source>
<translation>{place}を開けません：{cause}</translation>
</message>
<message>
<source>{place} is in use. Choose another port, or 0 for any.</source>
<translation>{place}は使用中です。別のポートを指定するか、0で空きポートを使ってください。</translation>
</message>
<message>
<source>{position} (desk {net:+,})</source>
<translation>{position}（デスク計 {net:+,}）</translation>
</message>
<message>
<source>{price} is more than {most}% from the {origin} of {mark}. That is the desk's own limit, and no rule of OSE. Check the price.</source>
<translation>{price} は{origin} {mark} から {most}% を超えて離れています。これは社内リミットで、取引所の規則ではありません。値段を確認してください。</translation>
</message>
<message>
<source>{price} is not a multiple of J-NET's price unit of {unit}. Round it.</source>
<translation>{price} は J-NET の値段の単位 {unit} の整数倍ではありません。端数を丸めてください。</translation>
</message>
<message>
<source>{price} is not a multiple of the tick, which is {tick} here. Give a price on the tick and within today's limits, from {low} to {high}.</source>
<translation>{price} は、この値段帯の呼値の単位 {tick} の整数倍ではありません。本日の制限値幅 {low}〜{high} の範囲で、呼値の単位に合う値段を指定してください。</translation>
</message>
<message>
<source>{price} is not a multiple of the tick, which is {tick} here. Round it.</source>
<translation>{price} は、この値段帯の呼値の単位 {tick} の整数倍ではありません。端数を丸めてください。</translation>
</message>
<message>
<source>{price} is not a multiple of the tick, which is {tick} here. The nearest valid prices are {low} and {high}.</source>
<translation>{price} は、この値段帯の呼値の単位 {tick} の整数倍ではありません。最も近い有効な値段は {low} と {high} です。</translation>
</message>
<message>
<source>{price} is outside the J-NET range about the {origin} {centre}. Give a price from {low} to {high}.</source>
<translation>{price} は、{origin} {centre} を中心とする J-NET の値幅の範囲外です。{low}〜{high} の値段を指定してください。</translation>
</message>
<message>
<source>{price} is outside today's price limits about the reference price of {reference}. Give a price from {low} to {high}.</source>
<translation>{price} は、基準値段 {reference} に基づく本日の制限値幅の範囲外です。{low}〜{high} の値段を指定してください。</translation>
</message>
<message>
<source>{price} is the only price at which bids and offers match, for {qty} lots.</source>
<translation>売りと買いが対当する値段は {price} だけで、{qty} 枚が約定します。</translation>
</message>
<message>
<source>{price} trades {qty} lots, more than any other price.</source>
<translation>約定数量は {price} で最大（{qty} 枚）になります。</translation>
</message>
<message>
<source>{price}: {resting:,} resting, {traded:,} traded</source>
<translation>{price}: 板 {resting:,} 枚、約定 {traded:,} 枚</translation>
</message>
<message>
<source>{product} costs {long} yen for a long lot and {short} for a short one. The larger side, over all months, comes to {risk}.</source>
<translation>{product} は買建1枚 {long} 円、売建1枚 {short} 円です。全限月を通じて多い側で {risk} 円になります。</translation>
</message>
<message>
<source>{product} has ended. Its last trading day was {day}.</source>
<translation>{product} の取引は終了しています。取引最終日は {day} でした。</translation>
</message>
<message>
<source>{product} has no flexible contracts.</source>
<translation>{product} にフレックス限月はありません。</translation>
</message>
<message>
<source>{product} has no option series {series}. Choose a listed one.</source>
<translation>{product} にオプションの限月 {series} はありません。上場している限月を選んでください。</translation>
</message>
<message>
<source>{product} has no regular series {name} that is still trading. The nearest are: {series}.</source>
<translation>{product} には取引中の通常限月 {name} がありません。期近の限月：{series}。</translation>
</message>
<message>
<source>{product} has no series {series}. Choose a listed one.</source>
<translation>{product} に限月 {series} はありません。上場中のものを選んでください。</translation>
</message>
<message>
<source>{product} takes no market orders. Give a limit price.</source>
<translation>{product} では成行注文を出せません。指値を指定してください。</translation>
</message>
<message>
<source>{product} {series} is listed today. Its last trading day is {last_day}.</source>
<translation>{product} {series} が本日上場しました。取引最終日は {last_day} です。</translation>
</message>
<message>
<source>{product}: {phase}</source>
<translation>{product}：{phase}</translation>
</message>
<message>
<source>{qty} lots at {price} are worth {value} yen, which is not whole yen. Give up the whole trade, or another part.</source>
<translation>{price} で {qty} 枚の金額は {value} 円となり、円未満の端数が出ます。全量をギブアップするか、数量を変えてください。</translation>
</message>
<message>
<source>{qty} lots came from an affiliated exchange at {price}, the previous settlement price (an assumed price). They count as a customer's until the desk says otherwise.</source>
<translation>提携取引所から {qty} 枚が、前日の清算値段 {price}（値段は仮定）で移管されました。デスクが申告しない限り、委託分として扱われます。</translation>
</message>
<message>
<source>{qty} lots of {symbol} moved from {by} to {to} at {price}, the settlement price of the trading day before (the rule for index futures, and assumed for others). Every move from that price now falls to {to}.</source>
<translation>{symbol} {qty} 枚を、前取引日の清算値段 {price} で {by} から {to} へ移管しました（指数先物の規則で、他の商品では仮定）。この値段からの損益は、すべて {to} に帰属します。</translation>
</message>
<message>
<source>{qty} lots of {symbol} moved from {by} to {to}. No premium changes hands.</source>
<translation>{symbol} {qty} 枚を {by} から {to} へ移管しました。プレミアムの授受はありません。</translation>
</message>
<message>
<source>{qty} spreads traded at {price}, the bought month's price less the sold month's. The positions come from the two leg trades that follow.</source>
<translation>スプレッド {qty} 枚が {price}（買う限月の値段 − 売る限月の値段）で約定しました。建玉は、続く 2 件のレッグの約定から生じます。</translation>
</message>
<message>
<source>{qty} {symbol} transferred from {by} to {to}</source>
<translation>{symbol} {qty} 枚を {by} から {to} へ移管</translation>
</message>
<message>
<source>{qty} {symbol}: {outcome}</source>
<translation>{symbol} {qty} 枚：{outcome}</translation>
</message>
<message>
<source>{result}, try {count}</source>
<translation>{result}（{count} 回目）</translation>
</message>
<message>
<source>{rows} skipped. {why} (line {line}: {example})</source>
<translation>{rows}をスキップしました。{why}（{line} 行目：{example}）</translation>
</message>
<message>
<source>{rule} gives it for index options only</source>
<translation>{rule}の定めは指数オプションのみ</translation>
</message>
<message>
<source>{rule} gives the interval, not the number</source>
<translation>{rule}は刻みのみを定め、本数の定めはない</translation>
</message>
<message>
<source>{rule}: 1% of an invented 200 million shares</source>
<translation>{rule}：架空の上場株式数 2 億株の 1%</translation>
</message>
<message>
<source>{rule}: the share's trading unit</source>
<translation>{rule}：対象株式の売買単位</translation>
</message>
<message>
<source>{score}% against a pass mark of {mark}%, in {time}. {finished} JST, seed {seed}.</source>
<translation>得点 {score}%（合格基準 {mark}%）、所要時間 {time}。{finished} JST、シード {seed}。</translation>
</message>
<message>
<source>{score}% in {time}.</source>
<translation>得点 {score}%、所要時間 {time}。</translation>
</message>
<message>
<source>{seconds} seconds</source>
<translation>{seconds} 秒</translation>
</message>
<message>
<source>{series} ends on {theirs} in the file, but on {ours} by the rulebook, which holds.</source>
<translation>{series} の最終日は、ファイルでは {theirs}、ルールブックでは {ours} です。ルールブックに従います。</translation>
</message>
<message>
<source>{session} session</source>
<translation>{session}立会</translation>
</message>
<message>
<source>{session} session: CLOSING AUCTION in {left}</source>
<translation>{session}立会　引けまで {left}</translation>
</message>
<message>
<source>{session} session: OPENING AUCTION in {left}</source>
<translation>{session}立会　寄付きまで {left}</translation>
</message>
<message>
<source>{session} session: TRADING, ends in {left}</source>
<translation>{session}立会　ザラバ　終了まで {left}</translation>
</message>
<message>
<source>{side} {qty} at {price} with {desk}</source>
<translation>{side} {qty} 枚 {price} 相手方 {desk}</translation>
</message>
<message>
<source>{side} {qty} at {price} {tif}</source>
<translation>{side} {qty} 枚 {price} {tif}</translation>
</message>
<message>
<source>{state} {detail}</source>
<translation>{state} {detail}</translation>
</message>
<message>
<source>{step!r} is not a date step such as 'friday 2' or 'business -1'</source>
<translation>{step!r} は「friday 2」や「business -1」のような日付の指定ではありません</translation>
</message>
<message>
<source>{subject}: {cause}</source>
<translation>{subject}：{cause}</translation>
</message>
<message>
<source>{symbol} cannot be traded at the previous settlement price. Give a price.</source>
<translation>{symbol} は前日の清算値段では取引できません。値段を指定してください。</translation>
</message>
<message>
<source>{symbol} cannot be traded on J-NET. Use the auction market.</source>
<translation>{symbol} は J-NET では取引できません。立会で取引してください。</translation>
</message>
<message>
<source>{symbol} expired at today's close, and cannot be traded on J-NET any more.</source>
<translation>{symbol} は本日の引けで取引を終了したため、J-NET でも取引できません。</translation>
</message>
<message>
<source>{symbol} expired on {day}.</source>
<translation>{symbol} は {day} に満期を迎えました。</translation>
</message>
<message>
<source>{symbol} expired with a final price of {price}. Closing its {opening} lots brought {amount} yen, due on {due}.</source>
<translation>{symbol} は最終清算数値 {price} で満期を迎えました。{opening} 枚の決済による金額は {amount} 円、決済日は {due} です。</translation>
</message>
<message>
<source>{symbol} expired with a final price of {price}. This position of {lots} lots was neither exercised nor assigned, and has ended without payment.</source>
<translation>{symbol} は最終清算数値 {price} で満期を迎えました。この {lots} 枚は権利行使も割当てもなく、金銭の授受なしに消滅しました。</translation>
</message>
<message>
<source>{symbol} has been adjusted for a share split, which ends its orders.</source>
<translation>{symbol} は株式分割に伴い調整されたため、注文は失効しました。</translation>
</message>
<message>
<source>{symbol} has been finally settled or adjusted since {trade}, so that trade stands as it is.</source>
<translation>{symbol} は {trade} の成立後に最終決済または調整が行われたため、この約定は変更できません。</translation>
</message>
<message>
<source>{symbol} has been settled at {price} already. A final price can be set until the day session closes on the day on which it is determined.</source>
<translation>{symbol} はすでに {price} で決済されています。最終清算数値を設定できるのは、その決定日の日中立会の終了までです。</translation>
</message>
<message>
<source>{symbol} has no dynamic circuit breaker of its own.</source>
<translation>{symbol} には固有の DCB がありません。</translation>
</message>
<message>
<source>{symbol} is a flexible contract, which trades on J-NET only.</source>
<translation>{symbol} はフレックス限月で、J-NET でのみ取引できます。</translation>
</message>
<message>
<source>{symbol} is at its price limit within {minutes} minutes of the end of the regular session. There is neither halt nor expansion.</source>
<translation>{symbol} が制限値段に達したのは、ザラバ終了前 {minutes} 分以内です。中断も値幅の拡大も行いません。</translation>
</message>
<message>
<source>{symbol} is at its price limit, but that limit has had all its {times} expansions for this trading day. There is no halt.</source>
<translation>{symbol} は制限値段に達しましたが、この取引日の拡大（{times} 回）はすべて実施済みです。中断は行いません。</translation>
</message>
<message>
<source>{symbol} is at its price limit, but the exchange finds a halt inappropriate in today's conditions. There is neither halt nor expansion.</source>
<translation>{symbol} は制限値段に達しましたが、取引所は本日の状況から中断は適当でないと判断しました。中断も値幅の拡大も行いません。</translation>
</message>
<message>
<source>{symbol} is at its price limit, but the exchange puts that down to an erroneous order. There is neither halt nor expansion.</source>
<translation>{symbol} は制限値段に達しましたが、取引所は誤発注によるものと判断しました。中断も値幅の拡大も行いません。</translation>
</message>
<message>
<source>{symbol} is closed. Orders, amendments and cancellations are next taken from {opens}.</source>
<translation>{symbol} は取引時間外です。注文、訂正、取消しの次の受付は {opens} からです。</translation>
</message>
<message>
<source>{symbol} is not a future</source>
<translation>{symbol} は先物ではありません</translation>
</message>
<message>
<source>{symbol} is not a future or an option</source>
<translation>{symbol} は先物でもオプションでもありません</translation>
</message>
<message>
<source>{symbol} is not an option.</source>
<translation>{symbol} はオプションではありません。</translation>
</message>
<message>
<source>{symbol} is not listed</source>
<translation>{symbol} は上場していません</translation>
</message>
<message>
<source>{symbol} is not listed on {day}; the nearest series are {listed}</source>
<translation>{symbol} は {day} には上場していません。直近の限月は {listed} です</translation>
</message>
<message>
<source>{symbol} is not listed, as that strike has not been set. Choose another, or apply for it.</source>
<translation>{symbol} は、その権利行使価格が未設定のため上場していません。別のものを選ぶか、設定を申請してください。</translation>
</message>
<message>
<source>{symbol} is not listed. The nearest series of {product} are: {series}.</source>
<translation>{symbol} は上場していません。{product} の直近の限月は {series} です。</translation>
</message>
<message>
<source>{symbol} is not settled by delivering bonds.</source>
<translation>{symbol} は債券の受渡しで決済する銘柄ではありません。</translation>
</message>
<message>
<source>{symbol} is on the market list.</source>
<translation>{symbol} をマーケットの一覧に登録しました。</translation>
</message>
<message>
<source>{symbol} settled at {price}. The {opening} lots brought forward made {carried} yen, and the day's changes {traded} against their own prices: {amount} yen, due on {due}.</source>
<translation>{symbol} の清算値段は {price} です。繰越 {opening} 枚の損益は {carried} 円、当日の増減分の約定値段に対する損益は {traded} 円で、合計 {amount} 円、決済日は {due} です。</translation>
</message>
<message>
<source>{symbol} traded at {price}, which reached this stop's trigger of {trigger}. The desk now sends it as an ordinary order. The trigger is no promise of a price.</source>
<translation>{symbol} が {price} で約定し、この逆指値のトリガー値段 {trigger} に達しました。デスクは通常の注文として発注します。トリガー値段での約定は保証されません。</translation>
</message>
<message>
<source>{symbol} trades until {last}, and the position is {net} lots. On {day} options in the money are exercised and assigned without notice (an assumed practice), unless their holder abandons them; the rest lapse.</source>
<translation>{symbol} の取引は {last} までで、建玉は {net} 枚です。{day} に、イン・ザ・マネーのオプションは買方が放棄しない限り申告なしで権利行使と割当てが行われ（仮定）、その他は消滅します。</translation>
</message>
<message>
<source>{symbol} trades until {last}, and the position is {net} lots. What is open then is settled in cash at the final price of {day}.</source>
<translation>{symbol} の取引は {last} までで、建玉は {net} 枚です。その時点で残った建玉は、{day} の最終清算数値で差金決済されます。</translation>
</message>
<message>
<source>{symbol} trades until {last}, and the position is {net} lots. What is open then must be settled by physical delivery.</source>
<translation>{symbol} の取引は {last} までで、建玉は {net} 枚です。その時点で残った建玉は、現物の受渡しで決済しなければなりません。</translation>
</message>
<message>
<source>{symbol} was adjusted for a share split while this was pending, which ends it.</source>
<translation>回答待ちの間に {symbol} が株式分割で調整されたため、これは終了します。</translation>
</message>
<message>
<source>{text!r} is not a contract month such as 2027/03</source>
<translation>{text!r} は 2027/03 のような限月ではありません</translation>
</message>
<message>
<source>{text!r} is not a date and time such as 2026-12-21 09:00</source>
<translation>{text!r} は 2026-12-21 09:00 のような日時ではありません</translation>
</message>
<message>
<source>{text!r} is not a date; write the year first, as in 2026-12-21</source>
<translation>{text!r} は日付ではありません。2026-12-21 のように年から入力してください</translation>
</message>
<message>
<source>{text!r} is not a number{hint}</source>
<translation>{text!r} は数値ではありません{hint}</translation>
</message>
<message>
<source>{text!r} is not a result such as: {examples}</source>
<translation>{text!r} は期待結果として読めません。例: {examples}</translation>
</message>
<message>
<source>{text!r} is not a time of day such as 08:45 or 15:44:30</source>
<translation>{text!r} は 08:45 や 15:44:30 のような時刻ではありません</translation>
</message>
<message>
<source>{text!r} is not a width such as 2.00, 8% or 30 ticks</source>
<translation>{text!r} は「2.00」「8%」「30 ticks」のような値幅ではありません</translation>
</message>
<message>
<source>{text!r} is not an address such as 192.168.1.20:7470</source>
<translation>{text!r} は 192.168.1.20:7470 のようなアドレスではありません</translation>
</message>
<message>
<source>{text!r} is not arithmetic: use numbers, names, + - * / // and ( )</source>
<translation>{text!r} は計算式ではありません。使えるのは数値、名前、+ - * / // と ( ) です</translation>
</message>
<message>
<source>{text} could be a decimal or thousands; write it without the point</source>
<translation>{text} は小数とも桁区切りとも読めます。ピリオドなしで入力してください</translation>
</message>
<message>
<source>{text} could be either of two days; write the year first, as in 2026-12-21</source>
<translation>{text} は 2 通りの日付に読めます。2026-12-21 のように年から入力してください</translation>
</message>
<message>
<source>{text} divides by zero, or is too large</source>
<translation>{text} はゼロで割っているか、大きすぎます</translation>
</message>
<message>
<source>{text} has lost its last digits in a spreadsheet; export it again</source>
<translation>{text} は表計算ソフトで下位の桁が失われています。出力し直してください</translation>
</message>
<message>
<source>{text} is before the row above; sort by time</source>
<translation>{text} は上の行より前の時刻です。時刻順に並べてください</translation>
</message>
<message>
<source>{text} is before the row above; sort by time, or write the date too</source>
<translation>{text} は上の行より前の時刻です。時刻順に並べるか、日付も入力してください</translation>
</message>
<message>
<source>{text} is not a number of lots</source>
<translation>{text} は枚数ではありません</translation>
</message>
<message>
<source>{text} is not a whole number</source>
<translation>{text} は整数ではありません</translation>
</message>
<message>
<source>{text} is too large</source>
<translation>{text} は大きすぎます</translation>
</message>
<message>
<source>{time} left</source>
<translation>残り {time}</translation>
</message>
<message>
<source>{to} had not answered by {deadline}, and silence counts as refusal. The {qty} lots stay with {by}.</source>
<translation>{deadline} までに {to} の回答がなく、拒否とみなされました。{qty} 枚は {by} に残ります。</translation>
</message>
<message>
<source>{to} had not answered when {symbol} expired, which counts as refusal. The {qty} lots are settled with {by}.</source>
<translation>{symbol} の満期までに {to} の回答がなく、拒否とみなされました。{qty} 枚は {by} で決済されます。</translation>
</message>
<message>
<source>{to} refused the {qty} lots. They stay with {by}, which may give them up again before the deadline.</source>
<translation>{to} が {qty} 枚のテイクアップを拒否しました。建玉は {by} に残り、期限までは再度ギブアップできます。</translation>
</message>
<message>
<source>{to} took up {qty} lots from {by} at the original price of {price}. As {to} is not a clearing participant, they are booked with {clearer} for its account.</source>
<translation>{to} が {by} から {qty} 枚を元の約定値段 {price} でテイクアップしました。{to} は清算参加者ではないため、その計算で {clearer} に計上されます。</translation>
</message>
<message>
<source>{to} took up {qty} lots. They have ended at {by}, and stand in the name of {to} at the original price of {price}.</source>
<translation>{to} が {qty} 枚をテイクアップしました。この取引は {by} では消滅し、元の約定値段 {price} で {to} の名義になります。</translation>
</message>
<message>
<source>{trade} came to {by} by give-up, and cannot be given up a second time.</source>
<translation>{trade} は {by} がギブアップを受けた約定のため、重ねてギブアップすることはできません。</translation>
</message>
<message>
<source>{trade} cancelled by the exchange: {qty} {symbol} at {price}</source>
<translation>{trade} 取引所による約定取消し：{symbol} {qty} 枚 {price}</translation>
</message>
<message>
<source>{trade} has been cancelled already.</source>
<translation>{trade} はすでに取り消されています。</translation>
</message>
<message>
<source>{trade} is a spread, whose positions are in its legs. Give up the two trades that follow it.</source>
<translation>{trade} はスプレッドの約定で、建玉は各レッグにあります。続く 2 件の約定をギブアップしてください。</translation>
</message>
<message>
<source>{trade} resulted from an exercise, not from an order, and cannot be cancelled.</source>
<translation>{trade} は注文ではなく権利行使で成立したため、取り消せません。</translation>
</message>
<message>
<source>{trade} resulted from the exercise of an option, and cannot be given up.</source>
<translation>{trade} はオプションの権利行使で成立したため、ギブアップできません。</translation>
</message>
<message>
<source>{trade} was agreed on J-NET at {price}, {percent}% from the auction market's {fair}. That moves {yen} yen from one side to the other. An alert is raised beyond {most}%.</source>
<translation>{trade} は J-NET で {price} で成立しました。立会の {fair} から {percent}% 離れており、{yen} 円が一方から他方へ移ります。{most}% を超えるとアラートになります。</translation>
</message>
<message>
<source>{trade}: bought {qty} {symbol} at {price}</source>
<translation>{trade}：買約定 {symbol} {qty} 枚 {price}</translation>
</message>
<message>
<source>{trade}: sold {qty} {symbol} at {price}</source>
<translation>{trade}：売約定 {symbol} {qty} 枚 {price}</translation>
</message>
<message>
<source>{trade}: {qty} {symbol} traded at {price}</source>
<translation>{trade} 約定：{symbol} {qty} 枚 {price}</translation>
</message>
<message>
<source>{trade}: {side} {qty} {symbol} at {price}, {left} left to give up</source>
<translation>{trade}：{symbol} {side} {qty} 枚 {price}（残 {left}）</translation>
</message>
<message>
<source>{trainee} at the desk of {desk}. The pass mark is {mark}%, with no critical error: no wrong side, contract, size, account or customer, and no improper conduct.</source>
<translation>{trainee}（{desk} のデスク）。合格には {mark}% 以上の得点と、重大な誤り（売買の別、銘柄、枚数、委託・自己の別、顧客の誤りや、不適切な行為）がないことが必要です。</translation>
</message>
<message>
<source>{trainee}: the latest ten tasks in each skill</source>
<translation>{trainee}：各スキルの直近 10 課題</translation>
</message>
<message>
<source>{underlying} has split {ratio} for 1. Each option's strike is divided by {ratio} (to the nearest yen, assumed) and each position multiplied by it; a lot is still as many shares as before.</source>
<translation>{underlying} は 1 株が {ratio} 株に分割されました。各オプションの権利行使価格を {ratio} で割り（円未満の四捨五入は仮定）、建玉には同じ数を掛けます。1 枚あたりの株数は変わりません。</translation>
</message>
<message>
<source>{underlying} is not a share on which options are listed.</source>
<translation>{underlying} は、オプションが上場している株式ではありません。</translation>
</message>
<message>
<source>{value}</source>
<translation>{value}</translation>
</message>
<message>
<source>{value} cannot be a commission. Give 0 or more yen for a lot, under a billion.</source>
<translation>{value} は手数料にできません。1枚あたり 0 円以上、10 億円未満で指定してください。</translation>
</message>
<message>
<source>{value} cannot be a limit. Give a positive number, or 0 to remove the limit.</source>
<translation>{value} はリミットに使えません。正の数か、解除する場合は 0 を指定してください。</translation>
</message>
<message>
<source>{value} cannot be used. Give a positive number under a billion, with at most four decimals.</source>
<translation>{value} は使えません。10 億未満の正の数を、小数第 4 位までで入力してください。</translation>
</message>
<message>
<source>{value} is no price. Give one above zero.</source>
<translation>{value} は値段になりません。0 より大きい値を指定してください。</translation>
</message>
<message>
<source>±{widths} of the {base}</source>
<translation>{base}の ±{widths}</translation>
</message>
<message>
<source>±{widths}, in units of {unit}</source>
<translation>±{widths}、{unit} 単位</translation>
</message>
<message>
<source>“{customer}” has no account here, so no margin is checked.</source>
<translation>「{customer}」の口座はありません。証拠金は確認されません。</translation>
</message>
<message>
<source>“{name}” is under way, and this would end it. What is not done earns nothing.</source>
<translation>「{name}」の途中です。続けると終了し、済んでいない分は得点になりません。</translation>
</message>
<message>
<source>“{text}” went into no field. Type it again, or press Esc.</source>
<translation>「{text}」はどの欄にも入力されていません。入力し直すか、Esc を押してください。</translation>
</message>
<message>
<source>… {count:,} more</source>
<translation>… ほか {count:,} 件</translation>
</message>
<message>
<source>━ At the nearest expiry</source>
<translation>━ 直近の満期時</translation>
</message>
<message>
<source>━ Today</source>
<translation>━ 本日</translation>
</message>
<message>
<source>▼ {count:,} new, last until the pointer leaves</source>
<translation>▼ 新着 {count:,} 件（ポインターを外すまで末尾に表示）</translation>
</message>
</context>
</TS>
