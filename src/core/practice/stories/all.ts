import type { Story } from '../story.ts';
import { COSTS } from './costs.ts';
import { DEPOSITS } from './deposits.ts';
import { GROWTH } from './growth.ts';
import { LOANS } from './loans.ts';
import { RATES } from './rates.ts';
import { RETURNS } from './returns.ts';
import { TIME } from './time.ts';

/**
 * Version 1, by model. Links and printed worksheets depend on every range here and on the order of the stories
 * and of their draws. The ranges keep the slips' answers apart without asking the slips, so those can change.
 */
export const STORIES = new Map<string, Story[]>(
  Object.entries({ ...GROWTH, ...RATES, ...DEPOSITS, ...TIME, ...LOANS, ...COSTS, ...RETURNS }),
);
