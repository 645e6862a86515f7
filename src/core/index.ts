export type { Refused } from './refusal.ts';
export { solve, type Solved, type SolvedStep, type StyleOptions } from './solve.ts';
