title: {en: A dynamic circuit breaker, ja: 即時約定可能値幅（DCB）}
briefing:
  en: One careless order meets a thin book, and the exchange gives the market half a minute to answer.
  ja: 薄い板に不用意な注文が入り、取引所が 30 秒間の中断で市場に対応の時間を与えます。
start: 2026-12-21 10:00
contract: NK225F-202703
reference: {NK225F-202703: 65000}
steps:
  - {book: NK225F-202703, bid: 65000, bids: [9, 6, 0, 5], asks: [12, 25, 19, 33]}
  - {do: order, by: MAKER2, side: buy, qty: 150, price: 64300}
  - {do: order, by: MAKER3, side: sell, qty: 1, price: 65000}
scenes:
  - light: ladder
    say:
      en: The last price is 65,000, so orders trade at once only within 0.8% of it, from 64,480 to 65,520. Below a few thin bids, the next is at 64,300.
      ja: 直近の約定値段は 65,000 円なので、直ちに約定できるのは上下 0.8% の 64,480 円から 65,520 円までです。薄い買い板の下は、64,300 円まで注文がありません。
  - light: ladder
    picture: [ladder, tape]
    steps:
      - {do: order, id: A1, side: sell, qty: 100, price: 64000}
      - {expect: trade, price: 64970, qty: 5}
      - {expect: halted, cause: dcb, until: "10:00:30"}
      - {expect_no: trade, price: 64300}
    say:
      en: ALPHA sells 100 with a limit of 64,000. Nineteen lots trade inside the range, and then the contract halts.
      ja: ALPHA が 64,000 円の指値で 100 枚を売ります。値幅内で 19 枚が約定したところで、取引が中断します。
  - light: why
    say:
      en: The next trade would have been at 64,300, outside the range. The halt is for 30 seconds, and other months and products trade on. That the rest of the order waits for the auction is Kitahama's assumption.
      ja: 次の約定は値幅の外の 64,300 円になるところでした。中断は 30 秒間で、他の限月や商品の取引は続いています。残りの注文が板寄せを待つという扱いは Kitahama の仮定です。
  - light: ladder
    steps:
      - {do: wait, seconds: 15}
      - {book: NK225F-202703, bid: 64950, bids: [30, 35, 40, 25], ask: 64990, asks: [12, 25, 19]}
      - {show: book}
      - {expect: book, indicative_price: 64930, indicative_qty: 81}
    say:
      en: Orders are still taken. Buyers see the seller and come in, and the indicative price recovers to 64,930.
      ja: 中断中も注文は受け付けられます。売り注文を見た買い方が集まり、予想約定値段は 64,930 円まで戻ります。
  - light: why
    steps:
      - {do: clock, to: "10:00:30"}
      - {expect: auction, price: 64930, qty: 81}
      - {expect: resumed}
    say:
      en: Trading resumes with an Itayose. ALPHA's other 81 lots trade at 64,930, which is 630 yen better than without the halt.
      ja: 板寄せで取引が再開します。ALPHA の残り 81 枚は 64,930 円で約定し、中断がなかった場合より 630 円高く売れました。
