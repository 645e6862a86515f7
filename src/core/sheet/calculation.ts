import { toArithmetic } from '../expression/plain.ts';
import type { Printed } from '../expression/printed.ts';
import { Decimal, ZERO } from '../numbers/decimal.ts';
import { readDuration, TIME_UNITS } from '../numbers/duration.ts';
import { figureIn, LONGEST_FIELD, refuseFigure } from '../numbers/figure.ts';
import type { Unit } from '../numbers/format.ts';
import { type Keyed, type OtherCall, readKeyed, workKeyed } from '../numbers/grammar/keyed.ts';
import { LONGEST_FORMULA } from '../numbers/grammar/parse.ts';
import { looksLikeArithmetic } from '../numbers/read.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { tidy } from '../numbers/tidy.ts';
import { attempt, refuse } from '../refusal.ts';
import { catchFailure } from './errors.ts';
import { evaluate } from './evaluate.ts';
import { readFormula } from './formula.ts';

export { type Keyed, partsOf } from '../numbers/grammar/keyed.ts';

/** The arguments are already worked out, so each goes in as its value. */
const sheetCall: OtherCall = (term, worked) => {
  const args = term.args?.map(({ term: given }, at) => ({
    term: given && { kind: 'number' as const, digits: String(worked[at]?.value) },
    tokens: [],
  }));
  return evaluate({ ...term, args }, { cell: () => ZERO, counted: () => [], calls: [], values: new Map() });
};

function readSpreadsheet(text: string, style: NumberStyle): Keyed {
  const outcome = catchFailure(() => workKeyed(readFormula(text, style).term, sheetCall));
  return outcome.ok ? outcome.value : refuse(outcome.message);
}

/** Reads what is keyed as on a calculator, or a spreadsheet's formula. A name before it, as in "A =", is dropped. */
export function readCalculation(typed: string, style: NumberStyle): Keyed {
  if (typed.length > LONGEST_FORMULA) return readKeyed(typed, style);
  const text = typed.trim().replace(/^[a-z]{1,4}\s*=/i, '');
  const isFormula = /^[=＝]|log\s*\([^()]*[,;]\s*\d+\)|\p{L}{2}\s*\(/iu.test(
    text.replace(/(ln|exp|sqrt)\s*\(|log\s*\((?![^()]*;|[^(),]*,\s*(2|10)\))/gi, '('),
  );
  const [likely, other] = isFormula ? [readSpreadsheet, readKeyed] : [readKeyed, undefined];
  const first = attempt(() => likely(text, style));
  const reading = first.ok || !other ? first : attempt(() => other(text, style));
  return reading.ok ? reading.value : refuse(first.ok ? reading.message : first.message);
}

/** What is typed in an answer box. */
export interface TypedAnswer {
  value: Decimal;
  /** The second reading of a figure whose mark may group thousands: 30.000 is 30, or 30000. */
  other?: Decimal;
  /** Present where the answer is a calculation, and not a figure. */
  calculation?: Keyed;
}

function figureOf(typed: string, unit: Unit, style: NumberStyle): Decimal | undefined {
  // The page writes huge numbers as "4.2 × 10³⁰", so that form can be typed back.
  const text = tidy(typed.replaceAll('⁻', '^-'))
    .replace(/^(\D*\d(?:[.,]\d+)?) ?[×x*] ?10\^(-?)\^?(\d+)(?=\D*$)/, '$1e$2$3')
    .replace(/^(?:[a-z]{1,4} ?=|≈|~|about) ?/, '');
  if (unit === 'money' || unit === 'percent') return figureIn(text, unit, style, false);
  if (unit !== 'years')
    return figureIn(text.replace(/(\d) ?(payments?|months?|weeks?|periods?)$/, '$1'), 'number', style);
  if (looksLikeArithmetic(text) && !/\p{L}{3}\.?$/u.test(text)) return figureIn(text, 'number', style);
  const { count, unit: timeUnit } = readDuration(text, style);
  return count.div(TIME_UNITS[timeUnit].perYear);
}

/** Reads one figure in any form that a field takes, of any sign and size, or else a calculation. */
export function readTypedAnswer(typed: string, unit: Unit, style: NumberStyle): TypedAnswer {
  const isShort = typed.length <= LONGEST_FIELD;
  if (!isShort && typed.length <= LONGEST_FORMULA && /^-?\d+(\.\d+)?$/.test(typed))
    return { value: new Decimal(typed) };
  const value = isShort ? figureOf(typed, unit, style) : undefined;
  if (value) {
    if (!/^\D*[1-9]\d{0,2}[.,]\d{3}[^\d\p{L}]*$/u.test(tidy(typed))) return { value };
    return { value, other: value.abs().lt(1000) ? value.times(1000) : value.div(1000) };
  }
  if (isShort && !looksLikeArithmetic(typed))
    refuseFigure(typed, unit === 'money' || unit === 'percent' ? unit : 'number');
  const calculation = readCalculation(typed, style);
  return { value: calculation.value, calculation };
}

function plain(part: Keyed): Printed {
  const figure = (digits: string): Printed => ({ kind: 'figure', digits });
  const ln = (operand: Printed): Printed => ({ kind: 'unary', operator: 'ln', operand });
  if (part.kind === 'unary') return { ...part, operand: plain(part.operand) };
  if (part.kind === 'binary') return { ...part, left: plain(part.left), right: plain(part.right) };
  if (part.kind === 'figure') return part.percent ? figure(part.value.toFixed()) : part;
  const [left = figure('1')] = part.args.map(plain);
  if (part.name === 'e') return { kind: 'unary', operator: 'exp', operand: left };
  if (part.name === 'log') return { kind: 'binary', operator: '/', left: ln(left), right: ln(figure('10')) };
  if (part.name === 'sqrt') return { kind: 'binary', operator: '^', left, right: figure('0.5') };
  return figure(part.value.toSD(15).toFixed());
}

/** As a step's `expression` is written. A spreadsheet's function stands as its value. */
export const asArithmetic = (whole: Keyed): string => toArithmetic(plain(whole));
