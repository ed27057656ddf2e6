title: {en: A crash with two halts, ja: 急落と二度のサーキット・ブレーカー}
briefing:
  en: On 5 August 2024 the static circuit breaker halted Nikkei 225 Futures twice in one afternoon. This is a day in that manner, with invented prices and orders, under today's rules.
  ja: 2024年8月5日の午後、日経225先物ではサーキット・ブレーカーが二度発動しました。これはその日になぞらえたもので、値段と注文は架空、規則は現行のものです。
start: 2026-12-21 08:40
contract: NK225F-202703
reference: {NK225F-202703: 65000}
scenes:
  - light: ladder
    steps:
      - {book: NK225F-202703, bid: 63200, bids: [220, 40, 35], ask: 63200, asks: [60, 45, 70], market_asks: 160}
      - {do: clock, to: "08:45"}
      - {expect: auction, price: 63200, executed: true}
    say:
      en: After a bad night abroad, the market opens at 63,200. The reference price is 65,000, so the lower limit, 8% down, is 59,800.
      ja: 海外市場の急落を受け、63,200 円で寄り付きます。基準値段は 65,000 円なので、制限値幅の下限は 8% 下の 59,800 円です。
  - light: tape
    steps:
      - {do: clock, to: "09:20"}
      - {book: NK225F-202703, bid: 62750, bids: [80], ask: 62750, asks: [80]}
      - {do: clock, to: "09:55"}
      - {book: NK225F-202703, bid: 62300, bids: [95], ask: 62300, asks: [95]}
      - {do: clock, to: "10:40"}
      - {book: NK225F-202703, bid: 61850, bids: [70], ask: 61850, asks: [70]}
      - {do: clock, to: "11:30"}
      - {book: NK225F-202703, bid: 61400, bids: [110], ask: 61400, asks: [110]}
      - {do: clock, to: "12:30"}
      - {book: NK225F-202703, bid: 60950, bids: [130], ask: 60950, asks: [130]}
      - {do: clock, to: "13:00"}
      - {book: NK225F-202703, bid: 60500, bids: [160], ask: 60500, asks: [160]}
      - {do: clock, to: "13:20"}
      - {book: NK225F-202703, bid: 60100, bids: [190, 12, 8], ask: 60100, asks: [190, 85, 120]}
      - {show: contract}
      - {expect: contract, last_price: 60100, phase: regular, lower_limit: 59800}
    say:
      en: It falls all morning. No single step is more than 0.8%, so the dynamic circuit breaker never fires.
      ja: 午前中は下げ続けます。一度の値動きは 0.8% 以内なので、DCB は発動しません。
  - light: ladder
    steps:
      - {do: clock, to: "13:26"}
      - {book: NK225F-202703, bid: 59800, bids: [60], asks: [90, 120]}
      - {do: order, by: MAKER2, id: first, side: sell, qty: 400, price: 59800}
      - {show: contract}
      - {expect: contract, phase: halted, last_price: 59800, lower_limit: 57200, upper_limit: 70200}
    say:
      en: At 13:26 the lead contract trades at its lower limit. The static circuit breaker halts it for ten minutes, and widens the lower limit to 12%, or 57,200.
      ja: 13:26、中心限月が下限値段で約定します。サーキット・ブレーカーにより 10 分間中断し、下限は 12% 下の 57,200 円に拡大されます。
  - light: market
    steps:
      - {show: contract, symbol: NK225MF-202703}
      - {expect: contract, phase: halted}
      - {show: contract, symbol: TOPIXF-202703}
      - {expect: contract, phase: regular}
    say:
      en: Everything on the Nikkei 225 halts with it, including the mini, the micro and the options. TOPIX has a breaker of its own.
      ja: mini、マイクロ、オプションを含め、日経平均を原資産とする商品はすべて中断します。TOPIX は別に判定されます。
  - light: why
    steps:
      - {do: jnet_cross, id: X1, qty: 100, price: 59800}
      - {expect: rejected, reason: jnet_halted}
    say:
      en: ALPHA tries a J-NET cross instead, and is refused. J-NET halts too.
      ja: ALPHA は J-NET のクロス取引を試みますが、拒否されます。J-NET 取引も中断されています。
  - light: why
    steps:
      - {do: cancel, by: MAKER2, id: first}
      - {book: NK225F-202703, bid: 59000, bids: [350, 40, 30], ask: 59000, asks: [150, 90, 110], market_asks: 200}
      - {do: clock, to: "13:36"}
      - {expect: auction, price: 59000, qty: 350}
      - {expect: resumed, product: NK225F}
    say:
      en: Orders have gathered in the halt. At 13:36 an Itayose reopens the market at 59,000, below the old limit.
      ja: 中断中に注文が集まり、13:36 の板寄せで、元の下限を下回る 59,000 円で再開します。
  - light: ladder
    steps:
      - {do: clock, to: "13:50"}
      - {book: NK225F-202703, bid: 58550, bids: [140], ask: 58550, asks: [140]}
      - {do: clock, to: "14:05"}
      - {book: NK225F-202703, bid: 58100, bids: [170], ask: 58100, asks: [170]}
      - {do: clock, to: "14:18"}
      - {book: NK225F-202703, bid: 57650, bids: [210], ask: 57650, asks: [210]}
      - {do: clock, to: "14:27"}
      - {book: NK225F-202703, bid: 57200, bids: [90], asks: [130, 160]}
      - {do: order, by: MAKER2, id: second, side: sell, qty: 520, price: 57200}
      - {show: contract}
      - {expect: contract, phase: halted, last_price: 57200, lower_limit: 54600}
    say:
      en: The selling goes on. At 14:27 the new limit is reached, and trading halts again. The lower limit is widened to 16%, or 54,600.
      ja: 売りは止まりません。14:27 に拡大後の下限に達して再び中断し、下限は 16% 下の 54,600 円に拡大されます。
  - light: why
    steps:
      - {do: cancel, by: MAKER2, id: second}
      - {book: NK225F-202703, bid: 56800, bids: [480, 120, 150], ask: 56800, asks: [180, 60, 75], market_asks: 300}
      - {do: clock, to: "14:37"}
      - {expect: auction, price: 56800, qty: 480}
      - {expect: resumed, product: NK225F}
    say:
      en: It reopens at 56,800. After two expansions there is no third halt on that side, and 54,600 is the floor for the rest of the trading day (SCB 1(1)).
      ja: 56,800 円で再開します。二度拡大した後は同じ方向での中断はなく、この取引日の下限は 54,600 円のままです（サーキット・ブレーカー制度 1(1)）。
