stages:
  - minutes: 5
    do: Read the story of the mortgage, and collect guesses.
    show: guess
    ask: After half of the payments, is half of the debt repaid?
    answer: No. Far less than half is repaid.
  - minutes: 10
    do: 'Work three months of the schedule by hand: interest, principal repaid, still owed.'
    ask: Why does the principal repaid rise each month?
    answer: The debt is smaller, so less of the payment is interest.
  - minutes: 11
    do: The loan is the present value of the payments. Solve that for the payment. Then pin it, and halve the time.
    show: mortgage
    ask: Does half the time mean twice the payment?
    answer: No. It is much less than twice, and the interest falls by more than half.
  - minutes: 7
    do: Lower the payment slowly.
    show: payoff
    ask: When is the debt never repaid?
    answer: When the payment is no more than one month’s interest.
  - minutes: 12
    do: Pairs do the tasks and problems of these sections.
    show: part
later: Leave the credit card and the rate in a payment plan for a second period. Set the homework after that.
exit:
  model: loan
  inputs: pv=6000&rate=9&years=2&n=12
  text: You borrow {pv} at {rate} a year, compounded {n}. You repay it monthly over {years}. What is each payment?
slips:
  - sum: 6000*0.0075/(1.0075^24-1)
    why: Used the savings formula. These payments do not even add up to the loan.
  - sum: 6000*1.0075^24/24
    why: Charged interest on the whole loan for the whole time.
  - sum: 6000*0.09/(1-1.09^(-24))
    why: Used the yearly rate for each month.
homework:
  text: |-
    A loan is the present value of its payments. Here $$i$$ is the rate for one month, and $$N$$ is the number of payments.

    $$PMT = PV \times \frac{i}{1 - (1 + i)^{-N}}$$
  example:
    model: loan
    inputs: pv=9000&rate=7&years=4
  questions:
    - model: loan
      inputs: pv=8000&rate=7.5&years=4
      text: You borrow {pv} for a used car, at {rate} a year, compounded {n}. You repay it monthly over {years}. What is each payment?
      vary: pv=5000,12000,250&rate=6,11,0.25
    - model: loan-amount
      inputs: pmt=150&rate=8&years=3
      text: You can pay {pmt} at the end of each month for {years}. The rate is {rate} a year, compounded {n}. How much can you borrow?
      vary: pmt=100,250,10
