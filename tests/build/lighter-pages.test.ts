import { expect, test } from 'vitest';
import { lighter } from '../../src/build/lighter-pages.ts';

const tag = '<script type="module" src="/maths/_astro/a.js"></script>';

test('a small script moves into the page, and still finds what it imports', () => {
  expect(lighter(tag, () => 'import{a}from"./frame.js";import(`./b.js`);\n')).toBe(
    '<script type="module">import{a}from"/maths/_astro/frame.js";import(`/maths/_astro/b.js`);</script>',
  );
});

test.each(['a(import.meta.url)', 'a("</script>")', 'a();'.repeat(500)])('%.20s stays a file', (code) => {
  expect(lighter(tag, () => code)).toBe(tag);
});

test('a drawing loses digits, and a figure does not', () => {
  expect(lighter('<path d="M1.333333333333,2" data-figure="1.333333333333">1.333333333333', () => '')).toBe(
    '<path d="M1.3333,2" data-figure="1.333333333333">1.333333333333',
  );
});
