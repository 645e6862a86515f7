import { between, story, type Draw, type Story } from '../../practice/story.ts';

const years =
  (...returns: Draw[]): Draw =>
  (random, earlier) =>
    returns.map((draw) => draw(random, earlier)).join('_');

const [loss, fair, fine] = [between(-28, -12), between(4, 9), between(16, 29)];

/** "19%, 8% and −26%". A decimal comma has no space after it. */
const listed = (returns: string): string => returns.replace(/^(.*)[,;] /, '$1 and ');

export const stories: Story[] = [
  story(
    { pv: between(4000, 20000, 500), returns: years(fine, loss, fair) },
    ({ pv, returns }) =>
      `You put ${pv} into a fund and leave it alone. Its next three yearly returns are ${listed(returns)}. What is it worth at the end?`,
  ),
  story(
    {
      pv: between(100000, 300000, 10000),
      pmt: between(9000, 18000, 500),
      returns: years(loss, fair, fine),
      flow: 'withdrawal',
    },
    ({ pv, pmt, returns }) =>
      `Omar retires with ${pv} invested, and takes out ${pmt} at the end of each year. The first three yearly returns are ${listed(returns)}. How much is left after the third withdrawal?`,
  ),
  story(
    { pv: between(5000, 15000, 500), pmt: between(1500, 4000, 100), returns: years(fine, fair, loss) },
    ({ pv, pmt, returns }) =>
      `A pension holds ${pv}, and ${pmt} is added at the end of each year. The next three yearly returns are ${listed(returns)}. What does it hold just after the third deposit?`,
  ),
];
