import type { Texts } from '../inputs/input.ts';
import { sampleTexts } from '../working/read-inputs.ts';
import type { Address } from '../links/address.ts';
import type { CalculatorEntry, Model } from '../working/model.ts';

export type Kind = CalculatorEntry['kind'];
export type Unknown = CalculatorEntry['find'];

/** What the calculator is being asked, and the model that answers it. */
export interface Question extends CalculatorEntry {
  model: Model;
  /** The model of this kind's usual unknown, which the others undo. */
  usualModel: Model;
}

export const UNKNOWNS: Record<Unknown, string> = {
  fv: 'Future value',
  pv: 'Present value',
  pmt: 'Payment',
  years: 'Time',
  rate: 'Rate',
};

/** Each kind of question, and what is most often asked of it. */
export const KINDS: Record<Kind, { label: string; usual: Unknown }> = {
  saving: { label: 'Saving', usual: 'fv' },
  borrowing: { label: 'Borrowing', usual: 'pmt' },
  simple: { label: 'Simple interest', usual: 'fv' },
};

export const FIRST_CHOICES: CalculatorEntry = { kind: 'saving', find: 'fv' };
const FIRST_NUMBERS = { pv: '1000', rate: '5', years: '10', n: '12' };

/** The model for each unknown that a kind of question has. */
export function modelsOfKind(models: Model[], kind: Kind): Partial<Record<Unknown, Model>> {
  const entries = Object.keys(UNKNOWNS).map((find) => [
    find,
    models.find(({ calculator }) => calculator?.kind === kind && calculator.find === find),
  ]);
  return Object.fromEntries(entries.filter(([, model]) => model)) as Partial<Record<Unknown, Model>>;
}

/** Where the kind has no such unknown, it asks what is usually asked. */
export function questionFor(models: Model[], { kind, find }: CalculatorEntry): Question {
  const [own, { usual }] = [modelsOfKind(models, kind), KINDS[kind]];
  const usualModel = own[usual] as Model;
  return { kind, find: own[find] ? find : usual, model: own[find] ?? usualModel, usualModel };
}

/** What a question shows until the reader, a link or an earlier question gives it numbers. */
export function openingTexts({ kind, find, model }: Question): Texts {
  const isFirst = kind === FIRST_CHOICES.kind && find === FIRST_CHOICES.find;
  return { ...sampleTexts(model), ...(isFirst && FIRST_NUMBERS) };
}

/** Keeps an unknown that the reader picked; otherwise asks what is usually asked of the new kind. */
export function withKind(models: Model[], { kind, find }: CalculatorEntry, next: Kind): Question {
  return questionFor(models, { kind: next, find: find === KINDS[kind].usual ? KINDS[next].usual : find });
}

/** The question in an address, and a sentence for each choice that could not be used. */
export function linkedQuestion(
  models: Model[],
  { values }: Address,
): { question: Question; problems: string[] } {
  const problems: string[] = [];
  function read<Choice extends string>(
    key: string,
    choices: Partial<Record<Choice, unknown>>,
  ): Choice | undefined {
    const typed = values.get(key);
    const names = Object.keys(choices) as Choice[];
    const match = names.find((name) => name === typed?.trim().toLowerCase());
    if (typed !== undefined && !match)
      problems.push(
        `The link’s choice ${key}=${typed.slice(0, 40)} was not used. It can be ${names.join(', ')}.`,
      );
    return match;
  }
  const kind = read('kind', KINDS) ?? FIRST_CHOICES.kind;
  const find = read('find', modelsOfKind(models, kind)) ?? KINDS[kind].usual;
  return { question: questionFor(models, { kind, find }), problems };
}
