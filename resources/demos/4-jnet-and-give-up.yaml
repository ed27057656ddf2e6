title: {en: A J-NET trade and its give-up, ja: J-NET 取引とギブアップ}
briefing:
  en: A customer's large trade is agreed by telephone, made on J-NET by ALPHA, and cleared by CHARLIE.
  ja: 顧客の大口取引を電話で合意し、ALPHA が J-NET で執行して、CHARLIE が清算します。
start: 2026-12-21 11:00
contract: NK225F-202703
reference: {NK225F-202703: 65000}
steps:
  - {book: NK225F-202703, bid: 65000, bids: [14, 22, 31, 18], asks: [12, 25, 19, 33]}
scenes:
  - light: ladder
    picture: ladder
    say:
      en: ALPHA's customer wants 500 lots, and the whole book offers 89. ALPHA finds a seller at BRAVO, and they agree on 65,004.5.
      ja: ALPHA の顧客は 500 枚の買いを希望していますが、板の売りは全部で 89 枚です。ALPHA は BRAVO に売り手を見つけ、65,004.5 円で合意します。
  - light: jnet
    ticket: {side: buy, qty: 500, price: 65004.5, counterparty: BRAVO, account: customer, customer: C-101}
    say:
      en: ALPHA fills in the J-NET ticket, naming BRAVO. The price need not be on the auction market's tick.
      ja: ALPHA が BRAVO を相手方に指定して、J-NET の注文票に入力します。値段は立会の呼値の単位に縛られません。
  - light: jnet
    steps:
      - {do: jnet, id: A1, side: buy, qty: 500, price: 65004.5, counterparty: BRAVO, account: customer, customer: C-101}
      - {expect: accepted}
    say:
      en: ALPHA sends it. The order waits for BRAVO to enter the other side, on the same terms.
      ja: ALPHA が発注します。注文は、BRAVO が同じ条件で反対側を入力するのを待ちます。
  - light: why
    picture: flow
    desk: BRAVO
    ticket: {side: sell, qty: 50, price: 65004.5, counterparty: ALPHA}
    steps:
      - {do: jnet, id: B1, side: sell, qty: 50, price: 65004.5, counterparty: ALPHA}
      - {expect: jnet_mismatch, field: quantity}
    say:
      en: At BRAVO's desk a zero is dropped. Fifty is not 500, so nothing trades.
      ja: BRAVO の担当者が桁を一つ落としました。50 枚と 500 枚では一致せず、約定しません。
  - light: fills
    picture: flow
    desk: BRAVO
    steps:
      - {do: cancel, id: B1}
      - {do: jnet, id: B2, side: sell, qty: 500, price: 65004.5, counterparty: ALPHA}
      - {expect: trade, trade: T1, kind: jnet, qty: 500}
    say:
      en: BRAVO cancels and enters it again. All 500 lots trade at one price, and the book has not moved.
      ja: BRAVO が取り消して入力し直します。500 枚すべてが一つの値段で約定し、板は動いていません。
  - light: give_up
    steps:
      - {do: give_up, id: G1, trade: T1, side: buy, to: CHARLIE, customer: C-101}
      - {show: position}
      - {expect: position, net: 500}
    say:
      en: The customer clears with CHARLIE, so ALPHA gives the trade up. Until CHARLIE answers, the position is still ALPHA's.
      ja: 顧客の清算先は CHARLIE なので、ALPHA はギブアップを申告します。CHARLIE が応答するまで、建玉は ALPHA のものです。
  - light: positions
    picture: flow
    desk: CHARLIE
    steps:
      - {do: take_up, id: G1}
      - {show: position}
      - {expect: position, net: 500}
      - {show: position, by: ALPHA}
      - {expect: position, net: 0}
    say:
      en: CHARLIE takes it up. The 500 lots leave ALPHA's position, and stand in CHARLIE's name at the original price (BR 42(3)).
      ja: CHARLIE がテイクアップします。500 枚は ALPHA で消滅し、元の約定値段のまま CHARLIE の建玉になります（業務規程第42条第3項）。
