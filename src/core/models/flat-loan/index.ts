export { model } from './model.ts';
export { slips } from './slips.ts';
export { problems } from './problems.ts';
