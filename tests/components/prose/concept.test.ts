import { expect, test } from 'vitest';
import { readChoice, readConcept } from '../../../src/components/prose/concept.ts';

const choices = (...verdicts) =>
  verdicts.map((verdict) => `<details class="choice" data-verdict="${verdict}"></details>`).join('');

test('a choice is its first paragraph, and the rest is its reply', () => {
  expect(readChoice('<p>It <em>falls</em>.</p><p>Yes.</p><p>And more.</p>')).toEqual({
    answer: 'It <em>falls</em>.',
    reply: '<p>Yes.</p><p>And more.</p>',
  });
});

test('a choice may be a figure alone', () => {
  expect(readChoice('<span>$5</span><p>No.</p>')).toEqual({ answer: '<span>$5</span>', reply: '<p>No.</p>' });
});

test.each(['<p>It falls.</p>', 'It falls.', '<p>It falls.</p><p> </p>'])('%s lacks a reply', (html) => {
  expect(readChoice(html)).toEqual({ fault: expect.stringContaining('“It falls.” has no reply') });
});

test('the key gives the letter of the right choice', () => {
  expect(readConcept(`<p>Why?</p>${choices('wrong', 'wrong', 'right')}`)).toMatchObject({
    question: '<p>Why?</p>',
    letter: 'C',
  });
});

test.each([
  [`<p>Why?</p>${choices('wrong', 'wrong')}`, '“Why?” has 0 right choices'],
  [`<p>Why?</p>${choices('right', 'right')}`, '“Why?” has 2 right choices'],
  [`<p>Why?</p>${choices('right')}`, 'two or more choices'],
  [choices('right', 'wrong'), 'Write the question'],
])('a faulty question is named: %#', (html, fault) => {
  expect(readConcept(html)).toEqual({ fault: expect.stringContaining(fault) });
});
