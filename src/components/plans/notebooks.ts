import type { Cell, QuestionCell, Spread } from '../../core/notebook/cell.ts';
import { VERSION } from '../../core/notebook/format.ts';
import type { Lesson } from '../course/lessons.ts';
import { readyNotebookLink } from '../notebook/ready-link.ts';
import { practiceOf } from '../practice/course-topics.ts';
import type { Plan, PlanQuestion } from './schema.ts';

const PRACTICE_PROBLEMS = 3;

const pairsIn = (query = ''): Record<string, string> => Object.fromEntries(new URLSearchParams(query));

export function questionCell({ inputs, vary, ...rest }: PlanQuestion): QuestionCell {
  const spreads = Object.entries(pairsIn(vary)).map(([name, spread]) => [name, spread.split(',') as Spread]);
  return {
    kind: 'question',
    ...rest,
    inputs: pairsIn(inputs),
    vary: vary ? Object.fromEntries(spreads) : undefined,
  };
}

const linkTo = (title: string, cells: Cell[]): string =>
  readyNotebookLink({ version: VERSION, title, cells }, title);

export const exitLink = ({ data }: Lesson, { exit }: Plan): string =>
  linkTo(`Exit ticket: ${data.title}`, [questionCell(exit)]);

/** A reminder, an example, the plan's own questions, and one practice problem at each level. */
export function homeworkLink(lesson: Lesson, { homework: { text, example, questions } }: Plan): string {
  const { topics } = practiceOf(lesson);
  return linkTo(`Homework: ${lesson.data.title}`, [
    { kind: 'text', text },
    { kind: 'example', model: example.model, inputs: pairsIn(example.inputs) },
    {
      kind: 'text',
      text: '# Questions\nPress **Check** after each answer. If it is wrong, read the advice and try again.',
    },
    ...questions.map(questionCell),
    { kind: 'practice', topics, lesson: lesson.id, count: PRACTICE_PROBLEMS, seed: 1, vary: true },
  ]);
}
