stages:
  - minutes: 5
    do: Read the story, and collect guesses. Say that tax rules differ by country.
    show: guess
    ask: Will the tax take 24% of the final gain?
    answer: It costs more than that.
  - minutes: 12
    do: Work two years by hand. Find the rate after tax.
    show: drag
    ask: Why is the loss larger than the tax that was paid?
    answer: Money paid in tax no longer earns interest.
  - minutes: 10
    do: Compare the three accounts. Then change the later tax rate.
    show: accounts
    ask: When are “tax now” and “tax later” equal?
    answer: When the two tax rates are equal, since the order of multiplying does not matter.
  - minutes: 13
    do: Pairs do the tasks and the problems marked “Work it out”.
  - minutes: 5
    do: Add inflation.
    show: real
    ask: Can a balance grow while its owner gets poorer?
    answer: Yes, if the rate after tax is below inflation.
exit:
  model: tax-drag
  inputs: pv=4000&rate=6&tax=25&years=10&n=1
  text: You save {pv} at {rate} a year, compounded {n}. Each year {tax} of the interest is taken as tax. What is the balance after {years}?
slips:
  - sum: 4000+(4000*1.06^10-4000)*0.75
    why: Took the tax once, at the end.
  - sum: 4000*1.06^10*0.75
    why: Taxed the whole balance, not just the interest.
  - sum: 4000*(1+0.06*0.25)^10
    why: Kept the tax, and not what is left after it.
homework:
  text: If tax is taken from the interest every year, the money grows at a lower rate. Multiply the rate by the fraction that you keep.
  example:
    model: tax-drag
    inputs: pv=5000&rate=6&tax=20&years=25
  questions:
    - model: tax-drag
      inputs: pv=3000&rate=5&tax=20&years=12
      text: You save {pv} at {rate} a year, compounded {n}. Each year {tax} of the interest is taken as tax. What is the balance after {years}?
      vary: pv=2000,6000,250&tax=15,30,5
    - model: tax-drag
      inputs: pv=8000&rate=7&tax=30&years=20
      text: You invest {pv} for {years} at {rate} a year, compounded {n}. How much less do you have if {tax} of the interest is taken each year?
      vary: pv=5000,10000,500
      result: drag
