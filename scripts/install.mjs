// Installs the dependencies when they are missing or the lock file has changed, so that
// `npm start` and `npm test` each work alone on a fresh clone.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.installed-lock';
const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lock) {
  console.log('Installing dependencies…');
  // `npm ci` would first delete node_modules, and with it the Node that is running this.
  const command = existsSync('node_modules') ? 'install --no-save' : 'ci';
  // The npm that called this hands down its own flags, as in `npm pack --dry-run`.
  const flags = '--include=dev --no-dry-run --no-global --no-audit --no-fund --loglevel=error';
  execSync(`npm ${command} ${flags}`, { stdio: 'inherit' });
  writeFileSync(STAMP, lock);
}
