stages:
  - minutes: 5
    do: Read the story of Jo and Kim, and collect guesses.
    show: guess
    ask: They get the same returns in a different order. Can that matter?
    answer: Leave it open until the end.
  - minutes: 7
    do: Show one plan at three rates.
    show: band
    ask: Why is the band wider above the line than below it?
    answer: A higher rate compounds on a larger balance.
  - minutes: 11
    do: Work a gain of 50% and a loss of 50% by hand. Then shuffle the returns.
    show: uneven
    ask: Does the order matter for a lump sum?
    answer: No. The same factors are multiplied in any order.
  - minutes: 10
    do: Add withdrawals, and reverse the order.
    show: retire
    ask: Why do early losses hurt someone who is withdrawing?
    answer: Money that is taken out after a loss misses the recovery.
  - minutes: 12
    do: Pairs do the tasks and the problems marked “Work it out”.
    show: saver
    ask: When does a loss hurt a saver most?
    answer: Late, because the loss then affects almost every deposit.
exit:
  model: sequence
  inputs: returns=20_-10_5&pv=2000
  text: You invest {pv}. The returns in the next three years are {returns}. What is the final balance?
slips:
  - sum: 2000*1.05^3
    why: Compounded the simple average of the returns.
  - sum: 2000*(1+0.2-0.1+0.05)
    why: Added the returns.
  - sum: 2000*1.2*1.1*1.05
    why: Treated the loss as a gain.
homework:
  text: With uneven returns, multiply by one growth factor for each year. The order matters only when money goes in or out.
  example:
    model: sequence
    inputs: returns=25_-15_10_-5_20&pv=10000&pmt=800&flow=withdrawal
  questions:
    - model: sequence
      inputs: returns=12_-20_15&pv=3000
      text: You invest {pv}. The returns in the next three years are {returns}. What is the final balance?
      vary: pv=2000,6000,250
    - model: sequence
      inputs: returns=-10_25&pv=10000&pmt=1000&flow=withdrawal
      text: You have {pv} invested, and take out {pmt} at the end of each year. The returns in the next two years are {returns}. What is left?
      vary: pmt=500,1500,100
