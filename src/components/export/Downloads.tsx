import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { toCsv } from '../../core/export/csv.ts';
import { formOf } from '../../core/export/forms.ts';
import type { Solution } from '../../core/working/solution.ts';
import { download } from '../browser/download.ts';
import { NotLoaded } from '../controls/NotLoaded.tsx';
import { spreadsheetOf } from './spreadsheets.ts';

/** The workbook, where the model has a spreadsheet form, and each of its tables. */
export function Downloads({ solution, disabled }: { solution: Solution; disabled: boolean }): JSX.Element {
  const [failed, setFailed] = useState(false);
  const { model, style, tables } = solution;
  const own = spreadsheetOf(model);
  const hasWorkbook = (own.rows ?? formOf(model, own)) !== undefined;

  async function saveWorkbook(): Promise<void> {
    try {
      const [{ workbookRows }, { toXlsx }] = await Promise.all([
        import('../../core/export/workbook.ts'),
        import('./xlsx.ts'),
      ]);
      download(await toXlsx(workbookRows(solution, own) ?? [], style), `${model.id}.xlsx`);
      setFailed(false);
    } catch {
      setFailed(true);
    }
  }

  return (
    <>
      <div class="export-downloads" role="group" aria-label="Downloads">
        <span aria-hidden="true">Download</span>
        {hasWorkbook && (
          <button type="button" class="button" disabled={disabled} onClick={saveWorkbook}>
            Workbook (.xlsx)
          </button>
        )}
        {tables.map((table) => {
          const name = `${model.id}-${table.title.toLowerCase().replace(/\W+/g, '-')}.csv`;
          const save = (): void =>
            download(new Blob([toCsv(table, style)], { type: 'text/csv;charset=utf-8' }), name);
          return (
            <button key={name} type="button" class="button" disabled={disabled} onClick={save}>
              {table.title} (.csv)
            </button>
          );
        })}
      </div>
      <p class="export-notes">
        {hasWorkbook
          ? 'The workbook recalculates when you change an input. '
          : 'No single formula does this work. '}
        A .csv file holds the table’s figures, without formulas.
      </p>
      {failed && <NotLoaded what="The workbook could not be made." />}
    </>
  );
}
