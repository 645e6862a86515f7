import { PRACTICE_VERSION } from '../practice/practice.ts';
import type { Address } from './address.ts';
import { readPracticeLink } from './practice.ts';

const OUTCOMES = { r: 'right', m: 'missed', s: 'skipped' } as const;
export type Outcome = (typeof OUTCOMES)[keyof typeof OUTCOMES];

/** A review as far as it has got. The address holds it, so that going back to a lesson loses nothing. */
export interface ReviewState {
  seed: number;
  outcomes: Outcome[];
}

export function readReviewLink(
  address: Address,
  length: number,
): Partial<ReviewState> & { problems: string[] } {
  const values = new Map([...address.values].filter(([key]) => key === 'seed' || key === 'v'));
  const { link, problems } = readPracticeLink({ values, fragment: '' }, []);
  const done = link.seed === undefined ? '' : (/^[rms]*/.exec(address.values.get('done') ?? '')?.[0] ?? '');
  const outcomes = [...done.slice(0, length)].map((letter) => OUTCOMES[letter as keyof typeof OUTCOMES]);
  return { seed: link.seed, outcomes, problems };
}

export const reviewKeys = ({ seed, outcomes }: ReviewState): Record<string, string | undefined> => ({
  seed: String(seed),
  done: outcomes.map((outcome) => outcome.charAt(0)).join('') || undefined,
  v: String(PRACTICE_VERSION),
});
