import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  countRight,
  labelsIn,
  type Marked,
  markedAs,
  type MarkedTry,
  type Row,
} from '../../../core/notebook/class-marks.ts';
import { UNTRANSLATED } from '../../controls/untranslated.ts';
import { useGrowing } from '../use-growing.ts';

const SIGNS = { right: '✓', wrong: '✗', unreadable: '?' };
const shown = ({ typed, verdict }: MarkedTry): string => `${SIGNS[verdict]} ${typed}`;

function Answer({ marked }: { marked?: Marked }): JSX.Element {
  if (!marked?.tries) return <td data-mark="blank">–</td>;
  const { first, last, count } = marked.tries;
  const mark = last.verdict !== 'right' ? 'wrong' : first.verdict === 'right' ? 'right' : 'corrected';
  return (
    <td data-mark={mark} title={`${last.typed}\nThe answer is ${marked.part.answer}.`}>
      {shown(last)}
      {count > 1 && <small>{`first: ${shown(first)}${count > 2 ? `\n${count} tries` : ''}`}</small>}
    </td>
  );
}

function Student({ row, labels }: { row: Row; labels: string[] }): JSX.Element {
  return useMemo(
    () => (
      <tr {...UNTRANSLATED}>
        <th scope="row">
          <bdi>{row.name}</bdi>
        </th>
        <td>{`${countRight(row.marked, 'last')} / ${row.marked.length}`}</td>
        <td>{countRight(row.marked, 'first')}</td>
        {labels.map((label) => (
          <Answer key={label} marked={markedAs(row, label)} />
        ))}
      </tr>
    ),
    [row, labels.join()],
  );
}

/** Students by questions. */
export function ClassTable({ rows }: { rows: Row[] }): JSX.Element {
  const labels = useMemo(() => labelsIn(rows), [rows]);
  const totals = useMemo(
    () =>
      (['last', 'first'] as const).map((which) => (
        <tr key={which}>
          <th scope="row">{which === 'last' ? 'Right in the end' : 'Right at first try'}</th>
          <td colSpan={2} />
          {labels.map((label) => (
            <td key={label}>{`${countRight(
              rows.map((row) => markedAs(row, label)),
              which,
            )} of ${rows.length}`}</td>
          ))}
        </tr>
      )),
    [rows],
  );
  const count = useGrowing(rows.length, 10);
  return (
    <>
      <h2 id="class-table">Who got what</h2>
      <div class="class-table" role="region" aria-labelledby="class-table" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {['Student', 'In the end', 'First try', ...labels.map((label) => `Q${label}`)].map(
                (heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, count).map((row, at) => (
              <Student key={at} row={row} labels={labels} />
            ))}
          </tbody>
          <tfoot>{totals}</tfoot>
        </table>
      </div>
      <p class="notebook-note">
        Each box has the final answer, and under it the first try if there were several. ✓ is right, ✗ is
        wrong, ? could not be read, and – was left blank.
      </p>
    </>
  );
}
