import type { Cell } from '../../../core/notebook/cell.ts';
import { sampleTexts } from '../../../core/working/read-inputs.ts';
import { freshSeed } from '../../browser/fresh-seed.ts';
import { findModel } from '../../topics/models.ts';

export const KIND_NAMES: Record<Cell['kind'], string> = {
  text: 'Text',
  example: 'Example',
  question: 'Question',
  practice: 'Practice',
};

export const KIND_HINTS: Record<Cell['kind'], string> = {
  text: 'Your words, with maths',
  example: 'Sliders and worked steps',
  question: 'In your words, marked for you',
  practice: 'A set of ready problems',
};

/** A cell to start from, on the topic `model`. */
export function newCell(kind: Cell['kind'], model: string): Cell {
  if (kind === 'text') return { kind, text: '' };
  if (kind === 'practice') return { kind, topics: [model], count: 3, seed: freshSeed(), level: 1 };
  const inputs = sampleTexts(findModel(model));
  return kind === 'example' ? { kind, model, inputs } : { kind, model, inputs, text: '' };
}
