stages:
  - minutes: 5
    do: Read Maya’s two debts, and collect guesses.
    show: guess
    ask: Why can we not just add the debts?
    answer: They are due on different dates.
  - minutes: 12
    do: Students draw the timeline first. Move both debts to one date, then drag the date.
    show: debts
    ask: When do we multiply, and when do we divide?
    answer: Multiply to go forward, and divide to go back.
  - minutes: 10
    do: Read the tasks aloud. Students draw each on paper before anyone types.
    show: build
    ask: What time is the start of the third year?
    answer: Time 2.
  - minutes: 9
    do: Turn the payments into one amount, and then move it.
    show: pension
    ask: To which date does the annuity formula’s answer belong?
    answer: One period before the first payment.
  - minutes: 9
    do: Write the equation of value together.
    show: swap
    ask: Does x change if we choose another date?
    answer: No. Both sides are multiplied by the same number.
later: Leave “When the rate changes” and the problems marked “Work it out” for a second period, or for home.
exit:
  model: timeline
  inputs: flows=800at1_500at4&rates=5&at=2
  text: You will get the amounts below. What are they worth together at time 2?
slips:
  - sum: 800+500
    why: Added amounts from different dates.
  - sum: 800*1.05+500*1.05^2
    why: Moved the later amount forward, not back.
  - sum: 800/1.05+500/1.05^4
    why: Found the value today, not at time 2.
homework:
  text: Draw the timeline first. Choose one date, move every amount to it, and only then add.
  example:
    model: timeline
    inputs: flows=1000at0_500at2_-300at3&rates=5&at=5
  questions:
    - model: timeline
      inputs: flows=600at0_400at1_900at3&rates=4&at=5
      text: You make the deposits below. What is the balance at time 5?
    - model: timeline
      inputs: flows=2000at0_-800at1_-xat3&rates=8&find=amount&at=3
      text: You borrow some money today, and repay part of it after 1 year. What last payment x repays the rest?
