export { Chips } from './Chips.tsx';
export { Picture } from './Picture.tsx';
export { Rows } from './Rows.tsx';
