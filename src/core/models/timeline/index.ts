export { model } from './model.ts';
export { problems } from './problems.ts';
export { slips } from './slips.ts';
