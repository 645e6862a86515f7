import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const project = mkdtempSync(join(tmpdir(), 'packed-'));
const command = join(project, 'node_modules/compound-notebook/bin/compound-notebook.mjs');
// The Node that started npm is the user's own; the one running this test may be a newer one, for the build tools.
const node = process.env.npm_node_execpath ?? process.execPath;
const run = (...args) => spawnSync(node, args, { cwd: project, encoding: 'utf8' });
const shell = (line, cwd = project) => execSync(line, { cwd, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  // Packs the build as it stands: making another would pull it from under the other tests.
  const tarball = shell(`npm pack --ignore-scripts --silent --pack-destination "${project}"`, '.').trim();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  shell(`npm install --prefer-offline --no-audit --no-fund ./${tarball}`);
}, 240_000);
afterAll(() => rmSync(project, { recursive: true }));

test('the install brings decimal.js and the server, and no build tool', () => {
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(installed.sort()).toEqual([
    '@polka',
    'compound-notebook',
    'decimal.js',
    'mrmime',
    'sirv',
    'totalist',
  ]);
});

test('npx finds the command', () => {
  expect(shell('npx --no -- compound-notebook --help')).toContain('[--port N] [--host H]');
});

test('the command serves the site on loopback, and names a port that is taken', async () => {
  const server = spawn(node, [command, '--port', '0'], { cwd: project });
  onTestFinished(() => void server.kill());
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));

  const page = await (await fetch(`${address}calculator/future-value/`)).text();
  const script = await fetch(new URL(/component-url="([^"]+)"/.exec(page)[1], address));
  expect([script.status, script.headers.get('access-control-allow-origin')]).toEqual([200, '*']);

  expect(run(command, '--port', port)).toMatchObject({
    status: 1,
    stderr: `Port ${port} is already in use on 127.0.0.1. Choose another, such as --port 8080.\n`,
  });
});

test('the library imports, with its types', () => {
  writeFileSync(
    join(project, 'use.ts'),
    `import { diagnose, practice, sheet, solve } from 'compound-notebook';
     const inputs = { pv: '1000', rate: '10', years: '2' };
     const [solved, cell] = [solve('future-value', inputs), sheet('=FV(10%,2,0,-1000)')];
     // @ts-expect-error A refusal has no results, so the types insist on a check.
     void solved.results;
     console.log(solved.ok && solved.results.fv, cell.ok && Number(cell.value));
     console.log(diagnose('future-value', inputs, '1200').mistake, practice('loan', 7).ok);`,
  );
  const compiler = resolve('node_modules/typescript/bin/tsc');
  expect(run(compiler, '--strict', '--module', 'nodenext', 'use.ts')).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(run('use.js').stdout).toBe('1210.00 1210\nsimple-interest true\n');
});
