import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { toXlsx } from '../../../src/components/export/xlsx.ts';
import { spreadsheetOf } from '../../../src/components/export/spreadsheets.ts';
import { address } from '../../../src/core/export/layout.ts';
import { sampleTexts } from '../../../src/core/working/read-inputs.ts';
import { WITH_FORMS, workbookOf, worked } from '../../core/export/examples.ts';
import { findModel } from '../../../src/core/models/index.ts';

const hasGnumeric = spawnSync('ssconvert', ['--version']).status === 0;
const SKIPPED = 'Skipped: install gnumeric to have a real spreadsheet program recalculate the workbooks.';
if (!hasGnumeric) console.warn(SKIPPED);

const folder = mkdtempSync(join(tmpdir(), 'workbook-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function exported(solution) {
  const rows = workbookOf(solution);
  return { rows, bytes: new Uint8Array(await (await toXlsx(rows, solution.style)).arrayBuffer()) };
}

/** The sheet's cells after Gnumeric has had one input retyped, and has recalculated. */
async function recalculated(solution, input, typed) {
  const { rows, bytes } = await exported(solution);
  const { label } = solution.model.inputs[input];
  const row = rows.findIndex((cells) => cells[1]?.role === 'input' && cells[0].text?.startsWith(label));
  const [from, to] = [join(folder, 'in.xlsx'), join(folder, 'out.txt')];
  writeFileSync(from, bytes);
  const options = [
    '--recalc',
    `--set=${address(1, row + 1)}=${typed}`,
    '-O',
    'separator=| format=raw quoting-mode=never',
  ];
  execFileSync('ssconvert', [...options, from, to], { env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  return readFileSync(to, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('|'));
}

function expectAnswer(cells, solution) {
  const { label, unit } = solution.asked;
  const value = Number(cells.findLast(([text, figure]) => text === label && figure)?.[1]);
  const expected = spreadsheetOf(solution.model).unrounded?.(solution).toDP(2) ?? solution.answer;
  expect(value * (unit === 'percent' ? 100 : 1)).toBeCloseTo(expected.toNumber(), 6);
}

test('every formula is saved with its value, so that Protected View is not blank', async () => {
  const { bytes } = await exported(worked('future-value', { pv: 10000, rate: 8, years: 10, n: 12 }));
  const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect(xml).toMatch(/<f>ROUND\(FV\([^<]*<\/f><v>22196.4<\/v>/);
  expect(xml).not.toMatch(/<\/f>(?!<v>)/);
});

test.for(WITH_FORMS)('Gnumeric agrees on $id after an input is changed', async (model, { skip }) => {
  skip(!hasGnumeric, SKIPPED);
  const texts = sampleTexts(model);
  const input = ['rate', 'apy', 'years'].find((name) => name in texts) as string;
  const cells = await recalculated(worked(model.id, texts), input, input === 'years' ? '3' : '0.05125');
  expectAnswer(cells, worked(model.id, { ...texts, [input]: input === 'years' ? '3' : '5.125' }));
});

test.for([
  ['years', '2.55', '2.55'],
  ['rate', '0', '0'],
  ['timing', '1', 'begin'],
  ['n', '365', '365'],
  ['pmt', '0', '0'],
])(
  'Gnumeric follows a change of %s that needs other working on the page',
  async ([input, typed, text], { skip }) => {
    skip(!hasGnumeric, SKIPPED);
    const inputs = { pv: 5000, pmt: 300, rate: 4, years: 5, n: 1, m: 12 };
    const cells = await recalculated(worked('future-value', inputs), input, typed);
    const changed = worked('future-value', { ...inputs, [input]: text });
    expectAnswer(cells, changed);
    expect(Number(cells.at(-1)?.[1])).toBeCloseTo(changed.answer.toNumber(), 6);
  },
);

test.for([
  ['tax-drag', 'rate', '-0.04', '-4'],
  ['tax-drag', 'years', '2.75', '2.75'],
  ['tax-drag', 'n', '12', '12'],
  ['inflation', 'n', '4', '4'],
  ['convert-rate', 'nTo', '1', '1'],
  ['minimum-payment', 'years', '12', '12'],
  ['minimum-payment', 'floor', '95', '95'],
  ['simple-vs-compound', 'rate', '0', '0'],
])('a workbook of %s, read off its working, follows %s to %s', async ([id, input, typed, text], { skip }) => {
  skip(!hasGnumeric, SKIPPED);
  const inputs = { ...sampleTexts(findModel(id)), n: '1' };
  expectAnswer(
    await recalculated(worked(id, inputs), input, typed),
    worked(id, { ...inputs, [input]: text }),
  );
});

test('Gnumeric’s schedule of a changed loan ends on our last payment, with nothing owed', async ({
  skip,
}) => {
  skip(!hasGnumeric, SKIPPED);
  const inputs = { pv: 200000, rate: 6, years: 30 };
  const last = (await recalculated(worked('loan', inputs), 'pv', '187500')).at(-1) ?? [];
  expect(Number(last[2])).toBeCloseTo(Number(worked('loan', { ...inputs, pv: 187500 }).results.last), 6);
  expect(Number(last[4])).toBe(0);
});

test.for([
  ['future-value', { pv: 1000, rate: 10, years: 2, pmt: 50, m: 4, part: 'simple' }, 'years', '2.6', '2.6'],
  ['loan', { pv: 9000, rate: 6, years: 3, fv: 2000 }, 'timing', '1', 'begin'],
  ['loan-amount', { pmt: 200, rate: 6, years: 3, fv: 2000 }, 'timing', '1', 'begin'],
  ['loan-rate', { pv: 9000, pmt: 230, years: 3, fv: 2000 }, 'timing', '1', 'begin'],
] as const)(
  'Gnumeric follows %s of %o when %s changes',
  async ([id, inputs, input, typed, text], { skip }) => {
    skip(!hasGnumeric, SKIPPED);
    const cells = await recalculated(worked(id, inputs), input, typed);
    expectAnswer(cells, worked(id, { ...inputs, [input]: text }));
  },
);
