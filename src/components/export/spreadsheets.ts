import type { Spreadsheet } from '../../core/export/terms.ts';
import type { Model } from '../../core/working/model.ts';

const FILES = import.meta.glob<Spreadsheet>('../../core/models/*/spreadsheet.ts', { eager: true });

/** What a topic's `spreadsheet.ts` exports, if it has one. */
export const spreadsheetOf = ({ id }: Model): Spreadsheet =>
  FILES[`../../core/models/${id}/spreadsheet.ts`] ?? {};
