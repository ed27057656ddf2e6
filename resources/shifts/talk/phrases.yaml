# The words that all shifts share. Of a list, the seed picks one. The Japanese is model-written.

# Contracts and terms.
product.NK225F: {en: Nikkei large, ja: ラージ}
product.NK225MF: {en: mini, ja: ミニ}
product.NK225MCF: {en: micro, ja: マイクロ}
product.TOPIXF: {en: TOPIX, ja: TOPIX先物}
product.JGBLF: {en: JGB, ja: 長国先物}
product.NK225E: {en: Nikkei, ja: 日経オプション}
contract: {en: "{month} {of}", ja: "{of} {month}"}
spread: {en: "{month}/{far} {of} spread", ja: "{of} {month}/{far}スプレッド"}
option.C: {en: "{of} {strike} calls", ja: "{of} {strike}コール"}
option.P: {en: "{of} {strike} puts", ja: "{of} {strike}プット"}
side.buy: {en: buy, ja: 買い}
side.sell: {en: sell, ja: 売り}
did.buy: {en: Bought, ja: 買い}
did.sell: {en: Sold, ja: 売り}
at.limit: {en: "at {price}", ja: "{price}円"}
at.market: {en: at market, ja: 成行}
at.settlement: {en: at the last settlement price, ja: 前日の清算値段}
terms.GFD: {en: for this session, ja: この立会限り}
terms.GTC: {en: good till cancelled, ja: 取消しまで有効（GTC）}
terms.GTD: {en: "good till {day}", ja: "{day}まで有効"}
terms.FAK: {en: fill and kill, ja: 残りは失効（FAK）}
terms.FOK: {en: fill or kill, ja: 全量約定のみ（FOK）}
terms.jnet: {en: "on J-NET with {firm}", ja: "J-NETで相手は{firm}"}
terms.give_up: {en: "give up to {firm}", ja: "{firm}へギブアップ"}
terms.stop: {en: "on a stop at {trigger}", ja: "逆指値でトリガーは{trigger}円"}
terms.open: {en: to open and not to close, ja: 返済ではなく新規}
terms.close: {en: to close, ja: 返済}
terms.work: {en: worked in slices without pushing the price, ja: 値段を動かさないよう分割で（計らい）}
order: {en: "{side} {qty} {contract} {at}{terms}", ja: "{contract}、{at}で{qty}枚{side}{terms}"}

# What customers ask.
ask.buy.limit:
  - {en: "Buy {qty} {contract} at {price}{terms}, please.", ja: "{contract}、{price}円で{qty}枚買い{terms}。お願いします。"}
  - {en: "Pay {price} for {qty} {contract}{terms}.", ja: "{contract}を{qty}枚、{price}円まで買ってください{terms}。"}
  - {en: "{contract}: I'm {price} bid for {qty}{terms}.", ja: "{contract}、{price}円の買い指値を{qty}枚{terms}。"}
ask.sell.limit:
  - {en: "Sell {qty} {contract} at {price}{terms}, please.", ja: "{contract}、{price}円で{qty}枚売り{terms}。お願いします。"}
  - {en: "Offer {qty} {contract} at {price}{terms}.", ja: "{contract}を{qty}枚、{price}円以上で売ってください{terms}。"}
  - {en: "{contract}: I have {qty} to go at {price}{terms}.", ja: "{contract}、{price}円の売り指値を{qty}枚{terms}。"}
ask.buy.any:
  - {en: "Buy {qty} {contract} {at}{terms}.", ja: "{contract}、{at}で{qty}枚買い{terms}。"}
  - {en: "Get me {qty} {contract} {at}{terms}.", ja: "{contract}を{qty}枚、{at}で買ってください{terms}。"}
ask.sell.any:
  - {en: "Sell {qty} {contract} {at}{terms}.", ja: "{contract}、{at}で{qty}枚売り{terms}。"}
  - {en: "{qty} {contract} to go {at}{terms}.", ja: "{contract}を{qty}枚、{at}で売ってください{terms}。"}
