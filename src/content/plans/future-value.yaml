stages:
  - minutes: 5
    do: Read the story of the bonus, and collect guesses.
    show: guess
    ask: Will it be more or less than double?
    answer: More. Simple interest alone would add four fifths.
  - minutes: 8
    do: Build the yearly formula from a table of three years.
    show: yearly
    ask: What does the power count?
    answer: The number of times that interest is added.
  - minutes: 12
    do: Work three months by hand. Then bring out the steps one at a time, and let students say each one first.
    show: bonus
    ask: Where does n appear, and why twice?
    answer: It divides the rate, and it multiplies the number of periods.
  - minutes: 14
    do: Pairs do the tasks and the problems marked “Work it out”. Check that calculators keep all their digits.
    show: six-months
    ask: What is t for 2 years and 6 months?
    answer: It is 2.5, not 2.6.
  - minutes: 6
    do: Take a vote, then test it with Pin.
    show: levers
    ask: 'Over three years, which is best to double: the amount, the rate or the time?'
    answer: The amount. The rate and the time win only over a long time.
exit:
  model: future-value
  inputs: pv=1200&rate=6&years=3&n=12
  text: You save {pv} at {rate} a year, compounded {n}. What is the balance after {years}?
slips:
  - sum: 1200*(1+0.06/12)^3
    why: Did not multiply the years by n. This is the balance after three months.
  - sum: 1200*1.06^36
    why: Did not divide the rate by n. Ask whether the answer is a sensible size.
  - sum: 1200*(1+0.06/12)^12*3
    why: Left out the brackets around the power on the calculator.
homework:
  text: |-
    Divide the yearly rate by $$n$$, and multiply the years by $$n$$. Round only at the end.

    $$FV = PV\left(1 + \frac{r}{n}\right)^{nt}$$
  example:
    model: future-value
    inputs: pv=2500&rate=5&years=6&n=4
  questions:
    - model: future-value
      inputs: pv=900&rate=4.5&years=3&n=12
      text: You earn {pv} in a summer job. You save it at {rate} a year, compounded {n}. How much do you have after {years}?
      vary: pv=600,1800,50&rate=3,6,0.25
    - model: future-value
      inputs: pv=4000&rate=5&years=8&n=4
      text: A gift of {pv} earns {rate} a year, compounded {n}. How much interest does it earn in {years}?
      vary: pv=2000,6000,250&years=5,12,1
      result: interest
