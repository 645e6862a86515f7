stages:
  - minutes: 5
    do: Collect guesses.
    show: guess
    ask: Daily is about thirty times as often as monthly. Is the gain thirty times as large?
    answer: No. It is only a little larger.
  - minutes: 10
    do: Step through the frequencies, from yearly to daily.
    show: stairs
    ask: Which change of frequency gains the most?
    answer: The first ones. Each later change adds less.
  - minutes: 12
    do: Follow one unit of money through a year, and name its growth the APY.
    show: yield
    ask: Why is the APY above the APR?
    answer: Interest added early in the year earns interest for the rest of it.
  - minutes: 6
    do: Run the steps backwards. Link the root to the power that it undoes.
    show: nominal
    ask: When are the APR and the APY equal?
    answer: When interest is compounded once a year.
  - minutes: 12
    do: Pairs do the tasks and the problems marked “Work it out”.
    show: equivalent
    ask: How do you compare two rates with different frequencies?
    answer: Change both to an APY.
exit:
  model: apy
  inputs: rate=9&n=12
  text: An account pays {rate} a year, compounded {n}. What is its APY, as a percentage?
slips:
  - sum: '(1+0.09/12)^12*100'
    why: Did not subtract 1. This is the growth factor as a percentage.
  - sum: 9/12
    why: Stopped at the rate for one month.
  - sum: '(1.09^12-1)*100'
    why: Paid the whole yearly rate every month.
homework:
  text: |-
    The APY is the percentage that one year adds. Use it to compare rates that are compounded differently.

    $$APY = \left(1 + \frac{r}{n}\right)^{n} - 1$$
  example:
    model: frequency
    inputs: pv=5000&rate=6&years=10&n=4
  questions:
    - model: apy
      inputs: rate=18&n=12
      text: A store card charges {rate} a year, compounded {n}. What is its APY?
      vary: rate=15,29,0.5
    - model: apr
      inputs: apy=4&n=4
      text: A bank advertises an APY of {apy}. It compounds {n}. What is its APR?
      vary: apy=2,6,0.25
