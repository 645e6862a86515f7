import { between, oneOf, story, times } from '../story.ts';

export const TIME = {
  'time-to-goal': [
    story(
      {
        pv: between(3000, 12000, 500),
        fv: times('pv', between(1.4, 1.9, 0.1), 500),
        rate: between(4, 7, 0.25),
        n: oneOf(4, 12),
      },
      ({ pv, fv, rate, n }) =>
        `You have ${pv} in an account that pays ${rate} a year, compounded ${n}. With no more deposits, how many years will it take to reach ${fv}?`,
    ),
    story(
      {
        pv: between(20000, 90000, 5000),
        fv: times('pv', between(2.5, 5, 0.25), 10000),
        rate: between(4, 8, 0.25),
      },
      ({ pv, fv, rate }) =>
        `A college is given ${pv}, and will start a scholarship once the gift has grown to ${fv}. It earns ${rate} a year, compounded yearly. How many years must the college wait?`,
    ),
    story(
      {
        pv: between(1000, 5000, 250),
        fv: times('pv', between(2.2, 3.5, 0.1), 500),
        rate: between(14, 26, 0.5),
        n: '12',
      },
      ({ pv, fv, rate, n }) =>
        `A forgotten debt of ${pv} grows at ${rate} a year, compounded ${n}. After how many years does it reach ${fv}?`,
    ),
    story(
      {
        pmt: between(150, 600, 25),
        fv: times('pmt', between(100, 220, 10), 5000),
        rate: between(5, 8, 0.25),
        n: '12',
      },
      ({ pmt, fv, rate, n }) =>
        `Starting from nothing, Yuki saves ${pmt} at the end of every month at ${rate} a year, compounded ${n}. How many years will it take her to reach ${fv}?`,
    ),
  ],
  doubling: [
    story(
      { rate: between(3, 6.5, 0.05), n: oneOf(4, 12, 365) },
      ({ rate, n }) =>
        `A savings account pays ${rate} a year, compounded ${n}. Using logarithms, how many years does money left in it take to double?`,
    ),
    story(
      { rate: between(15, 29.9, 0.1), n: oneOf(12, 365) },
      ({ rate, n }) =>
        `A card charges ${rate} a year, compounded ${n}. If nothing is repaid, exactly how many years does a debt take to double?`,
    ),
    story(
      { rate: between(2, 5.5, 0.05) },
      ({ rate }) =>
        `Rents in a city rise by ${rate} every year. Using logarithms, how many years do they take to double?`,
    ),
    story(
      { rate: between(13, 35, 0.1) },
      ({ rate }) =>
        `A young company’s sales grow by ${rate} every year. If that keeps up, exactly how many years do they take to double?`,
    ),
    story(
      { rate: between(4, 6.5, 0.05), n: oneOf(2, 4) },
      ({ rate, n }) =>
        `A bond earns ${rate} a year, compounded ${n}, and is paid out when it has doubled. Using logarithms, how many years is that?`,
    ),
  ],
};
