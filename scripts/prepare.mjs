// npm runs `prepare` before it packs the package or installs it from git, and both need a build.
// It also runs it after a plain install in a checkout, where `npm start` or `npm test` is about to build.
import { execSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { provideNode } from './node.mjs';

const { npm_command, npm_config_local_prefix, npm_config_ignore_scripts } = process.env;
const inOwnCheckout = npm_config_local_prefix && realpathSync(npm_config_local_prefix) === realpathSync('.');
const plainInstall = inOwnCheckout && ['install', 'ci'].includes(npm_command);

// npm 10 runs `prepare` even under --ignore-scripts.
if (npm_config_ignore_scripts !== 'true') {
  // `npm pack` prints the tarball's name for other programs to read, so the build reports to stderr.
  if (!plainInstall) execSync('npm run build', { stdio: ['ignore', 2, 2] });
  // An install with `--omit=dev` has no build tools, and so needs no Node for them.
  else if (existsSync('node_modules/astro')) provideNode();
}
