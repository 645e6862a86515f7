import { between, oneOf, story, type Story } from '../../practice/story.ts';

export const stories: Story[] = [
  story(
    { rate: between(6, 12, 0.05), n: oneOf(12, 365), nTo: oneOf(2, 4) },
    ({ rate, n, nTo }) =>
      `One bank pays ${rate} a year, compounded ${n}. Another bank compounds ${nTo}. What yearly rate must it pay to match the first? Give four decimal places.`,
  ),
  story(
    { rate: between(5, 10, 0.05), n: '2', nTo: '12' },
    ({ rate, n, nTo }) =>
      `A mortgage charges ${rate} a year, compounded ${n}. What is the equivalent yearly rate, compounded ${nTo}? Give four decimal places.`,
  ),
  story(
    { rate: between(15, 29.9, 0.1), n: '365', nTo: oneOf(4, 12) },
    ({ rate, n, nTo }) =>
      `Leo’s credit card charges ${rate} a year, compounded ${n}. What yearly rate, compounded ${nTo}, would cost him the same? Give four decimal places.`,
  ),
];
