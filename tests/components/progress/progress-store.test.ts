import { afterEach, expect, test, vi } from 'vitest';
import { withSolved } from '../../../src/core/practice/progress.ts';

const KEY = 'compound-notebook.progress';
const fail = () => {
  throw new DOMException('Refused');
};

async function storeOver(saved, faults = {}) {
  vi.resetModules();
  vi.stubGlobal('localStorage', {
    getItem: (key) => saved.get(key) ?? null,
    setItem: (key, text) => saved.set(key, text),
    removeItem: (key) => saved.delete(key),
    ...faults,
  });
  const store = await import('../../../src/components/progress/progress-store.ts');
  return {
    ...store,
    solve: () => store.changeProgress((now) => withSolved(now, { topic: 'loan', seed: 1 }, true)),
  };
}

afterEach(() => vi.unstubAllGlobals());

test('corrupt storage is replaced, a second tab adds to the first, and clearing removes only progress', async () => {
  const saved = new Map([
    [KEY, '{"vers'],
    ['theme', 'dark'],
  ]);
  const [first, second] = [await storeOver(saved), await storeOver(saved)];
  for (const tab of [first, second, first]) tab.solve();
  expect(JSON.parse(saved.get(KEY)).solved).toEqual({ loan: 3 });
  first.clearProgress();
  expect([...saved.keys()]).toEqual(['theme']);
});

test.each([
  ['blocked', { getItem: fail, setItem: fail }],
  ['full', { setItem: fail }],
])('with storage %s, progress lasts as long as the page', async (unsaved, faults) => {
  const store = await storeOver(new Map(), faults);
  store.solve();
  store.solve();
  expect(store.storedProgress()).toMatchObject({ unsaved, progress: { solved: { loan: 2 } } });
  store.clearProgress();
  expect(store.storedProgress().progress.solved).toEqual({});
});

test('data from a newer version is neither overwritten nor cleared', async () => {
  const saved = new Map([[KEY, '{"version":3}']]);
  const store = await storeOver(saved);
  store.solve();
  expect(store.storedProgress()).toMatchObject({ unsaved: 'newer', progress: { solved: { loan: 1 } } });
  store.clearProgress();
  expect(saved.get(KEY)).toBe('{"version":3}');
});
