title: {en: A crash with two halts, ja: 急落と二度のサーキット・ブレーカー}
briefing:
  en: On 5 August 2024 the static circuit breaker halted Nikkei 225 Futures twice. The reference price, the two halts and the low are that day's. All the rest is simulated, under today's rules and hours.
  ja: 2024年8月5日、日経225先物ではサーキット・ブレーカーが二度発動しました。基準値段、二度の中断、安値は当日のものです。それ以外はシミュレーションで、規則と取引時間は現行のものです。
start: 2024-08-05 08:44:20
contract: NK225F-202409
reference: {NK225F-202409: 35920}
index: {NK225: 35920, TOPIX: 2540}
crowd: quiet
crowd_model: 3
headlines:
  - at: "08:44:20"
    say: {en: US shares fell on Friday after weak jobs figures, ja: 前週末の米国株は弱い雇用統計を受けて下落}
  - {at: "11:00", say: {en: The yen climbs against the dollar, ja: 円が対ドルで上昇}}
  - {at: "13:26", say: {en: Nikkei 225 Futures are halted, ja: 日経225先物の取引が中断}}
  - {at: "13:36", say: {en: Trading resumes under a wider limit, ja: 制限値幅を拡大して取引再開}}
  - {at: "14:27", say: {en: Nikkei 225 Futures are halted again, ja: 日経225先物の取引が再び中断}}
  - {at: "14:37", say: {en: Trading resumes for the second time, ja: 二度目の取引再開}}
steps:
  - {do: wait, seconds: 10}
