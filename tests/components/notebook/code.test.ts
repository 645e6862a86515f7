import { expect, test } from 'vitest';
import { toCsv } from '../../../src/core/export/csv.ts';
import { gradebook } from '../../../src/core/notebook/class-marks.ts';
import { findSlips } from '../../../src/core/notebook/class-slips.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';
import { codeOf, finish, markPaste } from './class.ts';

const ANA = codeOf('Ana', { 1: ['1210', '1210', 1], 2: ['200', '210', 3] });
const BEN = codeOf('Björn 李', { 1: ['1200', '1200', 1] });
const broken = (code, width, joint) => code.match(new RegExp(`.{1,${width}}`, 'g')).join(joint);
const names = ({ rows }) => rows.map(({ name }) => name);

test.each([
  ['a column', `${ANA}\r\n${BEN}\r\n`],
  ['a form’s rows', `Timestamp\tName\tCode\n12/3 9:15\tAna\t"${ANA}"\n12/3 9:17\tBjörn\t"${BEN}"`],
  ['a chat', `[09:15] Ana: here it is ${ANA} thanks!\n[09:17] Björn: *${BEN}*.`],
  ['quoted mail', `> ${broken(ANA, 30, '\n> ')}\n>\n> Sent from my phone\n${broken(BEN, 2, '\n')}`],
  ['raw mail', `${broken(ANA, 40, '=\r\n')}=20\r\n&gt; ${broken(BEN, 25, '<br>&gt; ')}`],
  ['a word processor', `${ANA.replace('-', '–')} ${broken(BEN.toLowerCase(), 20, '\u200b')}`],
  ['no gap at all', ANA + BEN],
])('codes are found in %s', (_, paste) => {
  const marked = markPaste(paste);
  expect([names(marked), marked.notes]).toEqual([['Ana', 'Björn 李'], []]);
});

test('a code that is damaged, repeated, later or for another notebook is named, and the rest count', () => {
  const other = codeOf('Cy', {}, { notebook: 1 });
  const marked = markPaste([`Ana Diaz ${ANA.slice(0, -9)}`, BEN, BEN, other, 'CN2-ABC'].join('\n'));
  expect(names(marked)).toEqual(['Björn 李']);
  expect(marked.notes).toEqual([
    expect.stringMatching(/^Line 1: .*Ana Diaz.*damaged or cut short/),
    expect.stringMatching(/^Line 3: .*Björn.*repeat/),
    expect.stringMatching(/^Line 4: .*Cy.*another notebook/),
    expect.stringMatching(/^Line 5: .*later version/),
  ]);
});

test('no changed letter goes unnoticed', () => {
  for (let at = 4; at < ANA.length; at++) {
    const changed = ANA.slice(0, at) + (ANA[at] === 'B' ? 'C' : 'B') + ANA.slice(at + 1);
    expect(markPaste(changed), `letter ${at}`).toMatchObject({
      rows: [],
      notes: [expect.stringContaining('damaged')],
    });
  }
});

test('of a student’s two codes the later counts, and two students may share a name', () => {
  const early = codeOf('Ana', { 1: ['1210', '1210', 1] });
  for (const paste of [early + ANA, ANA + early])
    expect(markPaste(paste).rows[0].marked[1].tries.count).toBe(3);
  const namesakes = markPaste(ANA + codeOf('Ana', {}, { student: 99 }));
  expect([names(namesakes), namesakes.notes]).toEqual([
    ['Ana', 'Ana'],
    [expect.stringContaining('different browsers')],
  ]);
});

test('an answer is read in its student’s own number style', () => {
  const [{ marked }] = markPaste(
    codeOf('Udo', { 1: ['1.210', '1.210', 1] }, { style: numberStyle('de-DE', 'EUR') }),
  ).rows;
  expect(marked[0].tries.last.verdict).toBe('right');
});

test('the gradebook has marks and tries, and nothing in it can become a formula', () => {
  const { rows } = markPaste(ANA + codeOf('=cmd|"x"', { 1: ['=1000*1.1^2', '=1000*1.1^2', 1] }));
  expect(toCsv(gradebook(rows), numberStyle()).split('\r\n').slice(1, 3)).toEqual([
    `"'=cmd|""x""",1,1,2,1,'=1000*1.1^2,'=1000*1.1^2,1,"$1,210.00",0,,,0,$210.00`,
    'Ana,2,1,2,1,1210,1210,1,"$1,210.00",1,200,210,3,$210.00',
  ]);
});

test('slips are counted by student, over first and last tries', () => {
  let found;
  const { rows } = markPaste(ANA + BEN + codeOf('Dee Dee Jo', { 1: ['1200.00', '7777.77', 2] }));
  finish(
    findSlips(
      rows,
      () => [],
      (now) => (found = now),
    ),
  );
  expect(found).toMatchObject({ wrong: 4, searched: 4, unexplained: 1 });
  expect([found.slips[0].mistake, found.slips[0].rows.size]).toEqual(['simple-interest', 3]);
});
