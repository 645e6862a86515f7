import { expect, test } from 'vitest';
import { findTopic, MODELS } from '../../../src/core/models/index.ts';
import { checkCells } from '../../../src/core/notebook/check.ts';
import { canVary, spreadAround } from '../../../src/core/notebook/numbers.ts';
import { fingerprint, markTry, poseCell } from '../../../src/core/notebook/questions.ts';
import { givenWith } from '../../../src/core/notebook/wording.ts';
import { allChecked, newWork, withTry, withUnchecked } from '../../../src/core/notebook/work.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { sampleTexts } from '../../../src/core/working/read-inputs.ts';
import { finish } from '../../components/notebook/class.ts';

const style = numberStyle();
const PAYOFF = { kind: 'question', model: 'payoff', inputs: { pv: '1000', rate: '12', pmt: '50' }, text: '' };
const pose = (cell, student) => poseCell(cell, { first: 1, student, style }, findTopic)[0];
const faults = (...cells) => finish(checkCells(cells, style, findTopic));

test('students get every value of a range and no other, and the teacher gets their own', () => {
  const cell = { ...PAYOFF, vary: { pmt: ['20', '45', '10'] } };
  const payments = Array.from({ length: 40 }, (_, student) => pose(cell, student).problem.inputs.pmt);
  expect([payments[0], new Set(payments.slice(1))]).toEqual(['50', new Set(['20', '30', '40'])]);
});

test('a range that reaches numbers with no answer is named, and no student is given them', () => {
  const cell = { ...PAYOFF, vary: { pmt: ['5', '25', '5'] } };
  expect(faults(cell)).toEqual([expect.stringMatching(/^Cell 1: There is no answer with .* at \$5\./)]);
  for (let student = 1; student < 30; student++)
    expect(Number(pose(cell, student).problem.inputs.pmt)).toBeGreaterThan(10);
});

test('each bad cell is named by its place and its cause', () => {
  const cells = [
    null,
    PAYOFF,
    { kind: 'video' },
    { ...PAYOFF, model: 'nope' },
    { ...PAYOFF, text: '{cost}' },
  ];
  expect(faults(...cells).join('\n')).toMatch(
    /^Cell 1: .*kind.*\nCell 3: .*video.*\nCell 4: .*nope.*\nCell 5: \{cost\}/,
  );
});

test.each(MODELS.map((model) => [model.id, model]))(
  '%s can be asked, and takes its own answer',
  (id, model) => {
    const inputs = sampleTexts(model);
    const [name, input] =
      Object.entries(model.inputs).find(([name, input]) => canVary(input) && inputs[name] !== '0') ?? [];
    const cell = {
      kind: 'question',
      model: id,
      inputs,
      text: '',
      vary: name && { [name]: spreadAround(input, inputs[name]) },
    };
    expect(faults(cell)).toEqual([]);
    const posed = pose(cell, 7);
    expect(markTry(posed, posed.problem.parts[0], posed.problem.parts[0].answer).verdict).toBe('right');
  },
);

test('the numbers that the words leave out are given beside them', () => {
  const { solution } = pose(PAYOFF, 0).problem.parts[0];
  expect(givenWith(solution, 'You owe {pv} at {rate}.').map(({ text }) => text)).toEqual(['$50', 'monthly']);
});

test('mending the words keeps a class’s codes, and changing a number does not', () => {
  expect(
    fingerprint([
      { kind: 'text', text: 'New' },
      { ...PAYOFF, text: 'Better' },
    ]),
  ).toBe(fingerprint([PAYOFF]));
  expect(fingerprint([{ ...PAYOFF, inputs: { ...PAYOFF.inputs, pmt: '51' } }])).not.toBe(
    fingerprint([PAYOFF]),
  );
});

test('work keeps the first and last tries, and hands in what was typed but not checked', () => {
  const work = ['1', '2', '2', '3'].reduce((now, typed) => withTry(now, '1', typed), newWork(0));
  expect(allChecked(withUnchecked(work, '2b', '9')).answers).toEqual({
    1: ['1', '3', 3],
    '2b': ['9', '9', 1],
  });
});

test.each([
  [
    { flows: '-900at0_250at1count4grow2', rates: '5_6n12from2' },
    [
      '−$900 now; $250 every year, 4 times, starting at 1 year, growing by 2% each time',
      '5% a year, compounded yearly; 6% a year, compounded monthly, from 2 years',
    ],
  ],
  [
    { flows: '-900at0_999at1', rates: '11', find: 'rate' },
    ['−$900 now; $999 at 1 year', 'compounded yearly'],
  ],
])('a timeline is given in words, without a rate that is to be found', (inputs, given) => {
  const { solution } = pose({ ...PAYOFF, model: 'timeline', inputs }, 0).problem.parts[0];
  expect(givenWith(solution, '').map(({ text }) => text)).toEqual(given);
});

test('a name inside maths is pointed out, and a power is not', () => {
  expect(faults({ ...PAYOFF, text: '$$x = {pv}$$' }, { ...PAYOFF, text: '$$x^{n}$$' })).toEqual([
    expect.stringMatching(/^Cell 1: .*inside maths/),
  ]);
});
