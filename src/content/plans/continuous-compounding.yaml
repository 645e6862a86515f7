stages:
  - minutes: 5
    do: Read the story of the bank, and collect guesses.
    show: guess
    ask: Can the balance be made as large as we like?
    answer: No, there is a limit. Let the class find it in the next stage.
  - minutes: 12
    do: Give each pair a different n to work out on a calculator. List the results in order, then raise the frequency on screen.
    show: one
    ask: Which digits have stopped changing?
    answer: More of them at each step. The limit is the number e.
  - minutes: 10
    do: Move to an ordinary rate and time. Find the e key on each kind of calculator in the room.
    show: ceiling
    ask: How much does continuous compounding add to daily?
    answer: Very little. Daily is already close to the limit.
  - minutes: 13
    do: Pairs do the tasks and the problems marked “Work it out”.
  - minutes: 5
    do: Finish with one year’s growth.
    show: yield
    ask: What is the highest APY that a given APR can have?
    answer: The APY with continuous compounding.
exit:
  model: future-value
  inputs: pv=800&rate=5&years=6&n=continuous
  text: You save {pv} at {rate} a year, compounded {n}. What is the balance after {years}?
slips:
  - sum: 800*EXP(0.05)*6
    why: Left the time out of the power. Put brackets around r × t.
  - sum: 800*1.05^6
    why: Compounded once a year.
  - sum: 800*2.7^(0.05*6)
    why: Used 2.7 for e. Use the calculator’s key.
homework:
  text: |-
    Compounding more often has a limit. At that limit the formula uses the number $$e$$.

    $$FV = PV e^{rt}$$
  example:
    model: continuous
    inputs: pv=3000&rate=7&years=10&n=4
  questions:
    - model: future-value
      inputs: pv=2500&rate=4&years=7&n=continuous
      text: An account pays {rate} a year, compounded {n}. You put in {pv}. What is the balance after {years}?
      vary: pv=1500,4000,100&rate=3,6,0.25
    - model: apy
      inputs: rate=6&n=continuous
      text: A rate of {rate} a year is compounded {n}. What is the APY?
      vary: rate=3,12,0.5
