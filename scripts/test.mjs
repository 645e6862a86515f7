// Runs one of PLANS, and says how long each stage took. `--all` tries everything where a run would take a sample
// (see tests/sweep.ts). Other arguments go to the plan's last command, as in `npm run check -- tests/core/sheet`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const TYPES = 'node scripts/astro.mjs check';
const ESLINT = 'eslint . --cache --cache-strategy content --cache-location node_modules/.cache/eslint/';
const PRETTIER = 'prettier --check --cache --cache-strategy content .';
const BUILD = 'npm run build';
const FIND_BROWSER = 'node scripts/browser.mjs';
// These two build or pack the site.
const UNITS = 'vitest run --exclude tests/build/slips.test.ts --exclude tests/bin/packed.test.ts';

// Stages run in order, and the commands of one stage side by side. The type check and the build both write
// .astro, so they never share a stage.
const PLANS = {
  check: [[TYPES, UNITS]],
  lint: [[TYPES, PRETTIER, ESLINT]],
  browser: [[BUILD, FIND_BROWSER], ['playwright test']],
  test: [[TYPES, ESLINT], [BUILD, PRETTIER, FIND_BROWSER], ['vitest run'], ['playwright test']],
};

const [name, ...options] = process.argv.slice(2);
const env = options.includes('--all') ? { ...process.env, TEST_ALL: '1' } : process.env;
const passedOn = options.filter((option) => option !== '--all').map((option) => JSON.stringify(option));
const last = PLANS[name].flat().at(-1);
const secondsSince = (start) => `${Math.round((performance.now() - start) / 1000)} s`;

/** Gives whether the command passed. Beside others it is heard only at its end, so that their lines do not mix. */
async function run(command, _, stage) {
  const start = performance.now();
  const line = command === last ? [command, ...passedOn].join(' ') : command;
  const child = spawn(line, { shell: true, env, stdio: stage.length > 1 ? 'pipe' : 'inherit' });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  // A good build's report is only a list of its pages.
  if (status !== 0 || command !== BUILD) process.stdout.write(Buffer.concat(output));
  console.log(`${status === 0 ? 'Passed' : 'FAILED'} in ${secondsSince(start)}: ${line}\n`);
  return status === 0;
}

for (const stage of PLANS[name]) {
  const passed = await Promise.all(stage.map(run));
  if (passed.includes(false)) {
    process.exitCode = 1;
    break;
  }
}
console.log(`${process.exitCode ? 'FAILED' : 'All passed'} in ${secondsSince(0)}.`);
