export { model } from './model.ts';
export { stories } from './stories.ts';
export { slips } from './slips.ts';
export { problems } from './problems.ts';
