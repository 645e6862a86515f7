import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BROWSER_FLOOR, FLOOR_FEATURES } from '../../../src/build/browser-floor.ts';
import { floorFaults } from '../../../src/build/floor/check.ts';
import { scriptFaults } from '../../../src/build/floor/scripts.ts';
import { styleFaults } from '../../../src/build/floor/styles.ts';
import { FEATURES, since } from '../../../src/build/floor/support.ts';

test.each([
  '/(?<=a)b/.test(x)',
  'new RegExp(`(?<!${a})b`)',
  '/[a]/v.test(x)',
  'class A { static {} }',
  'x.toSorted()',
  'x.with(0, 1)',
  'Object.groupBy(x, y)',
  'Promise.withResolvers()',
  'URL.canParse(x)',
  'new CompressionStream("gzip")',
  'requestIdleCallback(x)',
  'x.showPopover()',
  'x.keys().map(y)',
  'x.querySelector("a:has(b)")',
])('%s is too new', (code) => expect(scriptFaults(code)).toHaveLength(1));

test.each([
  '/(?<name>a)(?=b)/.test(x)',
  'x.at(-1).findLast(y), structuredClone(x)',
  'Object.keys(x).map(y)',
  'x.showPopover?.()',
  '"showPopover" in x && x.showPopover()',
])('%s is allowed', (code) => expect(scriptFaults(code)).toEqual([]));

test.each([
  'a:has(b){color:red}',
  'a{&:hover{color:red}}',
  '@media (width<30rem){a{color:red}}',
  '@starting-style{a{color:red}}',
  'a{color:color-mix(in srgb,red,blue)}',
  'a{color:red;color:light-dark(var(--a),blue)}',
  'a{height:100dvh}',
  'a{translate:1px}',
  'a{grid-template-columns:subgrid}',
])('%s is too new', (css) => expect(styleFaults(css)).toHaveLength(1));

test.each([
  '@supports selector(:has(a)){a:has(b){color:red}}',
  'a{overflow:hidden;overflow:clip}',
  'a{height:100dvh}@supports not (height:1dvh){a{height:100vh}}',
  'a:is(b,c):focus-visible{inset:0;text-wrap:balance}',
])('%s is allowed', (css) => expect(styleFaults(css)).toEqual([]));

test('a fault is named by its source file, in a script or inside a page', () => {
  const root = mkdtempSync(join(tmpdir(), 'floor-'));
  const files = {
    'dist/a.js': 'e.toSorted()',
    'dist/index.html': '<script src="a.js"></script><style>.note:has(b){color:red}</style>',
    'src/order.ts': 'rows.toSorted()',
    'src/fine.ts': 'rows.sort()',
    'src/note.css': '.note { &:has(b) { color: red } }',
  };
  for (const folder of ['dist', 'src']) mkdirSync(join(root, folder));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  const faults = floorFaults(join(root, 'dist'), join(root, 'src'));
  rmSync(root, { recursive: true });
  expect(faults.map((line) => line.split(': ')[0])).toEqual([
    join(root, 'src/note.css'),
    join(root, 'src/order.ts'),
  ]);
});

test.each(Object.entries(BROWSER_FLOOR))(
  'the notice shows on exactly what is older than %s %s',
  (browser, floor) => {
    const versions = FLOOR_FEATURES.map((path) => {
      const [owner, , method] = path.split('.');
      return since((FEATURES.api[owner] ?? FEATURES.javascript.builtins[owner])[method], browser);
    });
    expect(Math.max(...versions)).toBe(Number(floor));
  },
);
