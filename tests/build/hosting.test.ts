import { expect, test } from 'vitest';
import { hosting } from '../../src/build/hosting.ts';

test.each([
  [{}, { base: '/' }],
  [{ BASE_PATH: '', SITE_URL: '' }, { base: '/' }],
  [{ BASE_PATH: 'maths' }, { base: '/maths/' }],
  [{ BASE_PATH: '/~ada/notebook/' }, { base: '/~ada/notebook/' }],
  [{ SITE_URL: 'https://example.org/maths' }, { base: '/maths/', site: 'https://example.org' }],
  [
    { SITE_URL: 'https://example.org', BASE_PATH: '/a' },
    { base: '/a/', site: 'https://example.org' },
  ],
])('%j gives %j', (environment, expected) => {
  expect(hosting(environment)).toEqual(expected);
});

test.each([
  [{ SITE_URL: 'example.org' }, 'SITE_URL must be a whole address'],
  [{ BASE_PATH: 'https://example.org/maths' }, 'BASE_PATH'],
  [{ BASE_PATH: '../maths' }, 'BASE_PATH'],
])('%j stops the build, naming the setting', (environment, message) => {
  expect(() => hosting(environment)).toThrow(message);
});
