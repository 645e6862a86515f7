// `npm run bench [-- part…]`, where a part is a name in PARTS. The method and the figures are in docs/speed.md.
import { readdirSync } from 'node:fs';
import { layers, layerSorts } from './paint.mjs';
import { browser, costOfMove, onPage, serve } from './rig.mjs';

const ROUNDS = 5;
const [site, baseline] = [await serve('dist'), await serve('bench/baseline')];
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Takes turns, so that a busy moment on the machine falls on both sides. */
async function ratio(url, against, slowdown) {
  const ratios = [];
  for (let round = 0; round < ROUNDS; round++)
    ratios.push((await costOfMove(url, slowdown)) / (await costOfMove(against, slowdown)));
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)];
  return `${middle.toFixed(2)} (${least.toFixed(2)} to ${most.toFixed(2)})`;
}

async function compareMoves(paths) {
  console.log('\nOne move, as a ratio to the plain calculator, at a quarter of this CPU’s speed');
  for (const path of paths) console.log(await ratio(site + path, baseline, 4), path);
}

const TINY = `0.${'0'.repeat(50)}123456789`;
const HEAVIEST = [
  'loan/?pv=1000000000000&years=109&n=100000000&m=365',
  'payoff/?pv=1000000000&rate=5&pmt=500000&n=continuous&m=365',
  `growth-rate/?pv=${TINY}&pmt=1&fv=1000000000000&years=1000&n=100000000&m=365`,
  `savings-plan/?pv=1000000000000&pmt=9000000&raise=3&fee=${TINY}&years=999.9&n=100000000&m=365&flow=withdrawal`,
  `compare/?rateA=${TINY}&years=1000&nA=100000000&nB=continuous&m=365`,
  `frequency/?pv=1000000000000&years=999.${'9'.repeat(60)}&n=100000000`,
  `sequence/?returns=${Array.from({ length: 200 }, (_, year) => ((year * 37) % 50) - 18).join('_')}`,
];

const PARTS = {
  moves: () => compareMoves(['/calculator/', '/lessons/future-value/', '/lessons/loans/']),

  lessons() {
    const folders = readdirSync('dist/lessons', { withFileTypes: true }).filter((each) => each.isDirectory());
    return compareMoves(folders.map(({ name }) => `/lessons/${name}/`));
  },

  async paint() {
    const { dragged, faded } = await onPage(`${site}/lessons/future-value/`, layerSorts);
    console.log('\nTimes that Chromium sorts a lesson into layers, in 20 moves');
    console.log(`${dragged} in a drag; ${faded} when a changing opacity forces it`);
    const { owners, split } = await onPage(`${site}/lessons/inflation/`, layers);
    console.log('\nThe large layers of a lesson');
    console.log(`${owners.length} (${owners.join(', ')}); ${split.length} when the sidebar is painted first`);
  },

  async years() {
    console.log('\nOne move with ten times the years, as a ratio: 100 to 10, and 1,000 to 100');
    for (const link of ['future-value/?pmt=200&n=12', 'savings-plan/?', 'loan/?']) {
      const [ten, hundred, thousand] = [10, 100, 1000].map(
        (years) => `${site}/calculator/${link}&years=${years}`,
      );
      console.log(await ratio(hundred, ten, 1), await ratio(thousand, hundred, 1), link.split('/')[0]);
    }
  },

  async rows() {
    console.log('\nOne move of a timeline with ten times the rows, as a ratio: 40 to 4, and 400 to 40');
    const flows = (count) => Array.from({ length: count }, (_, row) => `${row ? 100 + row : -300}at${row}m`);
    const [four, forty, most] = [4, 40, 400].map(
      (count) => `${site}/calculator/timeline/?rates=5n12&flows=${flows(count).join('_')}`,
    );
    console.log(await ratio(forty, four, 1), await ratio(most, forty, 1));
  },

  async slowest() {
    console.log('\nOne move with the heaviest inputs, in milliseconds, at full speed');
    for (const link of HEAVIEST) {
      const cost = await onPage(`${site}/calculator/${link}`, async ({ page, drag, counter }) => {
        const start = await counter('TaskDuration');
        await drag(20);
        const refused = await page.getByRole('alert').allTextContents();
        if (refused.length > 0) throw new Error(`${link} was refused: ${refused}`);
        return ((await counter('TaskDuration')) - start) * 50;
      });
      console.log(cost.toFixed(0).padStart(4), link.split('/')[0]);
    }
  },

  async memory() {
    console.log('\nMemory after each 2,500 moves');
    await onPage(`${site}/lessons/future-value/`, async ({ session, drag, counter }) => {
      for (let moves = 2500; moves <= 12_500; moves += 2500) {
        await drag(2500, false);
        await session.send('HeapProfiler.collectGarbage');
        const megabytes = ((await counter('JSHeapUsedSize')) / 1e6).toFixed(2);
        console.log(`${moves} moves: ${megabytes} MB, ${await counter('Nodes')} nodes`);
      }
    });
  },
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : ['moves', 'paint'];
try {
  for (const name of asked) {
    if (!(name in PARTS)) throw new Error(`“${name}” is not one of: ${Object.keys(PARTS).join(', ')}.`);
    await PARTS[name]();
  }
} finally {
  await browser.close();
}
