// For the build only: it loads every model.
import { finish } from '../../core/finish.ts';
import { findTopic } from '../../core/models/index.ts';
import { checkCells } from '../../core/notebook/check.ts';
import { asNotebook } from '../../core/notebook/format.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { attempt } from '../../core/refusal.ts';
import { sitePath } from '../browser/paths.ts';
import { notebookAddress } from './link.ts';

/** The link to a notebook that comes with the site. It throws if any cell has a fault, and so fails the build. */
export function readyNotebookLink(given: unknown, name: string): string {
  const reading = attempt(() => asNotebook(given));
  if (!reading.ok) throw new Error(`The notebook “${name}”: ${reading.message}`);
  const faults = finish(checkCells(reading.value.cells, numberStyle(), findTopic));
  if (faults.length > 0) throw new Error(`The notebook “${name}”: ${faults.join(' ')}`);
  return sitePath('/notebook/') + notebookAddress(reading.value, [['view', 'teacher']]);
}
