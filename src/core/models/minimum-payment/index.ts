export { model } from './model.ts';
export { slips } from './slips.ts';
export { stories } from './stories.ts';
