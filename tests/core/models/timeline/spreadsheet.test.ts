import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { toXlsx } from '../../../../src/components/export/xlsx.ts';
import { address } from '../../../../src/core/export/layout.ts';
import { formulaOf, workbookOf } from '../../export/examples.ts';
import { anyRates, flows, PROJECT, timeline, times } from './timelines.ts';

const hasGnumeric = spawnSync('ssconvert', ['--version']).status === 0;
const folder = mkdtempSync(join(tmpdir(), 'timeline-'));
afterAll(() => rmSync(folder, { recursive: true }));

const answerOf = ({ answer, asked }) => answer.toNumber() / (asked.unit === 'percent' ? 100 : 1);
const COLUMNS = { amount: 1, at: 2, every: 3, count: 4, grow: 5, step: 6, rate: 1, n: 2, from: 3, date: 1 };

/** Gnumeric's answer after each of `typed` has gone into a shaded cell. */
async function recalculated(solution, typed) {
  const rows = workbookOf(solution);
  const sets = typed.map(([label, column, text]) => {
    const row = rows.findIndex(([first]) => first?.text?.startsWith(label));
    expect(rows[row][COLUMNS[column]].role).toBe('input');
    return `--set=${address(COLUMNS[column], row + 1)}=${text}`;
  });
  const [from, to] = [join(folder, 'in.xlsx'), join(folder, 'out.txt')];
  writeFileSync(from, new Uint8Array(await (await toXlsx(rows, solution.style)).arrayBuffer()));
  const options = ['--recalc', ...sets, '-O', 'separator=| format=raw quoting-mode=never'];
  execFileSync('ssconvert', [...options, from, to], { env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  const lines = readFileSync(to, 'utf8')
    .split('\n')
    .map((line) => line.split('|'));
  return Number(lines[rows.findIndex((row) => row[1]?.role === 'answer')][1]);
}

test.for([
  [
    { flows: PROJECT, rates: '9' },
    [
      ['Rate 1', 'rate', 0.05],
      ['Rate 1', 'n', 12],
      ['Value it', 'date', 2.5],
    ],
    { rates: '5n12', at: '2.5' },
  ],
  [
    { flows: '100at1count5', rates: '9' },
    [
      ['Row 1', 'count', 30],
      ['Row 1', 'grow', 0.09],
      ['Row 1', 'step', 7],
    ],
    { flows: '100at1count30grow9step7' },
  ],
  [{ flows: '100at1count5step3', rates: '9ncontinuous' }, [['Rate 1', 'rate', 0]], { rates: '0' }],
  [
    { flows: '100at1countforever', rates: '3_8from4' },
    [
      ['Row 1', 'grow', 0.02],
      ['Row 1', 'step', 5],
    ],
    { flows: '100at1countforevergrow2step5' },
  ],
  [
    { flows: '200at1mevery1mcount60_-900at3', rates: '4n12_6n2from2', at: '5' },
    [['Rate 2', 'from', 3.5]],
    { rates: '4n12_6n2from3.5' },
  ],
  [
    { flows: '900at2030-01-01_-50at2030-03-01every1mcount3', rates: '5nsimple', at: '2030-04-10' },
    [['Rate 1', 'rate', 0.12]],
    { rates: '12nsimple' },
  ],
  [
    { flows: '3000at1_-xat2count3step-50_-2xat6', rates: '6n4', find: 'amount' },
    [['Row 1', 'amount', 4500]],
    { flows: '4500at1_-xat2count3step-50_-2xat6' },
  ],
  [
    { flows: '-900at0_250at3mevery3mcount4', rates: 'n12', find: 'rate' },
    [['Row 1', 'amount', -950]],
    { flows: '-950at0_250at3mevery3mcount4' },
  ],
  [
    { flows: '3000at1_-2000atxcount2', rates: '6n4', find: 'time', at: '2' },
    [['Rate 1', 'rate', 0.1]],
    { rates: '10n4' },
  ],
])('Gnumeric recalculates %j after %j', async ([inputs, typed, changed], { skip }) => {
  skip(!hasGnumeric, 'Install gnumeric to have a real spreadsheet program recalculate the workbooks.');
  const answer = await recalculated(timeline(inputs), typed);
  expect(answer).toBeCloseTo(answerOf(timeline({ ...inputs, ...changed })), 7);
  expect(answer).not.toBeCloseTo(answerOf(timeline(inputs)), 4);
});

test.for([
  { flows: '-1000at0_90at1countforevergrow1', find: 'rate' },
  { flows: '3000at1_-5000atx', rates: '4_9from3', find: 'time' },
])('where only a search finds %j, the total is zero and a note names Goal Seek', (inputs) => {
  const rows = workbookOf(timeline(inputs));
  expect(rows[1][0].text).toMatch(/Goal Seek to make B\d+ zero by changing [BC]\d+/);
  expect(rows.find(([label]) => label?.text === 'Total')[1].value.toNumber()).toBeCloseTo(0, 6);
});

test('the value that is saved in a workbook is the page’s', () =>
  fc.assert(
    fc.property(flows, anyRates, times, (flows, rates, at) => {
      const solution = timeline({ flows, rates, at });
      const cells = workbookOf(solution).flat();
      expect(cells.filter(({ formula, value }) => formula && !value)).toEqual([]);
      expect(cells.find(({ result }) => result).value.toNumber()).toBe(answerOf(solution) + 0);
    }),
    { numRuns: 25 },
  ));

test.for([
  [{ flows: PROJECT, rates: '9' }, '=NPV(9%,2000,4000,5000,5000,5000,5000)-16000'],
  [{ flows: '2000at0', rates: '3_7from2', at: '5' }, '=2000*((1+0.03)^2*(1+0.07)^3)'],
  [{ flows: PROJECT, find: 'rate' }, undefined],
])('%j as one formula is %s', ([inputs, text]) => {
  const formula = formulaOf(timeline(inputs));
  expect([formula?.text, formula?.differs]).toEqual([text, undefined]);
});
