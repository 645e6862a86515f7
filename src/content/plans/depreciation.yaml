stages:
  - minutes: 5
    do: Read the story of the car, and collect guesses.
    show: guess
    ask: Does the car lose the same amount every year?
    answer: No. It loses the same percentage of a value that is falling.
  - minutes: 11
    do: Work three years by hand. Ask what is kept each year, not what is lost.
    show: car
    ask: What do we multiply by each year?
    answer: By 1 minus the rate.
  - minutes: 9
    do: Set the two methods side by side. Link them to simple and compound interest.
    show: two-methods
    ask: Which method reaches zero?
    answer: Only the straight line.
  - minutes: 8
    do: Find the rate from two prices.
    show: two-prices
    ask: Why is the growth rate negative?
    answer: The yearly multiplier is less than 1.
  - minutes: 12
    do: Pairs do the tasks and the problems marked “Work it out”.
    show: half-life
exit:
  model: depreciation
  inputs: pv=900&rate=20&years=3&n=1
  text: A laptop costs {pv}. Each year it loses {rate} of the value that it had at the start of that year. What is it worth after {years}?
slips:
  - sum: 900*(1-0.2*3)
    why: Added the percentages. That is the straight line method.
  - sum: 900*0.2^3
    why: Multiplied by what is lost, not by what is kept.
  - sum: 900/1.2^3
    why: Divided by 1.2, as for a present value.
homework:
  text: |-
    With the reducing balance method, a thing keeps the same fraction of its value each year.

    $$FV = PV(1 - r)^{t}$$
  example:
    model: depreciation
    inputs: pv=12000&rate=18&years=6
  questions:
    - model: depreciation
      inputs: pv=3200&rate=22&years=4
      text: A scooter costs {pv}. It loses {rate} of its value each year, by the reducing balance method. What is it worth after {years}?
      vary: pv=2400,4000,100&rate=15,25,1
    - model: depreciation
      inputs: pv=15000&rate=12&years=5
      text: A van costs {pv}. It loses {rate} of its value each year, by the reducing balance method. How much value does it lose in {years}?
      vary: pv=12000,24000,500&years=3,7,1
      result: lost
