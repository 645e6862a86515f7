import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('a known id types its inputs and results, and any other text still compiles', () => {
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --target es2023 --module nodenext --allowImportingTsExtensions';
  const args = ['node_modules/typescript/bin/tsc', ...flags.split(' '), 'tests/core/library/typed-use.ts'];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});
