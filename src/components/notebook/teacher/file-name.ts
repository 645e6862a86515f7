import type { Notebook } from '../../../core/notebook/format.ts';

/** "Buying a car!" → "buying-a-car" */
export const fileNameOf = ({ title }: Notebook): string =>
  (title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['notebook']).join('-').slice(0, 60);
