// Installs the dependencies when they are missing or the lock file has changed, so that
// `npm start` and `npm test` each work alone on a fresh clone. The argument `checks` asks for a Node that the
// linters and test runners accept too.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { NPM_FLAGS, provideNode } from './node.mjs';

const STAMP = 'node_modules/.installed-lock';
const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lock) {
  console.log('Installing dependencies…');
  // `npm ci` would first delete node_modules, and with it the Node that is running this.
  const command = existsSync('node_modules') ? 'install --no-save' : 'ci';
  execSync(`npm ${command} ${NPM_FLAGS}`, { stdio: 'inherit' });
  writeFileSync(STAMP, lock);
}
provideNode(process.argv[2]);
