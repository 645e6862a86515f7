import { expect, test } from 'vitest';
import { readAddress, writeAddress } from '../../../src/core/links/address.ts';
import { readPracticeLink, withPracticeKeys } from '../../../src/core/links/practice.ts';

const read = (tail) => readPracticeLink(readAddress(tail), ['apy', 'loan']);

test('a link gives its topics, stage and seed, even after a mail program has been at it', () => {
  expect(read('?Topics=Loan,apy,loan&amp;stage=2&amp;seed=7&amp;v=1).')).toEqual({
    link: { topics: ['loan', 'apy'], stage: 2, seed: 7, version: 1 },
    problems: [],
  });
});

test.each([
  ['?topics=loan,lone&seed=7', '“lone”', { topics: ['loan'], seed: 7, version: 1 }],
  ['?topics=loan&seed=x', 'whole number', { topics: ['loan'] }],
  ['?topics=loan&seed=7&v=3', 'version 2', { topics: ['loan'] }],
  ['?stage=4&seed=7', 'stage', { seed: 7, version: 1 }],
  ['?level=9&seed=7&v=2', 'level', { seed: 7, version: 2 }],
])('in %s the bad value is named and the rest applies', (tail, cause, link) => {
  expect(read(tail)).toEqual({ link, problems: [expect.stringContaining(cause)] });
});

test('writing a problem keeps the other keys, and carries the version', () => {
  const keys = withPracticeKeys(readAddress('?cur=EUR&topic=apy&seed=1'), {
    topics: ['loan', 'apy'],
    seed: 7,
    level: 3,
  });
  expect(writeAddress(keys)).toBe('?cur=EUR&topics=loan,apy&level=3&seed=7&v=2');
});

test.each([
  ['?seed=7', { seed: 7, version: 1 }],
  ['?seed=7&level=2', { seed: 7, version: 1 }],
  ['?seed=7&level=formulas&v=2', { seed: 7, version: 2, level: 4 }],
  ['?topics=loan', { topics: ['loan'] }],
])('%s names its version, or leaves it open', (tail, link) => {
  expect(read(tail)).toEqual({ link, problems: [] });
});
