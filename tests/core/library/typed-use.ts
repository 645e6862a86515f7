// Compiled by types.test.ts, and never run. Each expected error fails the compile if it stops being one.
import { diagnose, type ModelId, models, practice, solve } from '../../../src/core/index.ts';

const is = <Type>(value: Type): Type => value;

const known = solve('future-value', { pv: 1000, rate: '8', years: '10' });
if (known.ok) {
  is<string>(known.results.fv);
  is<string>(known.inputs.timing);
  // @ts-expect-error The model has no such result.
  void known.results.nonsense;
  // @ts-expect-error Tables are there only when asked for.
  void known.tables.length;
  solve('future-value', known.inputs);
}
// @ts-expect-error The model has no such input.
solve('future-value', { pv: '1000', rat: '8' });
// @ts-expect-error Nor has it for diagnose.
diagnose('apy', { pv: '1000' }, '5');

const withTables = solve('loan', {}, { tables: true });
if (withTables.ok) is<string[][] | undefined>(withTables.tables[0]?.rows);

const optional = solve('fees', {});
// @ts-expect-error With no gain there is no share of it.
if (optional.ok) is<string>(optional.results.share);

const dated = solve('timeline', {
  flows: [
    { amount: '-16000', at: 0 },
    { amount: 5000, at: '3', count: 'forever' },
  ],
  rates: [{ from: '18m', rate: '7', n: '12' }],
});
if (dated.ok) is<string | undefined>(dated.results.value);
// @ts-expect-error A flow has no such cell.
solve('timeline', { flows: [{ amount: '1', when: '2' }] });
// @ts-expect-error Only an input that has rows takes a list.
solve('loan', { pv: [{ amount: '1' }] });

const [anyId, anyInputs] = [is<string>('loan'), is<Record<string, string>>({})];
solve('loan', anyInputs);
diagnose('loan', anyInputs, 5);
for (const loose of [solve(anyId, { anything: 1 }), solve('not-a-model', anyInputs)])
  if (loose.ok) is<Record<string, string>>(loose.results);

for (const { id } of models()) {
  const problem = practice(is<ModelId>(id), 1);
  if (problem.ok) solve(id, problem.inputs);
}
// @ts-expect-error There is no such model.
is<ModelId>('lone');
