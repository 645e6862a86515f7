import { between, oneOf, story, type Story } from '../../practice/story.ts';

const ROUND = 'Give the time to two decimal places.';

export const stories: Story[] = [
  story(
    { rate: between(3, 6.5, 0.05), n: oneOf(4, 12, 365) },
    ({ rate, n }) =>
      `A savings account pays ${rate} a year, compounded ${n}. Using logarithms, how many years does money left in it take to double? ${ROUND}`,
  ),
  story(
    { rate: between(15, 29.9, 0.1), n: oneOf(12, 365) },
    ({ rate, n }) =>
      `A card charges ${rate} a year, compounded ${n}. If nothing is repaid, how many years does a debt take to double? ${ROUND}`,
  ),
  story(
    { rate: between(2, 5.5, 0.05) },
    ({ rate }) =>
      `Rents in a city rise by ${rate} every year. Using logarithms, how many years do they take to double? ${ROUND}`,
  ),
  story(
    { rate: between(13, 35, 0.1) },
    ({ rate }) =>
      `A young company’s sales grow by ${rate} every year. If that goes on, how many years do they take to double? ${ROUND}`,
  ),
  story(
    { rate: between(4, 6.5, 0.05), n: oneOf(2, 4) },
    ({ rate, n }) =>
      `A bond earns ${rate} a year, compounded ${n}, and is paid out when it has doubled. Using logarithms, how many years is that? ${ROUND}`,
  ),
];
