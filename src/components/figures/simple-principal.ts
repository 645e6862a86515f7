export { straightLine as figure } from './pieces/straight-line.ts';
