import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { pageFaults } from '../../src/build/check-pages.ts';

describe('the check of finished pages', () => {
  const faults = (html) => {
    const page = (body) => parseHTML(`<html><body>${body}</body></html>`).document;
    const lesson = page('<p id="one" data-example="one" data-model="apy"></p>');
    return pageFaults(
      new Map([
        ['/', page(html)],
        ['/lesson/', lesson],
      ]),
      (path) => path === '/icon.svg',
    );
  };

  test('passes good links', () => {
    expect(
      faults(
        '<a href="/lesson/?one.rate=5#one"></a><img src="/icon.svg"><a href="https://example.org/x"></a>',
      ),
    ).toEqual([]);
  });

  test.each([
    ['<a href="/lesson"></a>', 'no such page'],
    ['<a href="/lesson/#two"></a>', 'nothing there has the id “two”'],
    ['<a href="/lesson/?two.rate=5"></a>', 'no example “two”'],
    ['<a href="/lesson/?one.rate=lots"></a>', 'rate=lots'],
    ['<p id="a"></p><p id="a"></p>', 'two things have the id “a”'],
    ['<span data-value="fv"></span>', 'outside any <Example>'],
  ])('finds the fault in %s', (html, message) =>
    expect(faults(html)).toEqual([expect.stringContaining(message)]),
  );
});
