stages:
  - minutes: 5
    do: Explain what a fund is, and collect guesses.
    show: guess
    ask: Does a 1% fee cost 1% of the final balance?
    answer: It costs far more.
  - minutes: 12
    do: Work three years by hand, with the fee and without it.
    show: fund
    ask: What is the fee a percentage of?
    answer: The whole balance, every year, and not just the gain.
  - minutes: 8
    do: Take a vote on the two offers. Then drag the time.
    show: offers
    ask: 'Which is cheaper: a single charge, or a higher yearly fee?'
    answer: It depends on the time. Here the single charge is cheaper if you stay for 8 years or more.
  - minutes: 13
    do: Pairs do the tasks and the problems marked “Work it out”.
  - minutes: 7
    do: Take off the fee, the tax and inflation in turn.
    show: waterfall
    ask: Which of the three can a saver choose most easily?
    answer: The fee.
later: '“Extension: deposits that rise” is for students who finish early.'
exit:
  model: fees
  inputs: pv=5000&rate=7&fee=1&years=20&n=1
  text: You invest {pv} for {years}. The fund grows by {rate} a year, compounded {n}, and a yearly fee of {fee} is subtracted from that rate. How much does the fee cost you in all?
slips:
  - sum: 5000*1.07^20*0.01
    why: Took the fee once, at the end.
  - sum: 5000*0.01*20
    why: Charged the fee on the starting amount only.
  - sum: 5000*1.06^20
    why: Gave the balance after fees, not their cost.
homework:
  text: A yearly fee lowers the rate, so its cost compounds. Work out the balance with the fee and without it, and subtract.
  example:
    model: fees
    inputs: pv=10000&rate=6&fee=1.5&years=30
  questions:
    - model: fees
      inputs: pv=4000&rate=6&fee=1&years=25
      text: You invest {pv} for {years}. The fund grows by {rate} a year, compounded {n}. A yearly fee of {fee} is subtracted from that rate. What is your final balance?
      vary: pv=2000,8000,500&fee=0.5,2,0.25
      result: net
    - model: fees
      inputs: pv=6000&rate=7&fee=1.5&years=30
      text: You invest {pv} for {years}. The fund grows by {rate} a year, compounded {n}. A yearly fee of {fee} is subtracted from that rate. How much does the fee cost you in all?
      vary: pv=4000,9000,500&years=20,35,5
