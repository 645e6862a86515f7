export type { Refused } from './refusal.ts';
export { solve, type Solved, type SolvedStep, type StyleOptions } from './solve.ts';
export type { ErrorCode } from './sheet/errors.ts';
export { sheet, type SheetResult } from './sheet/sheet.ts';
export { diagnose } from './diagnosis/diagnose.ts';
export type { Diagnosis } from './diagnosis/judge.ts';
export { practice, PRACTICE_VERSION, type PracticeOptions, type WordProblem } from './practice/practice.ts';
