stages:
  - minutes: 5
    do: Read the story of the fund, and collect guesses.
    show: guess
    ask: Her gain is three times the gain in the first case. Is the rate three times as high?
    answer: No, it is less. A higher rate also earns more interest on interest.
  - minutes: 12
    do: Count the years to double by repeated multiplying. Then solve the same equation with logarithms.
    show: double
    ask: Does the starting amount change the doubling time?
    answer: No. It cancels on both sides.
  - minutes: 7
    do: Call out rates. The class estimates with the Rule of 72 before you move the slider.
    show: rule
    ask: Where does the rule work worst?
    answer: At high rates. It is best near 8%.
  - minutes: 9
    do: 'Rearrange the formula for the rate. Stress the order: divide, take the root, subtract 1.'
    show: fund
    ask: Why not divide the total gain by the years?
    answer: That ignores compounding, so the rate comes out too high.
  - minutes: 12
    do: Pairs do the tasks and the problems marked “Work it out”.
    show: goal
exit:
  model: growth-rate
  inputs: pv=2000&fv=3000&years=6&n=1
  text: An investment grows from {pv} to {fv} in {years}. What is its yearly growth rate, compounded {n}?
slips:
  - sum: '(3000-2000)/2000/6*100'
    why: Divided the total gain by the years.
  - sum: '(3000/2000)^(1/6)*100'
    why: Did not subtract 1.
  - sum: '(3000/2000-1)*100'
    why: Gave the gain for the whole time.
homework:
  text: To find a time, use logarithms. To find a rate, take a root. The Rule of 72 gives a quick check on a doubling time.
  example:
    model: doubling
    inputs: rate=6
  questions:
    - model: time-to-goal
      inputs: pv=1500&fv=4000&rate=6&n=1
      text: You have {pv}, and you want {fv}. Your money earns {rate} a year, compounded {n}. How many years will it take? Give two decimal places.
      vary: pv=1000,2000,100&rate=4,8,0.5
    - model: growth-rate
      inputs: pv=40&fv=150&years=12&n=1
      text: A concert poster cost {pv}. After {years} it sells for {fv}. What is its yearly growth rate, compounded {n}?
      vary: fv=100,220,10&years=8,15,1