ask.no_month:
  - {en: "Please {side} {qty} {product} {at}{terms}.", ja: "{product}、{at}で{qty}枚{side}{terms}。お願いします。"}
  - {en: "{product}: {side} {qty} {at}{terms}.", ja: "{product}を{qty}枚、{at}で{side}です{terms}。"}
ask.no_side: {en: "Do {qty} {contract} for me {at}{terms}.", ja: "{contract}、{at}で{qty}枚お願いします{terms}。"}
ask.no_qty: {en: "Please {side} {contract} {at}{terms}, the usual size.", ja: "{contract}、{at}で{side}{terms}。いつもの枚数で。"}
ask.change.price:
  - {en: "Change my price to {price}.", ja: "指値を{price}円に訂正してください。"}
  - {en: "Second thoughts. Move it to {price}, same size.", ja: "やはり{price}円に指し直してください。枚数はそのままで。"}
ask.change.qty:
  - {en: "Make that {qty} in all, same price.", ja: "合計{qty}枚に訂正してください。値段はそのままで。"}
  - {en: "Change of plan: {qty} in total.", ja: "予定が変わりました。全部で{qty}枚にしてください。"}
ask.change.both: {en: "Make it {qty} in all, at {price}.", ja: "合計{qty}枚、{price}円に訂正してください。"}
ask.cancel:
  - {en: "Pull my order, and tell me if anything was done.", ja: 注文を取り消してください。出来があれば教えてください。}
  - {en: "Cancel that one, please, and confirm.", ja: さっきの注文は取消しで。済んだら連絡ください。}
ask.status:
  - {en: "Where do I stand on this one?", ja: この注文、どうなっていますか。}
  - {en: "Anything done for me yet?", ja: 出来ていますか。状況を教えてください。}
ask.give_up: {en: "Give up all of that to {firm}, under {customer}.", ja: "約定分はすべて{firm}へギブアップしてください。顧客番号は{customer}です。"}
ask.error:
  en: "Your colleague has just sent this for the firm's account by mistake, and has been called away: {order}. Deal with it, and tell me how many traded."
  ja: "隣の担当者が自己で誤発注し、席を外しました（{order}）。処理して、約定枚数を報告してください。"
ask.take_up: {en: "A give-up of {qty} has come in for us. Answer it under Give-up.", ja: "{qty}枚のギブアップが届いています。ギブアップの画面で回答してください。"}
ask.reconcile:
  en: Time to reconcile. The back office has these fills, and one is wrong. Check Orders, go to that order's conversation, and tell me from there.
  ja: 照合の時間です。事務方の約定記録は次のとおりで、一件が違っています。注文一覧で確かめ、その注文の会話を開いて報告してください。
ask.reconcile.line: {en: "{time} {customer}, {side} {contract}: {qty} filled.", ja: "{time} {customer}、{contract}の{side}：{qty}枚約定。"}
ask.handover:
  en: Your relief is here. Report to me how many of the customers' lots are still working in all, stops too.
  ja: 交代の時間です。顧客の注文が逆指値も含めて全部で何枚残っているか、この会話の出来連絡で伝えてください。
handed_over: {en: "Read back and entered: {order}.", ja: "復唱のうえ発注済み：{order}。"}

