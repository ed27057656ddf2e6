# The way to the certificate, a sitting of about half an hour a day. A lesson is named by its file.
# One that ships and is not named here joins the day that teaches its skill, or a shift the last day.
- title: {en: First orders, ja: はじめての発注}
  lessons: [01-first-order, 02-reading-the-ladder, 03-gfd-gtd-gtc, 04-fak-and-fok, 05-market-orders, 06-amendments-and-priority]
- title: {en: When an order goes wrong, ja: 誤発注への対応}
  lessons: [31-your-own-wrong-side, 32-your-own-wrong-month, 13-fat-finger-and-dcb, 25-error-correction, 43-size-for-price-2005]
- title: {en: "Auctions, and a first shift", ja: 板寄せと最初のシフト}
  lessons: [07-itayose-most-volume, 08-itayose-least-imbalance, 09-itayose-one-sided, 10-itayose-nearest-price, 11-non-cancel-minute, 12-closing-auction, 1-quiet-morning]
- title: {en: Contracts and sessions, ja: 銘柄と立会}
  lessons: [16-ticks, 17-options, 18-rolling-by-spread, 15-night-session, 44-sent-again-2007, 23-expiry-day, 24-exercise]
- title: {en: Halts and limits, ja: 取引の中断とリミット}
  lessons: [14-limit-down-and-scb, 46-wrong-group-2014, 28-position-and-price-limits, 29-loss-limit, 30-kill-switch, 45-runaway-hedger-2010]
- title: {en: "J-NET, give-up and the exam", ja: J-NET・ギブアップと試験}
  lessons: [19-jnet-cross, 20-jnet-mismatch, 21-giving-up, 22-taking-up, 26-position-transfer, 27-exam]
- title: {en: Conduct, ja: 行為規制}
  lessons: [37-wash-trade, 38-layering-2021, 39-late-cancellation, 40-off-market, 41-front-running, 42-making-good]
- title: {en: Customers' accounts, ja: 顧客の口座}
  lessons: [33-open-and-close, 34-buying-power, 35-margin-call, 36-stops, 2-the-open]
- title: {en: A crash and an expiry, ja: 急落と取引最終日}
  lessons: [3-crash, 4-expiry-close]
- title: {en: "The night, and a steady shift", ja: 夜間立会と落ち着いたシフト}
  lessons: [5-night, 7-steady]
- title: {en: Under pressure, ja: 忙しいシフトと総合演習}
  lessons: [8-busy, 6-certifying-shift]
- title: {en: The certificate, ja: 認定}
  lessons: [9-certifying]
