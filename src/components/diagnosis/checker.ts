// All of an answer box that waits for its first use.
export { mark } from '../../core/diagnosis/mark.ts';
export { Judged } from './Judged.tsx';
export { Preview } from './Preview.tsx';