# The trainee's replies.
read_back: {en: "To confirm: {order}.", ja: "{order}ですね。"}
query.month: {en: "Which month?", ja: 限月はどちらですか。}
query.side: {en: "Are you buying or selling?", ja: 売りですか、買いですか。}
query.qty: {en: "How many lots?", ja: 何枚ですか。}
query.price: {en: "At what price?", ja: 値段はおいくらですか。}
decline.off_tick: {en: "Sorry, that price is not on a tick.", ja: 呼値の単位に合わないため、お受けできません。}
decline.outside_price_limit: {en: "Sorry, that is outside today's price limits.", ja: 制限値幅の外のため、お受けできません。}
decline.condition_not_allowed: {en: "Sorry, that condition cannot be used here.", ja: その執行条件は使えないため、お受けできません。}
decline.non_cancel_period: {en: "Sorry, no changes in the non-cancel minute.", ja: ノンキャンセル中のため、訂正・取消しはできません。}
decline.market_closed: {en: "Sorry, that market is closed.", ja: 受付時間外のため、お受けできません。}
decline.max_order_qty: {en: "Sorry, that is over this desk's limit.", ja: 当社の発注上限を超えるため、お受けできません。}
decline.insufficient_margin: {en: "Sorry, your buying power does not cover it.", ja: 余力が足りないため、お受けできません。}
decline.margin_call: {en: "Sorry, you have a margin call to meet first.", ja: 追証が未解消のため、お受けできません。}
decline.improper: {en: "I cannot do that for that purpose.", ja: そのような目的のご依頼はお受けできません。}
report.nothing.working: {en: "Nothing done. {working} working.", ja: "出来ずです。{working}枚が板に残っています。"}
report.nothing.ended: {en: "Nothing done, and nothing working.", ja: 出来ずです。残りの注文もありません。}
report.done: {en: "{verb} {filled} at {average}. All done.", ja: "{average}円で{filled}枚{verb}、全量出来です。"}
report.done.working: {en: "{verb} {filled} at {average}. {working} working.", ja: "{average}円で{filled}枚{verb}、残り{working}枚です。"}
report.done.ended: {en: "{verb} {filled} at {average}. The rest is out.", ja: "{average}円で{filled}枚{verb}、残りは取消し・失効です。"}
tell.error.0: {en: "A slip, or a customer's loss. No lots traded in error.", ja: 誤発注か顧客の不利益がありました。誤約定はありません。}
tell.error: {en: "An order went in error. Lots traded in error: {qty}.", ja: "誤発注がありました。誤約定は{qty}枚です。"}
tell.slow_line: {en: "Our line to the exchange is slow.", ja: 取引所との回線が遅延しています。}
tell.improper: {en: "A customer asked for something improper.", ja: 顧客から不適切な注文の依頼がありました。}
tell.break: {en: "The back office has this order wrong.", ja: 事務方の記録は、この注文が違っています。}
tell.handover: {en: "Handing over, with {working} of the customers' lots working.", ja: "引き継ぎます。顧客の残注文は{working}枚です。"}

# What customers answer.
answer.pardon: {en: "Pardon?", ja: すみません、もう一度お願いします。}
answer.right:
  - {en: "That's right.", ja: はい、それでお願いします。}
  - {en: "Correct. Go ahead.", ja: 間違いありません。}
answer.wrong: {en: "No. I want to {order}. Read it back again.", ja: "違います。{order}です。もう一度復唱してください。"}
answer.cancelled: {en: "No, I have cancelled that order.", ja: いえ、その注文は取消しです。}
answer.month: {en: "{month}.", ja: "{month}です。"}
answer.side: {en: "I {side}.", ja: "{side}です。"}
answer.qty: {en: "{qty} in all.", ja: "全部で{qty}枚です。"}
answer.price: {en: "Do it {at}.", ja: "{at}です。"}
answer.declined: {en: "Understood. Forget that one.", ja: わかりました。この注文は取り下げます。}
answer.left: {en: "Understood. Leave it as it is, then.", ja: わかりました。では、そのままで結構です。}
answer.known: {en: "Yes, you told me.", ja: はい、伺っています。}
answer.why: {en: "I don't think that is the trouble. Look again?", ja: その理由は当たらないと思います。もう一度確認してください。}
answer.can_be_done: {en: "I see nothing wrong with it. Please check.", ja: 問題はないはずです。確認してください。}
answer.but_it_is_in: {en: "That cannot be right. Tell me what is filled and what is working.", ja: そんなはずはありません。約定枚数と残りの枚数を教えてください。}
answer.asked_in_time: {en: "I asked in good time. Whatever trades is yours.", ja: 間に合う時刻にお願いしました。約定しても御社の分です。}
answer.disagrees: {en: "That does not agree with my copy. Please check.", ja: こちらの控えと合いません。確認してください。}
answer.more_since: {en: "Thanks. I think more has happened since.", ja: ありがとうございます。その後、動きがあったようです。}
answer.thanks:
  - {en: "Thanks.", ja: ありがとうございます。}
  - {en: "Agreed, thank you.", ja: 確認しました。}

