stages:
  - minutes: 5
    do: Read the story of Sam’s card, and collect guesses.
    show: guess
    ask: Sam pays every month. Why might the debt last so long?
    answer: Most of each payment is interest.
  - minutes: 12
    do: Work three lines of a card statement by hand. Then compare the minimum with a fixed payment.
    show: minimum
    ask: Both start with the same payment. Why does the fixed one finish far sooner?
    answer: The minimum falls as the debt falls, and the fixed payment does not.
  - minutes: 10
    do: Work out the phone’s payment. Ask how much is still owed halfway through.
    show: phone
    ask: Why is the true rate nearly twice the flat rate?
    answer: Interest is charged on the whole price, but on average only about half is owed.
  - minutes: 6
    do: Turn a two-week fee into a yearly rate.
    show: payday
    ask: How many two-week periods are in a year?
    answer: 26, so the yearly rate is 26 times the rate for two weeks.
  - minutes: 12
    do: Pairs do the tasks and the problems marked “Work it out”. Use the lesson’s people, and do not ask about family debts.
exit:
  model: flat-loan
  inputs: pv=600&rate=10&years=2&m=12
  text: A phone costs {pv}. You pay monthly for {years}, at a flat rate of {rate} a year. What is each payment?
slips:
  - sum: 600*1.1/24
    why: Charged the flat rate for one year only.
  - sum: 600*1.1^2/24
    why: Compounded the flat rate.
  - sum: 600*0.1*2/24
    why: Paid the interest, but not the price.
homework:
  text: A flat rate is charged on the whole price for the whole time, so the true rate is much higher. A minimum payment falls as the debt falls, so the debt lasts a long time.
  example:
    model: minimum-payment
    inputs: pv=1500&rate=22&minimum=3&years=3
  questions:
    - model: flat-loan
      inputs: pv=720&rate=8&years=2
      text: A games console costs {pv}. You pay monthly for {years}, at a flat rate of {rate} a year. What is each payment?
      vary: pv=480,960,24&rate=6,12,1
    - model: simple-rate
      inputs: pv=200&fv=230&years=2w
      text: You borrow {pv}, and repay {fv} after {years}. What is that as a yearly rate of simple interest?
      vary: fv=215,245,5
