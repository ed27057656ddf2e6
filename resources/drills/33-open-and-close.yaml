title: {en: Opening and closing, ja: 新規と返済}
briefing:
  en: A customer's account keeps its long and short lots apart. An order either opens new lots or closes old ones. The exchange is not told which, so only your firm can get it right. Trade > Customers' accounts shows the lots.
  ja: 顧客の口座では、買建玉と売建玉を別々に管理します。注文は、新しく建てる「新規」か、建玉を閉じる「返済」のどちらかです。この区別は取引所には伝わらないため、正しく扱えるのは自社だけです。建玉は、取引メニューの「顧客口座」で確認できます。
skills: [margin]
values:
  ref: {from: 64000, to: 66000, step: 10}
  old: {from: 3, to: 5}
  new: {from: 1, to: 2}
  gap: {from: 100, to: 300, step: 50}
start: 2026-12-21 10:00
crowd_model: 3
contract: NK225F-202703
reference: {NK225F-202703: $ref}
steps:
  - {do: open_account, customer: C-101, cash: 200000000, commission: 0}
  - {book: NK225F-202703, ask: $(ref - gap), asks: [$old]}
  - {do: order, side: buy, qty: $old, price: $(ref - gap), account: customer, customer: C-101}
  - {book: NK225F-202703, ask: $(ref + 50), asks: [$new]}
  - {do: order, side: buy, qty: $new, price: $(ref + 50), account: customer, customer: C-101}
  - {book: NK225F-202703, bid: $ref, bids: [64, 42, 31], asks: [52, 25, 19]}
tasks:
  - ask:
      en: C-101 bought $old lots at $(ref - gap), and later $new at $(ref + 50). If it now closes one lot at $ref and names none, how many yen of profit does that make?
      ja: C-101 は $(ref - gap) 円で $old 枚、その後 $(ref + 50) 円で $new 枚を買い建てました。建玉を指定せずに $ref 円で 1 枚返済すると、決済損益は何円ですか。
    answer: $(gap * 1000)
    then:
      - {do: order, side: sell, qty: 1, price: $ref, account: customer, customer: C-101, effect: close}
      - {show: account, customer: C-101}
      - {expect: account, cash: $(200000000 + gap * 1000)}
    hints:
      - {en: A close takes the oldest lots first., ja: 指定がなければ、古い建玉から返済されます。}
    working:
      en: ($ref − $(ref - gap)) × 1,000 = $(gap * 1000) yen.
      ja: ($ref − $(ref - gap)) × 1,000 = $(gap * 1000) 円です。
    lesson:
      en: A closed lot's profit is reckoned against its own price, and goes into the account's cash.
      ja: 決済損益はその建玉の建値に対して計算し、口座の現金に入ります。
    assumed: Broker's rule
  - say:
      en: C-101 says, "Close the $new that I bought at $(ref + 50), at $ref or better, and leave the cheaper ones."
      ja: C-101 から「$(ref + 50) 円で買った $new 枚を $ref 円以上で返済してください。安く買った分は残します」との注文です。
    goals:
      - {want: fill, side: sell, qty: $new, price: $ref, account: customer, customer: C-101, closes: T2}
    then:
      - {show: lots, customer: C-101}
      - {expect: lots, trade: T1, qty: $(old - 1)}
      - {expect_no: lots, trade: T2}
    hints:
      - {en: "In Trade > Customers' accounts, select the account and then the lot, and press Close the lot.", ja: 「顧客口座」で口座と建玉を選び、「建玉を返済」を押します。}
    lesson:
      en: A close that names no lot would have taken the cheaper ones, and given the customer a profit, and a tax bill, that it did not ask for.
      ja: 建玉を指定しなければ安い建玉から返済され、顧客が望まない利益（と税負担）が確定するところでした。
    assumed: Broker's rule
  - say:
      en: C-101 says, "Keep my longs, and sell 2 lots as a new position at $ref or better."
      ja: C-101 から「買建玉は残したまま、$ref 円以上で 2 枚の新規売り」との注文です。
    goals:
      - {want: fill, side: sell, qty: 2, price: $ref, account: customer, customer: C-101, effect: open}
    then:
      - {show: lots, customer: C-101}
      - {expect: lots, side: sell, qty: 2}
      - {show: position}
      - {expect: position, net: $(old - 3)}
    hints:
      - {en: "Choose the customer in the ticket, and then To open.", ja: 注文画面で顧客を選び、「新規」を指定します。}
    lesson:
      en: The account now holds lots both ways. The exchange sees only their net, and each side will pay a commission when it is closed.
      ja: 口座は両建てになりました。取引所から見えるのは差引きの枚数だけで、返済のときには両方に手数料がかかります。
    rule: BR 26(12)
