# The plan for a class's half day, and the card of keys that is printed with it.
title: {en: A half day on the desk, ja: 半日研修：発注担当の仕事}
parts:
  - minutes: 15
    title: {en: Joining, ja: 参加}
    notes:
      en: Hand out the card of keys, and show the address and the code on the projector. Each trainee chooses Training > Join a class and leaves Desk empty. When everyone is on the board, tick No new seats. Send a message to all, and have each one answer it.
      ja: キー一覧を配り、アドレスとコードを投影します。受講者は「トレーニング」から「クラスに参加」を選び、デスクは空欄のままにします。全員がそろったら新しい参加を締め切ります。全員にメッセージを送り、返信してもらいます。
  - minutes: 15
    title: {en: How a price is made, ja: 値段の決まり方}
    lesson: demos/1-opening-auction
    notes:
      en: The demo plays on every seat, and turns when you press Page Down. Before the auction, ask the room for its price. Leave brings everyone back to the class's market.
      ja: デモは全員の画面で再生され、Page Down を押すと進みます。板寄せの前に、いくらで寄り付くかを尋ねます。デモを終了すると、全員がクラスの市場に戻ります。
  - minutes: 15
    title: {en: A first order, ja: はじめての注文}
    lesson: drills/01-first-order
    notes:
      en: Insist on reading the send button aloud before it is pressed. Go to those whose count of tasks stands still on the board. Whoever finishes early can try again, and every attempt is kept.
      ja: 送信ボタンの表示を声に出して読んでから押すよう徹底します。ボードで進み具合が止まっている人を見に行きます。早く終わった人は再挑戦でき、すべての回が記録されます。
  - minutes: 20
    title: {en: Changing an order, ja: 注文の訂正}
    lesson: drills/06-amendments-and-priority
    notes:
      en: Afterwards, open Debrief and go through the task that most people failed. Ask which changes keep an order's place in the queue, and why a customer would care. Then call everyone back.
      ja: 終了後に「振り返り」を開き、最も多くの人が間違えた課題を取り上げます。どの訂正なら順位が保たれるか、それが顧客にとってなぜ大切かを尋ねます。その後、全員を呼び戻します。
  - minutes: 25
    title: {en: One market for everyone, ja: 全員で同じ市場へ}
    notes:
      en: Select every seat, and give them Limits that refuse an order of 20 lots or more. Start the clock, and let each place, move and cancel orders. Then have neighbours agree ten lots in Messages and enter both sides on J-NET. Stage a dynamic circuit breaker, press Pause all, and ask what can still be sent during a halt.
      ja: 全席を選び、「制限」で 20 枚以上の注文を受け付けないようにします。時計を動かし、発注、訂正、取消しを試してもらいます。次に、隣同士でメッセージを使って 10 枚の取引を合意し、J-NET に双方が入力します。DCB を発生させて全体を一時停止し、中断中に何が送れるかを尋ねます。
  - minutes: 15
    title: {en: Break, ja: 休憩}
    notes:
      en: Leave the class paused. A trainee who closes the terminal comes back to the same desk from the same computer.
      ja: クラスは一時停止のままにします。端末を閉じても、同じコンピューターからなら同じデスクに戻れます。
  - minutes: 20
    title: {en: Your own error, ja: 自分の誤発注}
    lesson: drills/31-your-own-wrong-side
    notes:
      en: Stop it, count it, tell the supervisor, and trade out. Have the room say those four steps back. An error is the firm's to bear and never a customer's, and hiding one is what fails a shift.
      ja: 止める、数える、責任者に報告する、反対売買する。この 4 つを全員に復唱してもらいます。誤発注の損失は会社が負担し、顧客には負わせません。隠せばシフトは不合格です。
  - minutes: 35
    title: {en: A first shift, ja: はじめてのシフト}
    lesson: shifts/1-quiet-morning
    notes:
      en: Each seat has customers of its own, in one book. Give them two minutes for the briefing, then start the clock. After the first order, pause all and show the read-back and the report in the chat. When the shift is over, open a finding's replay from Debrief, go back to live, and reset the round for a second try.
      ja: 各席に別々の顧客がつき、注文は同じ板に集まります。説明を 2 分で読んでもらってから時計を動かします。最初の注文の後で一時停止し、チャットでの復唱と約定連絡を示します。終了後は「振り返り」から指摘の時点を再生し、ライブに戻ってラウンドをやり直します。
  - minutes: 15
    title: {en: J-NET and give-up, ja: J-NET とギブアップ}
    lesson: demos/4-jnet-and-give-up
    notes:
      en: In the next shift, a classmate is on the other side of both. Point out that the two J-NET orders must agree in every term, and that silence refuses a give-up.
      ja: 次のシフトでは、どちらも相手はほかの受講者です。J-NET は双方の注文が完全に一致する必要があること、ギブアップは無回答なら拒否になることを強調します。
  - minutes: 35
    title: {en: A busy shift, ja: 忙しいシフト}
    lesson: shifts/8-busy
    notes:
      en: Do not pause this one. Keep the leaderboard on the projector, and say that it ranks safety first and never profit. Expect most to fail at a first try, and say so beforehand. Debrief the verdicts before the slips, and praise whoever reported an error.
      ja: このシフトは止めずに行います。順位表を投影し、順位は安全が最優先で、損益は関係ないことを伝えます。初回は多くの人が不合格になると前もって伝えておきます。振り返りでは小さなミスより先に判定を取り上げ、誤発注を報告した人をほめます。
  - minutes: 10
    title: {en: Taking it home, ja: まとめ}
    notes:
      en: Each trainee chooses Training > Save my record of the class. Export the results from Debrief, save the session, and close the class.
      ja: 受講者は「トレーニング」からクラスでの自分の記録を保存します。講師は「振り返り」から結果を書き出し、セッションを保存してクラスを終了します。
keys:
  F2: {en: Start a buy order, ja: 買い注文を始める}
  F3: {en: Start a sell order, ja: 売り注文を始める}
  Alt+L: {en: Limit order, ja: 指値}
  Alt+M: {en: Market order, ja: 成行}
  F4: {en: Go to the ladder, ja: 板へ移る}
  F5: {en: Go to your orders, ja: 注文一覧へ移る}
  F6: {en: Start a J-NET order, ja: J-NET 注文を始める}
  F7: {en: Answer a give-up, ja: ギブアップに応答する}
  Ctrl+K: {en: Find a product, ja: 商品を探す}
  Ctrl+Shift+X: {en: Cancel all your orders, ja: 自分の注文をすべて取り消す}
  F10: {en: "Kill switch: cancel all and stop", ja: キルスイッチ：全取消しと発注停止}
  Alt+0: {en: Show the customer who is most urgent, ja: 最も急ぎの顧客を表示する}
  Alt+1: {en: Read an order back, ja: 注文を復唱する}
  Alt+2: {en: Ask for what is missing, ja: 足りない条件を確認する}
  Alt+3: {en: "Say no, with the reason", ja: 理由を添えて断る}
  Alt+4: {en: Report fills, ja: 約定を連絡する}
  Alt+5: {en: Tell the supervisor, ja: 責任者に報告する}
  Ctrl+Shift+J: {en: Write to the instructor or a classmate, ja: 講師やほかの受講者にメッセージを送る}
  F1: {en: All the keys, ja: すべてのキー}
