// The library and the server run on Node 20, but the build tools need a later one. Where the Node at hand
// is too old, this puts another in node_modules/.bin, where every npm script looks first.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

// An npm that calls a script hands down its own flags, as in `npm pack --dry-run`.
export const NPM_FLAGS = '--include=dev --no-dry-run --no-global --no-audit --no-fund --loglevel=error';

const BIN = 'node_modules/.bin';
const PREFIX = 'node_modules/.node';
// The earliest release of each line that the tools for a job accept. Lines after the last are accepted whole.
// Astro sets the first list, and its ESLint plugin the second.
const EARLIEST = { build: ['22.23.4'], checks: ['22.23.4', '24.16.0', '26.3.0'] };

export function isNewEnough(version, job) {
  const major = parseInt(version.slice(1));
  const earliest = EARLIEST[job].find((each) => parseInt(each) === major);
  if (!earliest) return major > parseInt(EARLIEST[job].at(-1));
  return version.slice(1).localeCompare(earliest, 'en', { numeric: true }) >= 0;
}

// Not `process.version`: an install may just have removed the Node that is running this.
function scriptsHaveNode(job) {
  const env = { ...process.env, PATH: resolve(BIN) + delimiter + process.env.PATH };
  return isNewEnough(spawnSync('node --version', { shell: true, encoding: 'utf8', env }).stdout, job);
}

// `npm pack` prints the tarball's name for other programs to read, so all reports go to stderr.
const run = (command) => spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status === 0;

function fromCondaForge() {
  if (process.platform === 'win32' || spawnSync('micromamba', ['--version']).status !== 0) return;
  console.error('Installing Node 24 from conda-forge for the build tools…');
  rmSync(PREFIX, { recursive: true, force: true });
  const options = `--yes --quiet --prefix ./${PREFIX} --override-channels --channel conda-forge`;
  if (!run(`micromamba create ${options} "nodejs>=24.16,<25"`)) return;
  mkdirSync(BIN, { recursive: true });
  rmSync(`${BIN}/node`, { force: true });
  symlinkSync('../.node/bin/node', `${BIN}/node`);
}

// The last resort, because this package is a third party's copy of Node.
function fromNpm() {
  console.error('Installing Node 24 from the npm package “node” for the build tools…');
  rmSync(`${BIN}/node`, { force: true });
  run(`npm install --no-save ${NPM_FLAGS} node@24.21.0`);
}

export function provideNode(job = 'build') {
  if (scriptsHaveNode(job)) return;
  for (const install of [fromCondaForge, fromNpm]) {
    install();
    if (scriptsHaveNode(job)) return;
  }
  console.error(
    'The build tools need a newer Node, and none could be installed. Install Node 24 and try again.',
  );
  process.exit(1);
}
