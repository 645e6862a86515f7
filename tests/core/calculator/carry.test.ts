import { expect, test } from 'vitest';
import { type Known, recall, remember } from '../../../src/core/calculator/carry.ts';
import {
  linkedQuestion,
  type Question,
  questionFor,
  withKind,
} from '../../../src/core/calculator/questions.ts';
import { readAddress } from '../../../src/core/links/address.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { workOut } from '../../../src/core/working/solution.ts';
import { MODELS } from '../../../src/core/models/index.ts';

function afterAsking(known: Known, kind: Question['kind'], ...unknowns: Question['find'][]) {
  return unknowns.reduce((sofar, find) => {
    const question = questionFor(MODELS, { kind, find });
    const texts = recall(sofar, question);
    return remember(sofar, question, texts, workOut(question.model, texts, numberStyle()));
  }, known);
}

test('a tour of the saver’s unknowns comes back to the numbers that it began with', () => {
  expect(afterAsking({}, 'saving', 'fv', 'pv', 'pmt', 'years', 'rate')).toMatchObject({
    fv: '1647.01',
    pv: '1000',
    pmt: '0',
    years: '10',
    rate: '5',
  });
});

test('so does a tour at simple interest', () => {
  const start = { pv: '1000', rate: '4.5', years: '3' };
  expect(afterAsking(start, 'simple', 'fv', 'pv', 'years', 'rate')).toMatchObject({ ...start, fv: '1135' });
});

test('a loan’s rounded payment leads back to its round rate', () => {
  const start = { pv: '1000', rate: '12', years: '3m' };
  expect(afterAsking(start, 'borrowing', 'pmt', 'rate')).toMatchObject({ ...start, pmt: '340.02' });
});

test.each([
  ['12', '25m'],
  ['26', '50w'],
  ['1', '25'],
])('25 payments at %s a year carry over as the exact term %s', (m, years) => {
  expect(afterAsking({ pv: '2500', rate: '0', pmt: '100', m }, 'borrowing', 'years').years).toBe(years);
});

test('a saver’s future value does not become a sum left owing', () => {
  expect(
    recall(afterAsking({}, 'saving', 'fv'), questionFor(MODELS, { kind: 'borrowing', find: 'pv' })).fv,
  ).toBe('0');
});

test('an answer that no field accepts leaves the earlier number in place', () => {
  expect(afterAsking({ pv: '1', fv: '1000000', rate: '0.01', years: '7' }, 'saving', 'years').years).toBe(
    '7',
  );
});

test('a new kind keeps a picked unknown if it has one', () => {
  expect(withKind(MODELS, { kind: 'saving', find: 'rate' }, 'borrowing').find).toBe('rate');
  expect(withKind(MODELS, { kind: 'saving', find: 'pmt' }, 'simple').find).toBe('fv');
  expect(withKind(MODELS, { kind: 'saving', find: 'fv' }, 'borrowing').find).toBe('pmt');
});

test('a link’s unusable choice is named, and the other still applies', () => {
  expect(linkedQuestion(MODELS, readAddress('?KIND=Simple&find=constructor'))).toMatchObject({
    question: { kind: 'simple', find: 'fv' },
    problems: [expect.stringContaining('find=constructor')],
  });
});
