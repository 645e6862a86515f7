import type { Texts } from '../inputs/input.ts';
import type { Rows } from '../inputs/rows.ts';
import type { Solution } from '../working/solution.ts';

type Show = (column: string) => string;

function flow({ at, count, grow, step }: Texts, show: Show): string {
  const when = at === '0' ? 'now' : `at ${show('at')}`;
  if (count === '1') return `${show('amount')} ${when}`;
  return [
    `${show('amount')} every ${show('every').replace(/^1 /, '')}`,
    count === 'forever' ? count : `${show('count')} times`,
    `starting ${when}`,
    ...(grow === '0' ? [] : [`growing by ${show('grow')} each time`]),
    ...(step === '0' ? [] : [`adding ${show('step')} each time`]),
  ].join(', ');
}

function rate({ n, from }: Texts, show: Show, isAsked: boolean): string {
  const how = n === 'simple' ? 'simple interest' : `compounded ${show('n')}`;
  return isAsked ? how : `${show('rate')} a year, ${how}${from === '0' ? '' : `, from ${show('from')}`}`;
}

/** A list of amounts or rates as a question would state it. A rate that is to be found is left out. */
export function rowsInWords(input: Rows, text: string, { texts, style }: Solution): string {
  const say = (row: Texts): string => {
    const show: Show = (column) => input.columns[column]?.show(row[column] ?? '', style) ?? '';
    return input.kind === 'flows' ? flow(row, show) : rate(row, show, texts.find === 'rate');
  };
  return input.split(text).map(say).join('; ');
}
