import type { Decimal } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import type { Term } from '../numbers/grammar/term.ts';
import type { Token } from '../numbers/grammar/tokens.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { type Call, listed, type Scope } from './evaluate.ts';
import { firstGap } from './ranges.ts';

/** Looks for one slip in a call. A spreadsheet works each of them out without a word of warning. */
type Slip = (call: Call, scope: Scope, style: NumberStyle) => string | undefined;

const PER_YEAR = [2, 4, 12, 24, 26, 52, 360, 365];
const isPerYear = (value: Decimal | undefined): boolean => PER_YEAR.some((times) => value?.eq(times));

function sides(term: Term | undefined, operator: string, { values }: Scope): (Decimal | undefined)[] {
  return term?.kind === 'binary' && term.operator === operator
    ? [values.get(term.left), values.get(term.right)]
    : [];
}

// FV(8/12, …) for FV(8%/12, …)
const percentAsNumber: Slip = ({ terms, values }, scope, style) => {
  const [top, bottom] = sides(terms.rate, '/', scope);
  const [rate, term] =
    top && terms.rate?.kind === 'binary' && (isPerYear(bottom) || bottom?.eq(1))
      ? [top, terms.rate.left]
      : [values.rate, terms.rate];
  if (rate.lt(1) || term?.kind === 'percent') return undefined;
  const percent = (value: Decimal): string => formatValue(value, 'percent', style, Math.min(value.dp(), 4));
  return `The rate is read as ${percent(rate.times(100))}. If you mean ${percent(rate)}, type it with its % sign.`;
};

// FV(8%, 10*12, …) for FV(8%/12, 10*12, …)
const rateNotDivided: Slip = ({ callee: { name }, terms, values: { rate, nper } }, scope, style) => {
  if (!terms.nper || (terms.rate?.kind === 'binary' && terms.rate.operator !== '+')) return undefined;
  const factor = sides(terms.nper, '*', scope)
    .filter(isPerYear)
    .sort((a, b) => Number(b?.eq(12)) - Number(a?.eq(12)))[0];
  const looksMonthly = nper.gte(name === 'PMT' ? 36 : 60) && nper.mod(12).isZero();
  if (rate.lt('0.025') || rate.gte(1) || !(factor || looksMonthly)) return undefined;
  return `This applies ${formatValue(rate.times(100), 'percent', style)} in every one of ${formatValue(nper, 'number', style)} periods. If that is a yearly rate, divide it by the periods in a year (${factor?.toFixed() ?? '12 for months'}).`;
};

// FV(…, 10000) for FV(…, -10000)
const missingMinus: Slip = ({ callee: { name }, values: { pv, pmt, fv }, result }) => {
  if (name === 'FV' && result?.lt(0) && pv.gte(0) && pmt.gte(0))
    return `The answer is negative because ${pv.isZero() ? 'pmt' : 'pv'} has no minus sign. Money you put in leaves your pocket, so enter it as negative.`;
  if (name === 'FV' && pv.gt(0) && pmt.lt(0))
    return 'With pv positive and pmt negative, this is a loan being repaid. If both are savings, pv needs a minus sign too.';
  if (name === 'PMT' && pv.gt(0) && fv.gt(0))
    return 'Here you receive both pv and fv. If pv is money you put in, it needs a minus sign.';
  if (name === 'NPER' && result?.lt(0))
    return 'A negative number of periods usually means a wrong sign: money you pay out needs a minus, and money you receive has none.';
  return undefined;
};

// NPV(8%, B1:B4) for B1+NPV(8%, B2:B4)
const outlayDiscounted: Slip = (call, { values }) => {
  const [first, ...later] = listed(call);
  if (call.callee.name !== 'NPV' || !first?.lt(0) || !later.some((amount) => amount.gt(0))) return undefined;
  const isAdjusted = [...values.keys()].some(
    (term) => term.kind === 'binary' && [term.left, term.right].includes(call.term),
  );
  if (isAdjusted) return undefined;
  const name = call.lists[1]?.addresses[0] ?? 'that amount';
  return `NPV puts its first value one period from now. If ${name} is paid today, leave it out of NPV and add it to the result.`;
};

const periodSkipped: Slip = ({ callee: { name }, lists }) => {
  const gap =
    ['NPV', 'IRR'].includes(name) && lists.map(({ addresses }) => firstGap(addresses)).find(Boolean);
  return gap
    ? `${gap} holds no number, so ${name} skips it and moves every later amount one period earlier. Type 0 for a period with no payment.`
    : undefined;
};

/** An English formula's 10.000 is ten. */
function pointedThousands(tokens: Token[]): string | undefined {
  const { text } =
    tokens.find((token, at) => /^[1-9]\d{0,2}\.\d00$/.test(token.text) && tokens[at + 1]?.text !== '%') ?? {};
  return (
    text && `The point in ${text} is read as a decimal point. Type numbers without thousands separators.`
  );
}

/** FV(…, -10,000) is a pv of −10 and a type of 000. */
function splitThousands(tokens: Token[]): string | undefined {
  const isSplit = tokens.some(
    ({ text, start }, at) =>
      /^0\d\d(\.|$)/.test(text) && tokens[at - 1]?.text === ',' && tokens[at - 2]?.end === start - 1,
  );
  return isSplit
    ? 'A comma inside a number starts a new argument. Type numbers without thousands separators.'
    : undefined;
}

export function hintsFor(tokens: Token[], scope: Scope, style: NumberStyle): string[] {
  const slips = [percentAsNumber, rateNotDivided, missingMinus, outlayDiscounted, periodSkipped];
  const found = scope.calls.flatMap((call) => slips.map((slip) => slip(call, scope, style)));
  return [...new Set([splitThousands(tokens), pointedThousands(tokens), ...found])].filter(
    (hint) => hint !== undefined,
  );
}
