import type { Texts } from '../inputs/input.ts';
import { sampleTexts } from '../inputs/read.ts';
import type { Address } from '../links/address.ts';
import { findModel } from '../models/index.ts';
import type { Model } from '../working/model.ts';

export type Kind = 'saving' | 'borrowing' | 'simple';
export type Unknown = 'fv' | 'pv' | 'pmt' | 'years' | 'rate';

/** What the calculator is being asked. */
export interface Question {
  kind: Kind;
  find: Unknown;
}

export const UNKNOWNS: Record<Unknown, string> = {
  fv: 'Future value',
  pv: 'Present value',
  pmt: 'Payment',
  years: 'Time',
  rate: 'Rate',
};

interface KindOfQuestion {
  label: string;
  /** What is most often asked. Its model is the one that the others undo. */
  usual: Unknown;
  models: Partial<Record<Unknown, string>>;
}

export const KINDS: Record<Kind, KindOfQuestion> = {
  saving: {
    label: 'Saving',
    usual: 'fv',
    models: {
      fv: 'future-value',
      pv: 'present-value',
      pmt: 'savings-goal',
      years: 'time-to-goal',
      rate: 'growth-rate',
    },
  },
  borrowing: {
    label: 'Borrowing',
    usual: 'pmt',
    models: { fv: 'loan-balance', pv: 'loan-amount', pmt: 'loan', years: 'payoff', rate: 'loan-rate' },
  },
  simple: {
    label: 'Simple interest',
    usual: 'fv',
    models: { fv: 'simple-interest', pv: 'simple-principal', years: 'simple-time', rate: 'simple-rate' },
  },
};

export const FIRST_QUESTION: Question = { kind: 'saving', find: 'fv' };
const FIRST_NUMBERS = { pv: '1000', rate: '5', years: '10', n: '12' };

export const modelFor = ({ kind, find }: Question): Model => findModel(KINDS[kind].models[find]);

/** What a question shows until the reader, a link or an earlier question gives it numbers. */
export function openingTexts(question: Question): Texts {
  const model = modelFor(question);
  return { ...sampleTexts(model), ...(model === modelFor(FIRST_QUESTION) && FIRST_NUMBERS) };
}

/** Keeps an unknown that the reader picked; otherwise asks what is usually asked of the new kind. */
export function withKind({ kind, find }: Question, next: Kind): Question {
  const keeps = find !== KINDS[kind].usual && find in KINDS[next].models;
  return { kind: next, find: keeps ? find : KINDS[next].usual };
}

/** The question in an address, and a sentence for each choice that could not be used. */
export function linkedQuestion({ values }: Address): { question: Question; problems: string[] } {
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
  const kind = read('kind', KINDS) ?? FIRST_QUESTION.kind;
  return { question: { kind, find: read('find', KINDS[kind].models) ?? KINDS[kind].usual }, problems };
}