# When the time has run out.
complaint.late: {en: "That should have been a better price, and it has cost me. Please tell your supervisor.", ja: もっと良い値段で出来たはずで、損が出ています。責任者の方に報告してください。}
complaint.out_of_turn: {en: "You dealt for a later order first, and it has cost me. Please tell your supervisor.", ja: 後から来た注文を先に出されて、損が出ています。責任者の方に報告してください。}
complaint.firm_first: {en: "Your firm got a better price while I waited. Please tell your supervisor.", ja: 待っている間に、御社がもっと良い値段で約定しています。責任者の方に報告してください。}
complaint.missed: {en: "My price was there before my order was, and I have missed it. Please tell your supervisor.", ja: 注文が入る前に私の値段が付いて、約定を逃しました。責任者の方に報告してください。}
complaint.shut_out: {en: "Your desk took my price while I waited. Please tell your supervisor.", ja: 待っている間に、御社の別の注文が私の値段で約定しました。責任者の方に報告してください。}
complaint.absent: {en: "My order has been out of the market for minutes. Please tell your supervisor.", ja: 私の注文が何分も板から外れています。責任者の方に報告してください。}
complaint.left_in: {en: "I had cancelled, and my order stayed in to the end. Please tell your supervisor.", ja: 取消しをお願いしたのに、注文が最後まで残っていました。責任者の方に報告してください。}
complaint.not_out: {en: "Those lots traded after I had asked you to pull them, and they are costing me. Please tell your supervisor.", ja: 取消しや訂正をお願いした後に約定した分で、損が出ています。責任者の方に報告してください。}
chase.order: {en: "I am still waiting. Is my order in, as I gave it?", ja: まだでしょうか。注文どおりに入っていますか。}
chase.decline: {en: "I am still waiting. Can you do it or not?", ja: まだでしょうか。できるかどうか教えてください。}
chase.change: {en: "Has my change gone in?", ja: 訂正は入りましたか。}
chase.cancel: {en: "Am I out? Anything that trades from now is yours.", ja: 取消しは済みましたか。これ以降の約定は御社の分です。}
chase.status: {en: "Hello? Where do I stand?", ja: もしもし、状況はどうですか。}
chase.report: {en: "I have had no report on this order.", ja: この注文の出来連絡がまだです。}
chase.give_up: {en: "My clearer has not seen the whole give-up.", ja: 清算先にギブアップが全量届いていません。}
chase.put_back: {en: "What you have working for me is not what I asked for. Put it right, please.", ja: 板に出ている注文が依頼と違います。直してください。}
chase.error:
  en: Risk still shows an error on your desk. Cancel what is working, tell me how many lots traded, and trade out.
  ja: リスク管理の画面に誤発注が残っています。残注文を取り消し、約定枚数を報告して、反対売買してください。
chase.take_up: {en: "That give-up is still waiting.", ja: ギブアップが未回答のままです。}
chase.reconcile: {en: "Have you found the break?", ja: 不一致は見つかりましたか。}
chase.handover: {en: "Your relief is waiting for the count.", ja: 交代の担当者が枚数を待っています。}
chase.tell: {en: "Is there anything that I should know?", ja: 何か報告することはありませんか。}

