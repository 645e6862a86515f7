import { findCodes, writeCode } from '../../../src/components/notebook/code.ts';
import { finish } from '../../../src/core/finish.ts';
import { findTopic } from '../../../src/core/models/index.ts';
import { itemsFinder, markHandIn } from '../../../src/core/notebook/class-marks.ts';
import { sortHandIns } from '../../../src/core/notebook/hand-ins.ts';
import { fingerprint } from '../../../src/core/notebook/questions.ts';
import { numberStyle } from '../../../src/core/numbers/style.ts';

export { finish };

/** The answers are 1,210 and 210. */
export const CELLS = [
  { kind: 'text', text: 'Hello' },
  { kind: 'question', model: 'future-value', inputs: { pv: '1000', rate: '10', years: '2' }, text: '{pv}?' },
  {
    kind: 'question',
    model: 'future-value',
    inputs: { pv: '1000', rate: '10', years: '2' },
    result: 'interest',
  },
];

export const codeOf = (name, answers, more = {}) =>
  writeCode({
    notebook: fingerprint(CELLS),
    student: name.length,
    name,
    style: numberStyle(),
    answers,
    ...more,
  });

export function markPaste(paste, cells = CELLS) {
  const { handIns, notes } = sortHandIns(finish(findCodes(paste)), fingerprint(cells));
  const itemsOf = itemsFinder(cells, findTopic);
  return { notes, rows: handIns.map((handIn) => finish(markHandIn(handIn, itemsOf))) };
}