scenes:
  - light: ladder
    lasts: 8
    steps:
      - {do: shock, underlying: NK225, percent: -1.8, seconds: 20}
      - {do: wait, seconds: 10}
      - {do: order, by: TREND, side: sell, qty: 300, price: market}
      - {do: wait, seconds: 25}
      - {expect: auction, symbol: NK225F-202409, executed: true}
    say:
      en: Sellers crowd the opening auction. The reference price is 35,920, so the lower limit, 8% down, is 33,050.
      ja: 寄付きの板寄せに売りが集まります。基準値段は 35,920 円なので、制限値幅の下限は 8% 下の 33,050 円です。
  - light: chart
    lasts: 12
    steps:
      - {do: shock, underlying: NK225, percent: -4.8, seconds: 16800}
      - {do: clock, to: "09:05"}
      - {do: clock, to: "09:25"}
      - {do: clock, to: "09:45"}
      - {do: clock, to: "10:05"}
      - {do: clock, to: "10:25"}
      - {do: clock, to: "10:45"}
      - {do: clock, to: "11:05"}
      - {do: clock, to: "11:25"}
      - {do: clock, to: "11:45"}
      - {do: clock, to: "12:05"}
      - {do: clock, to: "12:25"}
      - {do: clock, to: "12:45"}
      - {do: clock, to: "13:05"}
      - {do: clock, to: "13:25"}
      - {show: contract}
      - {expect: contract, phase: regular, lower_limit: 33050}
    say:
      en: It falls all morning, and TOPIX with it. No single trade is 0.8% from the one before, so the dynamic circuit breaker never fires.
      ja: 午前中は TOPIX とともに下げ続けます。どの約定も直前から 0.8% 以内なので、DCB は発動しません。
  - light: ladder
    picture: [chart, ladder]
    lasts: 12
    steps:
      - {do: provoke, what: scb, seconds: 60}
      - {do: wait, seconds: 60}
      - {expect: halted, product: NK225F, cause: scb, until: "13:36"}
      - {show: contract}
      - {expect: contract, phase: halted, last_price: 33050, lower_limit: 31610}
    meanwhile:
      en: The bids thin out, and the price nears the lower limit of 33,050.
      ja: 買い板が薄くなり、値段は下限の 33,050 円に近づきます。
    say:
      en: At 13:26 the lead contract trades at 33,050. The static circuit breaker halts it for ten minutes, and widens the lower limit to 12%, or 31,610.
      ja: 13:26、中心限月が 33,050 円で約定します。サーキット・ブレーカーにより 10 分間中断し、下限は 12% 下の 31,610 円に拡大されます。
  - light: market
    picture: [chart, market]
    steps:
      - {show: contract, symbol: NK225MF-202409}
      - {expect: contract, phase: halted}
      - {show: contract, symbol: TOPIXF-202409}
      - {expect: contract, phase: regular}
    say:
      en: Everything on the Nikkei 225 halts with it, including the mini, the micro and the options. TOPIX has a breaker of its own.
      ja: mini、マイクロ、オプションを含め、日経平均を原資産とする商品はすべて中断します。TOPIX は別に判定されます。
  - light: why
    picture: [chart, why]
    steps:
      - {do: jnet_cross, id: X1, qty: 100, price: 33050}
      - {expect: rejected, reason: jnet_halted}
    say:
      en: ALPHA tries a J-NET cross instead, and is refused. J-NET halts too.
      ja: ALPHA は J-NET のクロス取引を試みますが、拒否されます。J-NET 取引も中断されています。
  - light: why
    picture: [ladder, why]
    lasts: 5
    steps:
      - {do: shock, underlying: NK225, percent: -1, seconds: 540}
      - {do: clock, to: "13:31"}
      - {do: clock, to: "13:35:50"}
      - {do: wait, seconds: 10}
      - {expect: auction, symbol: NK225F-202409, executed: true}
      - {expect: resumed, product: NK225F}
    meanwhile:
      en: Orders gather in the halt, and nothing trades.
      ja: 中断中に注文が集まります。約定はありません。
    say:
      en: At 13:36 an Itayose reopens the market, below the old limit.
      ja: 13:36 の板寄せで、元の下限を下回る値段で再開します。
  - light: chart
    lasts: 14
    steps:
      - {do: shock, underlying: NK225, percent: -2.2, seconds: 3000}
      - {do: clock, to: "13:46"}
      - {do: clock, to: "13:56"}
      - {do: clock, to: "14:06"}
      - {do: clock, to: "14:16"}
      - {do: clock, to: "14:26"}
      - {do: provoke, what: scb, seconds: 60}
      - {do: wait, seconds: 60}
      - {expect: halted, product: NK225F, cause: scb, until: "14:37"}
      - {show: contract}
      - {expect: contract, phase: halted, last_price: 31610, lower_limit: 30180}
    meanwhile:
      en: The selling goes on, towards the new limit of 31,610.
      ja: 売りは止まらず、新しい下限の 31,610 円に向かいます。
    say:
      en: At 14:27 it trades at 31,610, and halts again. The lower limit is widened to 16%, or 30,180.
      ja: 14:27 に 31,610 円で約定して再び中断し、下限は 16% 下の 30,180 円に拡大されます。
  - light: chart
    lasts: 12
    steps:
      - {do: clock, to: "14:37"}
      - {expect: resumed, product: NK225F}
      - {do: shock, underlying: NK225, percent: -3.2, seconds: 900}
      - {do: clock, to: "14:42"}
      - {do: clock, to: "14:47"}
      - {do: clock, to: "14:52"}
      - {do: index, underlying: NK225, value: 30430}
      - {do: wait, seconds: 10}
      - {do: order, by: NOISE1, side: buy, qty: 20, price: 30370}
      - {do: order, by: TREND, side: sell, qty: 500, price: 30370, tif: FAK}
      - {expect: trade, price: 30370}
      - {do: shock, underlying: NK225, percent: 2.5, seconds: 30}
      - {do: wait, seconds: 30}
    meanwhile:
      en: It reopens at 14:37, and falls again.
      ja: 14:37 に再開し、再び下げます。
    say:
      en: It falls to a low of 30,370 before it turns. After two expansions there is no third halt on that side, so 30,180 was the floor for the rest of the trading day (SCB 1(1)).
      ja: 30,370 円の安値を付けてから反発します。二度拡大した後は同じ方向での中断はなく、この取引日の下限は 30,180 円のままでした（サーキット・ブレーカー制度 1(1)）。
