import { add, divide, exp, type Expression, literal, ln, multiply } from '../expression/tree.ts';
import { negate, power, subtract } from '../expression/tree.ts';
import { howOften } from '../inputs/frequencies.ts';
import type { Texts } from '../inputs/input.ts';
import { Decimal } from '../numbers/decimal.ts';
import { formatDigits, withCurrency, withPercent } from '../numbers/format.ts';
import { parse } from '../numbers/grammar/parse.ts';
import type { Term } from '../numbers/grammar/term.ts';
import { tokenise } from '../numbers/grammar/tokens.ts';
import type { NumberStyle } from '../numbers/style.ts';

/** How a name begins says what it measures: `rate2` and `taxLater` are percentages. */
const MEASURES = {
  money: ['pv', 'fv', 'pmt', 'floor', 'price', 'down', 'pay', 'cost', 'cash', 'extra', 'money'],
  percent: ['rate', 'apy', 'inflation', 'tax', 'fee', 'minimum', 'share', 'gain', 'loss'],
  years: ['years'],
  frequency: ['n', 'm'],
};

function measureOf(name: string): string | undefined {
  const start = name.replace(/[A-Z\d].*/, '');
  return Object.entries(MEASURES).find(([, starts]) => starts.includes(start))?.[0];
}

function known(values: Texts, name: string): string {
  const text = values[name];
  if (text === undefined) throw new Error(`A problem uses “${name}”, which it has not drawn.`);
  return text;
}

export const namesIn = (template: string): string[] =>
  [...template.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => name);

/** Fills a template in link form, for a model. */
export const withValues = (template: string, values: Texts): string =>
  template.replace(/\{(\w+)\}/g, (_, name: string) => known(values, name));

function shown(name: string, values: Texts, style: NumberStyle): string {
  const text = known(values, name);
  const measure = measureOf(name);
  if (measure === 'frequency') return howOften(text, style);
  if (!/^-?[\d.]+$/.test(text)) return inWords(text, values, style);
  const value = new Decimal(text);
  if (measure === 'money')
    return withCurrency(
      formatDigits(value.isInt() ? text : value.toFixed(Math.max(value.dp(), style.cents)), style),
      style,
    );
  const digits = formatDigits(text, style);
  if (measure === 'years') return `${digits} ${text === '1' ? 'year' : 'years'}`;
  return measure === 'percent' ? withPercent(digits, style) : digits;
}

/** Fills a template for the reader. `{He}` is `{he}` at the start of a sentence. */
export function inWords(template: string, values: Texts, style: NumberStyle): string {
  return template.replace(/\{(\w)(\w*)\}/g, (_, initial: string, rest: string) => {
    const text = shown(initial.toLowerCase() + rest, values, style);
    return /[A-Z]/.test(initial) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
  });
}

/** A value as it stands in arithmetic, where a percentage is a decimal. */
export function operand(text: string, measure: string | undefined): Expression {
  const value = new Decimal(text);
  return measure === 'percent'
    ? literal(value.div(100))
    : literal(value, measure === 'money' ? measure : undefined);
}

const OPERATORS = { '+': add, '-': subtract, '*': multiply, '/': divide, '^': power };

/** Reads an author's "pv * (1 + rate)^years". `results` are those of earlier moves. */
export function expressionOf(
  arithmetic: string,
  values: Texts,
  results: Record<string, Expression> = {},
): Expression {
  function lookUp(written: string): Expression {
    // The grammar is the spreadsheets', which has no small letters.
    const name = [...Object.keys(results), ...Object.keys(values)].find(
      (each) => each.toUpperCase() === written.toUpperCase(),
    );
    return results[name ?? ''] ?? operand(known(values, name ?? written), measureOf(name ?? ''));
  }
  function build(term: Term): Expression {
    if (term.kind === 'number') return literal(new Decimal(term.digits));
    if (term.kind === 'reference') return lookUp(term.text);
    if (term.kind === 'binary')
      return OPERATORS[term.operator as keyof typeof OPERATORS](build(term.left), build(term.right));
    if (term.kind !== 'call') return negate(build(term.operand));
    const argument = term.args?.[0]?.term;
    return argument ? (term.name === 'LN' ? ln : exp)(build(argument)) : lookUp(term.name);
  }
  return build(parse(tokenise(arithmetic, false), ','));
}
