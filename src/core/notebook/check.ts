import { shorten } from '../links/address.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { attempt, refuse } from '../refusal.ts';
import type { Model } from '../working/model.ts';
import { type Solution, workOut } from '../working/solution.ts';
import { type ExampleCell, readCell } from './cell.ts';
import { checkRanges, textsOf } from './numbers.ts';
import { type FindTopic, poseCell } from './questions.ts';
import { wordingFault } from './wording.ts';

export function solveExample(model: Model, cell: ExampleCell, style: NumberStyle): Solution {
  const stray = cell.lock?.find((name) => !Object.hasOwn(model.inputs, name));
  if (stray !== undefined) refuse(`It locks “${shorten(stray)}”, which this example does not have.`);
  return workOut(model, textsOf(model, cell, style), style);
}

/** What its author should put right in a cell, if anything. It pauses between the cases of a range. */
export function* checkCell(
  given: unknown,
  style: NumberStyle,
  findTopic: FindTopic,
): Generator<void, string | undefined> {
  const reading = attempt(() => {
    const cell = readCell(given);
    if (cell.kind === 'example') solveExample(findTopic(cell.model).model, cell, style);
    else if (cell.kind !== 'text') poseCell(cell, { first: 1, student: 0, style }, findTopic);
    return cell;
  });
  if (!reading.ok) return reading.message;
  const cell = reading.value;
  if (cell.kind !== 'question') return undefined;
  const { model } = findTopic(cell.model);
  return wordingFault(model, cell.text) ?? (yield* checkRanges(model, cell, style));
}

/** One sentence for each cell that has a fault. */
export function* checkCells(
  cells: unknown[],
  style: NumberStyle,
  findTopic: FindTopic,
): Generator<void, string[]> {
  const faults = [];
  for (const [at, cell] of cells.entries()) {
    const fault = yield* checkCell(cell, style, findTopic);
    if (fault) faults.push(`Cell ${at + 1}: ${fault}`);
    yield;
  }
  return faults;
}
