import { expect, test } from 'vitest';
import { readAddress, writeAddress } from '../../../src/core/links/address.ts';
import { readWorksheetLink, worksheetKeys } from '../../../src/core/links/worksheet.ts';
import { findTopic, TOPICS } from '../../../src/core/models/index.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { KINDS } from '../../../src/core/practice/kinds.ts';
import { drawProblem, poseProblem } from '../../../src/core/practice/pose.ts';
import { totalMarks } from '../../../src/core/practice/scheme.ts';
import { topicsOfLesson } from '../../../src/core/practice/topics.ts';
import { dealSheets } from '../../../src/core/worksheet/deal-sheets.ts';
import { dealTest } from '../../../src/core/worksheet/deal-test.ts';

const ORDER = { topics: ['annuity', 'future-value', 'loan'], count: 10, seed: 7, versions: 3 };
const sheets = (changes) => [...dealSheets({ ...ORDER, ...changes }, findTopic)];
const drawn = (ref) => drawProblem(findTopic(ref.topic), ref);
const posed = (ref) => poseProblem(findTopic(ref.topic), ref, numberStyle());
const scenes = (sheet) => sheet.map((ref) => drawn(ref).setting.scene);
const lesson = (slug) => ({ slug, title: slug, topics: topicsOfLesson(TOPICS, slug), formulas: false });

test('versions match question by question, with other numbers', () => {
  const [first, ...others] = sheets();
  for (const other of others)
    for (const [at, ref] of other.entries()) {
      expect([ref.topic, drawn(ref).shape]).toEqual([first[at].topic, drawn(first[at]).shape]);
      expect(posed(ref).inputs).not.toEqual(posed(first[at]).inputs);
    }
});

test('a story comes again only when all the others have been told', () => {
  for (let seed = 0; seed < 10; seed++) {
    expect(new Set(scenes(sheets({ seed, versions: 1 })[0])).size).toBe(10);
    const [one] = sheets({ seed, versions: 1, topics: ['future-value', 'continuous'], count: 6 });
    expect(new Set(scenes(one)).size).toBe(6);
  }
});

test('the levels rise, unless one is chosen', () => {
  expect(
    sheets()[0]
      .map(({ level }) => level)
      .join(''),
  ).toBe('1111222333');
  expect(new Set(sheets({ level: 2 })[0].map((ref) => posed(ref).level))).toEqual(new Set([2]));
});

test('a swap changes one problem’s story in every version, and nothing else', () => {
  const [before, once, twice] = [[], [3], [3, 3]].map((swap) => sheets({ swap }));
  for (const [version, sheet] of once.entries()) {
    expect(sheet.filter((ref, at) => ref.seed !== before[version][at].seed)).toEqual([sheet[2]]);
    expect(sheet[2]).toMatchObject({ topic: before[0][2].topic, level: 1 });
  }
  expect(new Set([before, once, twice].map(([sheet]) => scenes(sheet)[2])).size).toBe(3);
});

test('a lesson’s sheet keeps to the settings that the lesson teaches', () => {
  const [sheet] = sheets({ topics: ['timeline'], lesson: 'timelines' });
  for (const ref of sheet) expect(drawn(ref).setting.section).toMatch(/^timelines/);
});

// Printed sheets rely on this.
test('a seed keeps its problems', () => {
  expect(sheets({ count: 3, versions: 1 })[0].map(({ topic, seed }) => `${topic} ${seed}`))
    .toMatchInlineSnapshot(`
    [
      "annuity 45780",
      "loan 422994",
      "future-value 104187",
    ]
  `);
});

test.each([
  [
    [
      'simple-vs-compound',
      'future-value',
      'compounding-frequency',
      'doubling-and-growth-rates',
      'depreciation',
    ],
  ],
  [['present-value', 'annuities', 'timelines', 'npv-and-irr', 'loans', 'everyday-credit']],
  [['inflation', 'taxes', 'fees', 'risk']],
])('a test of %j has every lesson, every kind, and the same marks in each version', (slugs) => {
  for (const seed of [1, 2, 3]) {
    const [first, ...others] = [
      ...dealTest(slugs.map(lesson), { use: 'test', seed, versions: 3 }, findTopic),
    ].map((sheet) => sheet.map(posed));
    expect(first.map(({ kind }) => kind)).toEqual(KINDS);
    expect(new Set(first.map(({ section }) => section.split('#')[0]))).toEqual(new Set(slugs));
    for (const other of others) expect(other.map(totalMarks)).toEqual(first.map(totalMarks));
  }
});

const read = (tail) => readWorksheetLink(readAddress(tail), ['loan', 'apy'], [lesson('taxes')]);

test.each([
  ['', 2, 'list'],
  ['?lesson=taxes&count=2', 2, 'list'],
  ['?seed=7&v=2', 2, 'list'],
  ['?seed=7', 1, 'steps'],
  ['?topics=loan&count=4', 1, 'steps'],
])('“%s” is version %i, with the key “%s”', (tail, version, key) => {
  expect(read(tail)).toMatchObject({ settings: { version, key }, problems: [] });
});

test('a link gives back every setting, and a bad one is named', () => {
  const { settings } = read('?topics=loan&level=3&swap=2,2&drop=1&key=steps&title=Quiz&v=2');
  expect(settings).toMatchObject({ level: '3', swap: [2, 2], drop: [1] });
  expect(read(writeAddress(worksheetKeys(settings, []))).settings).toEqual(settings);
  expect(read('?lesson=tax&swap=x&level=9&v=2').problems).toHaveLength(3);
  expect(read('?lesson=taxes&v=2').settings).toMatchObject({
    topics: ['tax-drag', 'accounts'],
    title: 'taxes',
  });
});
