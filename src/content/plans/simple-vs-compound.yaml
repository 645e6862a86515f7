stages:
  - minutes: 5
    do: Read the story of Ada and Bea. Every student writes down a guess before you reveal the curve.
    show: guess
    ask: Why did most of us guess too low?
    answer: We continued the first two years as a straight line.
  - minutes: 10
    do: Work Ada’s first three years on the board. Let the class find the rule.
    show: drawer
    ask: What stays the same from year to year?
    answer: The interest, because it is always worked out on the starting amount.
  - minutes: 12
    do: Work Bea’s first three years. Write each year as one multiplication, and then as a power.
    show: sisters
    ask: Why is Bea’s interest larger in year 2 than in year 1?
    answer: The first year’s interest now earns interest too.
  - minutes: 13
    do: Pairs do the tasks in the cards, and the problems marked “Work it out”.
  - minutes: 5
    do: Drag the time from a quarter of a year to 2 years.
    show: first-year
    ask: Is compound interest always ahead?
    answer: No. Inside the first period the formula gives slightly less. At one period they are equal.
exit:
  model: future-value
  inputs: pv=600&rate=5&years=4&n=1
  text: You save {pv} at {rate} a year, compounded {n}. What is the balance after {years}?
slips:
  - sum: 600*(1+0.05*4)
    why: Used simple interest. Ask what the interest in year 2 is worked out on.
  - sum: 600*1.05*4
    why: Multiplied by 4 instead of raising to the power 4. Write out the four multiplications.
  - sum: 600*1.5^4
    why: Wrote 5% as 0.5. Divide the percentage by 100.
homework:
  text: Simple interest adds the same amount every year. Compound interest multiplies by the same number every year. Drag the time in the example to see the gap grow.
  example:
    model: simple-vs-compound
    inputs: pv=2000&rate=6&years=20
  questions:
    - model: simple-interest
      inputs: pv=800&rate=4&years=5
      text: You lend a cousin {pv} at {rate} a year, simple interest. How much does she repay in all after {years}?
      vary: pv=500,1500,50&rate=3,7,0.5
    - model: simple-vs-compound
      inputs: pv=1500&rate=6&years=10
      text: You have {pv} to save for {years} at {rate} a year. How much more do you get with interest compounded {n} than with simple interest?
      vary: pv=1000,3000,100&rate=4,8,0.5
