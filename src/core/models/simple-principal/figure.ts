export { straightLine as figure } from '../../figures/straight-line.ts';
