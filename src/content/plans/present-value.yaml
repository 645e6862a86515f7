stages:
  - minutes: 5
    do: Read the story of the college fund, and collect guesses.
    show: guess
    ask: Do we need more or less than half of the goal today?
    answer: Less than half.
  - minutes: 10
    do: Go back one year at a time on the board, at 10% a year. Check each line by growing it forward again.
    ask: What undoes multiplying by 1.1?
    answer: Dividing by 1.1. Subtracting 10% does not.
  - minutes: 9
    do: Rearrange the future value formula, and bring out the steps.
    show: college
    ask: What happens to the deposit when the rate rises?
    answer: It falls, because interest supplies more of the goal.
  - minutes: 13
    do: Pairs do the tasks and the problems marked “Work it out”.
  - minutes: 8
    do: Offer money now or more money later, and take a vote. Move the rate until the vote changes.
    show: offer
    ask: Can two people choose differently and both be right?
    answer: Yes, if they can earn different rates.
exit:
  model: present-value
  inputs: fv=5000&rate=6&years=4&n=1
  text: You need {fv} in {years}. An account pays {rate} a year, compounded {n}. How much must you put in today?
slips:
  - sum: 5000*0.94^4
    why: Subtracted the percentage each year. Grow the answer forward to show that it falls short.
  - sum: 5000*1.06^4
    why: Found a future value. A present value must be smaller.
  - sum: 5000/(1+0.06*4)
    why: Used simple interest.
homework:
  text: |-
    To find what a later amount is worth today, divide by the growth factor.

    $$PV = \frac{FV}{(1 + r/n)^{nt}}$$
  example:
    model: present-value
    inputs: fv=8000&rate=5&years=6&n=12
  questions:
    - model: present-value
      inputs: fv=3000&rate=4&years=3&n=12
      text: You want {fv} for a trip in {years}. An account pays {rate} a year, compounded {n}. How much must you put in today?
      vary: fv=2000,5000,100&rate=3,6,0.25
    - model: present-value
      inputs: fv=10000&rate=7&years=8&n=1
      text: A prize of {fv} will be paid in {years}. You can earn {rate} a year, compounded {n}. What is the prize worth today?
      vary: rate=4,9,0.5&years=5,12,1
