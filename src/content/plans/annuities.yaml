stages:
  - minutes: 5
    do: Read the story, and collect guesses.
    show: guess
    ask: How much is paid in altogether?
    answer: Work that out first. Everything above it is interest.
  - minutes: 12
    do: Draw four deposits on a timeline. Give each row of the class one deposit to grow, then add.
    show: four
    ask: How long does the last deposit earn interest?
    answer: Not at all. It is made at the end of the last year.
  - minutes: 10
    do: 'Derive the sum: multiply it by one year’s growth factor, and subtract the first sum.'
    ask: Which terms are left after the subtraction?
    answer: Only two, one from each end.
  - minutes: 8
    do: Pin 30 years, then try 20.
    show: monthly
    ask: We pay in a third less. Do we get a third less?
    answer: We lose more than half, because the earliest deposits grow the most.
  - minutes: 10
    do: Pairs do the tasks and the problems marked “Work it out” for regular deposits.
    show: goal
later: This lesson needs two periods. In the second, teach the starting sum and what a series of payments is worth today. Set the homework after that.
exit:
  model: annuity
  inputs: pmt=500&rate=6&years=5&n=1
  text: You deposit {pmt} at the end of each year for {years}. The account pays {rate} a year, compounded {n}. What is the balance after the last deposit?
slips:
  - sum: 500*5*1.06^5
    why: Grew all the money for the whole time.
  - sum: 500*(1.06^5-1)/0.06*1.06
    why: Made the deposits at the start of each year.
  - sum: 500*(1-1.06^(-5))/0.06
    why: Used the formula for a present value.
homework:
  text: |-
    Each deposit grows for a different time. The annuity formula adds them all at once. Here $$i$$ is the rate for one period, and $$N$$ is the number of deposits.

    $$FV = PMT \times \frac{(1 + i)^{N} - 1}{i}$$
  example:
    model: annuity
    inputs: pmt=50&rate=5&years=10&n=12
  questions:
    - model: annuity
      inputs: pmt=40&rate=4&years=5&n=12
      text: You save {pmt} at the end of each month for {years}. The account pays {rate} a year, compounded {n}. What is the balance at the end?
      vary: pmt=25,80,5&rate=3,6,0.25
    - model: savings-goal
      inputs: fv=6000&rate=4.5&years=3&n=12
      text: You want {fv} in {years}. An account pays {rate} a year, compounded {n}. How much must you deposit at the end of each month?
      vary: fv=4000,9000,250
