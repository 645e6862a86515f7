stages:
  - minutes: 5
    do: Collect estimates before anyone opens a sheet.
    show: guess
    ask: Why estimate first?
    answer: A sheet gives a neat answer even when its formula is wrong.
  - minutes: 10
    do: Build the balance one month at a time.
    show: months
    ask: What does each row take from the row above?
    answer: The balance at the end of the month before.
  - minutes: 12
    do: Read the FV formula in B5. Students write a formula without FV in B6, and compare the two.
    show: own
    ask: Why is FV’s answer negative if we leave out the minus sign before B4?
    answer: Money paid in and money received have opposite signs.
  - minutes: 8
    do: Use PMT to find the deposit that reaches Noor’s goal.
    show: any
    ask: What must the rate and the number of periods have in common?
    answer: The same period, such as a month.
  - minutes: 10
    do: Pairs do the tasks, then try the same formulas in the spreadsheet that your school uses.
    show: car
exit:
  model: loan
  inputs: pv=12000&rate=6&years=4&n=12
  text: Write a spreadsheet formula for the monthly payment on a loan of {pv} over {years}, at {rate} a year, compounded {n}. What payment does it give?
slips:
  - sum: PMT(0.06,48,-12000)
    why: Used the yearly rate with monthly periods.
  - sum: PMT(0.06/12,4,-12000)
    why: Counted years, not months.
  - sum: PMT(0.06/12,48,0,-12000)
    why: Put the loan in the place of the future value.
homework:
  text: Give a spreadsheet function the rate for one period, and the number of periods. Money that you pay is negative. You can type a formula such as `=FV(0.05,10,0,-1000)` in any answer box.
  example:
    model: future-value
    inputs: pv=2000&pmt=50&rate=6&years=5&n=12
  questions:
    - model: future-value
      inputs: pv=1500&pmt=60&rate=4.8&years=6&n=12
      text: You start with {pv}, and deposit {pmt} at the end of each month for {years}. The rate is {rate} a year, compounded {n}. Use `FV` to find the balance.
      vary: pv=1000,3000,100&pmt=40,100,10
    - model: loan
      inputs: pv=14000&rate=7.2&years=5
      text: You borrow {pv} at {rate} a year, compounded {n}, and repay it monthly over {years}. Use `PMT` to find the payment.
      vary: pv=9000,18000,500