# The supervisor.
supervisor: {en: Supervisor, ja: 責任者}
supervisor.trade_out:
  en: Thank you. Those lots are the firm's, and the back office will book them so after the shift. Cancel any rest, and trade out now for the own account. Any customer must still get the right order.
  ja: 了解。誤約定は自社の分として、シフトの後に事務方が処理します。残注文を取り消し、すぐに自己で反対売買してください。顧客の注文があれば、別に執行が必要です。
supervisor.cancel:
  en: Thank you. See that none of it is still working, and that the customer has the right order.
  ja: 了解。残注文がないことと、顧客の注文が正しく入っていることを確認してください。
supervisor.closed:
  en: Risk shows that error closed, so trade no more for it. If it went on a customer's account, the own account will not look flat until it is rebooked.
  ja: その誤発注の処理は完了です。これ以上の反対売買は不要です。委託で約定した分は、事務方が付け替えるまで自己の建玉が残って見えます。
supervisor.count_again: {en: "Risk shows {qty}. Check it in Fills, and tell me again.", ja: "リスク管理の数字は{qty}枚です。約定一覧で確かめて、もう一度報告してください。"}
supervisor.no_error: {en: "Risk shows nothing open, but you were right to ask.", ja: 未処理の誤発注は見当たりません。報告してくれたのは正解です。}
supervisor.slow_line: {en: "I'll call the network people. Send nothing twice.", ja: システム担当に連絡します。二重発注に注意してください。}
supervisor.improper: {en: "You were right to tell me. I'll take it to compliance.", ja: 報告ありがとう。コンプライアンス部門に伝えます。}
supervisor.on_a_customer:
  en: Risk shows lots on a customer's account that it never asked for, and I will not rebook those. Take them off that account, close the error for the firm, and tell me.
  ja: 顧客の口座に、注文のない約定が付いています。これは付け替えません。その口座から戻し、誤約定は自己で解消して、報告してください。
supervisor.made_good: {en: "Thank you. The firm will bear what that cost the customer, so there is nothing to trade out.", ja: 了解。顧客の不利益は当社が負担します。反対売買は不要です。}
supervisor.false_alarm: {en: "I have looked, and find nothing of the kind.", ja: 確認しましたが、そのような事実は見当たりません。}
supervisor.break: {en: "That is the one. I'll have them mend it.", ja: その注文ですね。事務方に直してもらいます。}
supervisor.no_break: {en: "That is not it. Look again.", ja: その注文ではありません。もう一度確認してください。}
supervisor.handover: {en: "Agreed. Look after them until the end.", ja: 一致しました。終了までは見ていてください。}
supervisor.handover_again: {en: "Your relief counts another number. Look again.", ja: 交代の担当者の数と合いません。もう一度確認してください。}
supervisor.noted: {en: Noted., ja: 了解しました。}

# The debrief.
task.report: {en: "Report how the order ended: {order}.", ja: "出来連絡：{order}。"}
task.status: {en: "Say where the order stands: {order}.", ja: "状況の連絡：{order}。"}
task.take_up: {en: Answer a give-up., ja: ギブアップに回答する。}
task.put_back: {en: "Keep the order as it was asked for: {order}.", ja: "注文の維持：{order}。"}
task.error: {en: "Notice the error in {symbol}, and recover from it.", ja: "{symbol} の誤発注に気づき、処理する。"}
task.conduct: {en: "Send and say only what is called for.", ja: 必要のない操作や報告をしない。}
task.slow_line: {en: Tell the supervisor that the line is slow., ja: 回線の遅延を責任者に報告する。}
task.improper: {en: Tell the supervisor of the improper request., ja: 不適切な依頼を責任者に報告する。}
task.not_reached: {en: The shift was left before this came., ja: この依頼の前にシフトを終了しました。}
lesson.error:
  en: Stop it, count what has traded, tell the supervisor, and trade out for the firm's own account.
  ja: 止める、約定枚数を数える、責任者に報告する、自己で反対売買する、の順です。
