stages:
  - minutes: 5
    do: Ask what a snack cost when students were small. Then collect guesses.
    show: guess
    ask: If your money doubles and prices double, are you richer?
    answer: No. You can buy the same things.
  - minutes: 13
    do: 'Count baskets: grow the money, grow the price, and divide.'
    show: basket
    ask: Why do we divide by the growth in prices?
    answer: The number of baskets is the money divided by the price of one.
  - minutes: 9
    do: Compare the real rate with rate minus inflation. Lower both rates.
    show: shortcut
    ask: When is subtracting good enough?
    answer: When both rates are low, and the time is short.
  - minutes: 13
    do: Pairs do the tasks and the problems marked “Work it out”.
  - minutes: 5
    do: Show cash that earns no interest.
    show: drawer
    ask: The balance never falls. What is lost?
    answer: What the money can buy.
exit:
  model: inflation
  inputs: pv=3000&rate=7&inflation=4&years=10&n=1
  text: You save {pv} at {rate} a year, compounded {n}. Prices rise by {inflation} a year. What is the balance worth after {years}, at today’s prices?
slips:
  - sum: 3000*1.03^10
    why: Subtracted the rates, and treated the shortcut as exact.
  - sum: 3000*1.07^10
    why: Gave the balance, and did not allow for prices.
  - sum: 3000*1.07^10*0.96^10
    why: Took 4% off each year. Divide by 1.04 instead.
homework:
  text: To find what money will buy, divide the balance by the growth in prices. The result is its real value.
  example:
    model: inflation
    inputs: pv=5000&rate=5&inflation=3&years=15
  questions:
    - model: inflation
      inputs: pv=2000&rate=5&inflation=3&years=8
      text: You save {pv} at {rate} a year, compounded {n}. Prices rise by {inflation} a year. What is the balance worth after {years}, at today’s prices?
      vary: pv=1000,4000,100&inflation=2,4,0.5
    - model: inflation
      inputs: pv=500&rate=0&inflation=4&years=12
      text: You keep {pv} in a drawer, where it earns {rate}. Prices rise by {inflation} a year. What is it worth after {years}, at today’s prices?
      vary: inflation=2,6,0.5&years=8,20,1
