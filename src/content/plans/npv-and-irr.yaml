stages:
  - minutes: 5
    do: Read the story of Leo’s machine, and collect guesses.
    show: guess
    ask: What does Leo give up if he buys it?
    answer: The interest that the same money would earn elsewhere.
  - minutes: 12
    do: Give each group one amount to discount. Add their answers on the board.
    show: machine
    ask: What does an NPV of zero mean?
    answer: The project gains exactly as much as the alternative.
  - minutes: 9
    do: Let the class call “higher” or “lower” until the NPV is near zero.
    show: crossing
    ask: Why does the curve fall as the rate rises?
    answer: Later income is discounted more, but today’s cost is not.
  - minutes: 7
    do: Show a project whose amounts change sign twice.
    show: quarry
    ask: Both IRRs are above the discount rate. Is the project good?
    answer: No. Its NPV at that rate is below zero.
  - minutes: 12
    do: Pairs do the tasks and problems of these sections.
later: Leave payback, bonds and payments that never end for a second period. Set the homework after that.
exit:
  model: timeline
  inputs: flows=-1000at0_600at1_700at2&rates=8&at=0
  text: A project has the amounts below. What is its NPV?
slips:
  - sum: '-1000+600+700'
    why: Did not discount at all.
  - sum: '-1000/1.08+600/1.08^2+700/1.08^3'
    why: Discounted every amount one year too many, as a spreadsheet’s NPV function does.
  - sum: 600/1.08+700/1.08^2
    why: Left out the cost.
homework:
  text: The NPV is what all of a project’s amounts are worth today. The IRR is the rate at which the NPV is zero.
  example:
    model: timeline
    inputs: flows=-5000at0_1500at1count4&rates=6
  questions:
    - model: timeline
      inputs: flows=-2400at0_900at1_1100at2_1000at3&rates=7
      text: A coffee cart has the amounts below. What is its NPV?
    - model: timeline
      inputs: flows=-1500at0_2000at3&find=rate
      text: You pay once today, and get one amount back later. What is the IRR?
