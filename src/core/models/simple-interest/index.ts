export { model } from './model.ts';
export { stories } from './stories.ts';
export { problems } from './problems.ts';
