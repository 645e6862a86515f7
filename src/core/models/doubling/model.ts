import { word } from '../../expression/symbols.ts';
import { divide, type Expression, literal, multiply } from '../../expression/tree.ts';
import { compounding, yearlyRate } from '../../inputs/usual.ts';
import { Decimal, round } from '../../numbers/decimal.ts';
import { refuse } from '../../refusal.ts';
import { defineModel } from '../../working/model.ts';
import { inline } from '../../working/step.ts';
import type { Table } from '../../working/table.ts';
import { timeToGrow } from '../../finance/time-to-grow.ts';
import { remarkOnWaiting } from '../../finance/part-period.ts';

const RATES = ['1', '2', '4', '6', '8', '10', '12', '18', '24', '50', '100'];

const ruleOf72 = (rate: Expression): Expression => divide(72, multiply(100, rate));

export const model = defineModel({
  id: 'doubling',
  title: 'Doubling time',
  summary: 'How long does money take to double, and how close is the Rule of 72?',
  lesson: 'doubling-and-growth-rates',
  inputs: { rate: yearlyRate({ range: [1, 30, 0.1] }), n: compounding({ sample: '1' }) },
  results: {
    years: { label: 'Time to double', unit: 'years', quantity: 'years' },
    rule72: { label: 'Rule of 72', unit: 'years' },
  },
  timeValue: { unknown: 'years', side: 'saving', fixed: { pv: '1', fv: '2' } },
  finds: { rate: 'How long money takes to double' },
  work({ rate, n }, board) {
    const { step } = board;
    if (rate.value.lte(0))
      refuse(
        `Money that ${rate.value.isZero() ? 'does not grow' : 'shrinks'} never doubles. Enter a rate above 0%.`,
        'rate',
      );
    const years = timeToGrow(step, literal(2), rate, n);
    remarkOnWaiting(board, years, n);
    const rule72 = step('Estimate by the Rule of 72', ruleOf72(rate), {
      unit: 'years',
      symbol: word('Rule'),
      aside: true,
    });

    const timesAt = (percent: Decimal): { exact: Decimal; rule: Decimal } => {
      const other = literal(percent.div(100));
      return { exact: timeToGrow(inline, literal(2), other, n).value, rule: ruleOf72(other).value };
    };
    const table: Table = {
      title: 'The rule at other rates',
      columns: [
        { label: 'Yearly rate', unit: 'percent', quantity: 'rate' },
        { label: 'Exact years', unit: 'number', quantity: 'years', places: 2 },
        { label: 'Rule of 72', unit: 'number', places: 2 },
        { label: 'Rule minus exact', unit: 'number', places: 2 },
      ],
      length: RATES.length,
      chooses: { input: 'rate', values: RATES },
      row(index) {
        const percent = new Decimal(RATES[index] ?? 1);
        const { exact, rule } = timesAt(percent);
        return [percent, exact, rule, round(rule, 2).minus(round(exact, 2))];
      },
    };
    return {
      results: { years, rule72 },
      words:
        n === 'continuous'
          ? 'Divide the natural logarithm of 2 by the rate.'
          : 'Divide the logarithm of 2 by the logarithm of one period’s growth. That gives the number of periods.',
      tables: [table],
      detail: { timesAt },
    };
  },
});
