import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isNewEnough } from '../../scripts/node.mjs';

const SCRIPT = new URL('../../scripts/node.mjs', import.meta.url).href;

const writesNode = (folder) =>
  `/bin/mkdir -p ${folder}; printf '#!/bin/sh\\necho v24.21.0' > ${folder}/node; /bin/chmod +x ${folder}/node`;
const micromamba = `[ "$1" = --version ] && exit; echo "micromamba $*" >> log; ${writesNode('node_modules/.node/bin')}`;
const npm = `echo "npm $*" >> log; ${writesNode('node_modules/.bin')}`;
const old = 'echo v20.20.2';

/** A project on a computer that has only these programs, each a shell script. Gives a way to run the script there. */
function computer(programs) {
  const cwd = mkdtempSync(join(tmpdir(), 'node choice '));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const PATH = join(cwd, 'programs');
  mkdirSync(PATH);
  writeFileSync(join(cwd, 'log'), '');
  for (const [name, body] of Object.entries(programs)) {
    writeFileSync(join(PATH, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  return (job = 'build') => {
    const code = `(await import(${JSON.stringify(SCRIPT)})).provideNode('${job}')`;
    const result = spawnSync(process.execPath, ['-e', code], { cwd, env: { PATH }, encoding: 'utf8' });
    return { ...result, installs: readFileSync(join(cwd, 'log'), 'utf8').split('\n').filter(Boolean) };
  };
}

const jobsFor = (version) => ['build', 'checks'].filter((job) => isNewEnough(version, job));

test.each(['v22.23.4', 'v22.100.0', 'v24.16.0\n', 'v26.10.0', 'v28.0.0'])(
  'Node %j builds and checks',
  (version) => {
    expect(jobsFor(version)).toEqual(['build', 'checks']);
  },
);

test.each(['v23.11.0', 'v24.2.0', 'v25.9.0', 'v26.0.0'])('Node %j only builds', (version) => {
  expect(jobsFor(version)).toEqual(['build']);
});

test.each(['v20.20.2', 'v22.23.3', ''])('Node %j does neither', (version) => {
  expect(jobsFor(version)).toEqual([]);
});

describe.skipIf(process.platform === 'win32')('the Node for the build tools', () => {
  test('is the computer’s own when that is new enough', () => {
    expect(computer({ node: 'echo v24.16.0', micromamba, npm })()).toMatchObject({ status: 0, installs: [] });
  });

  test('is fetched for the checks alone when only the lint plugin wants a newer one', () => {
    const run = computer({ node: 'echo v24.2.0', micromamba, npm });
    expect(run('build')).toMatchObject({ status: 0, installs: [] });
    expect(run('checks')).toMatchObject({ status: 0, installs: [expect.stringMatching(/^micromamba /)] });
  });

  test('is otherwise conda-forge’s, installed once, with nothing said on stdout', () => {
    const run = computer({ node: old, micromamba, npm });
    const installs = [
      expect.stringMatching(/^micromamba create .*--override-channels --channel conda-forge /),
    ];
    expect(run()).toMatchObject({ status: 0, stdout: '', installs });
    expect(run()).toMatchObject({ status: 0, installs });
  });

  test.each([
    ['is missing', {}],
    ['fails', { micromamba: '[ "$1" = --version ]' }],
  ])('comes from npm when micromamba %s', (_, programs) => {
    const installs = [expect.stringMatching(/^npm install --no-save .* node@24/)];
    expect(computer({ node: old, npm, ...programs })()).toMatchObject({ status: 0, stdout: '', installs });
  });

  test('is asked for by name when none can be installed', () => {
    const { status, stderr } = computer({ node: old, npm: 'exit 1' })();
    expect(status).toBe(1);
    expect(stderr).toContain('Install Node 24');
  });
});
