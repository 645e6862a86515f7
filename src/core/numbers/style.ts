import { refuse } from '../refusal.ts';
import { CURRENCY_PLACES } from './currencies.ts';

/** How a reader writes numbers and money. */
export interface NumberStyle {
  locale: string;
  currency: string;
  /** Decimal places of the currency's smallest unit: 2 for cents, 0 for yen. */
  cents: number;
  decimalMark: string;
  groupMark: string;
  /** The currency's sign in this locale, and what stands on each side of an amount. */
  sign: string;
  prefix: string;
  suffix: string;
  /** What stands on each side of a percentage: Turkish writes %5. */
  percentPrefix: string;
  percentSuffix: string;
  /** What a spreadsheet puts between a function's arguments, and between the cells of a CSV file. */
  listSeparator: ',' | ';';
  /** The marks of amounts, where they are not those of plain numbers. Austria writes 1 234,5 but € 1.234,50. */
  moneyMarks?: Marks;
  /** Groups a whole number: "1234567" → "1,234,567". */
  group(digits: string): string;
}

type Marks = Pick<NumberStyle, 'decimalMark' | 'groupMark' | 'group'>;

export const DEFAULT_LOCALE = 'en-US';
const DEFAULT_CURRENCY = 'USD';

const styles = new Map<string, NumberStyle>();

export function isCurrency(code: string): boolean {
  return CURRENCY_PLACES.has(code.toUpperCase());
}

export function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

export function numberStyle(locale = DEFAULT_LOCALE, currency = DEFAULT_CURRENCY): NumberStyle {
  const key = `${locale} ${currency}`;
  const style = styles.get(key) ?? describe(locale, currency.toUpperCase());
  styles.set(key, style);
  return style;
}

/** Learns a locale's grouping from `Intl` once: asking it for every figure is a tenth of a slider move's script. */
function grouping(format: Intl.NumberFormat): (digits: string) => string {
  const parts = format.formatToParts(1e12);
  const mark = parts.find(({ type }) => type === 'group')?.value ?? '';
  const sizes = parts.filter(({ type }) => type === 'integer').map(({ value }) => value.length);
  const [last = 3, others = last] = sizes.reverse();
  // Spanish and Polish write 1234 whole.
  let fewest = last + 1;
  while (fewest < 13 && !format.format(10 ** (fewest - 1)).includes(mark)) fewest++;
  return (digits) => {
    if (digits.length < fewest) return digits;
    let grouped = digits.slice(-last);
    for (let end = digits.length - last; end > 0; end -= others)
      grouped = digits.slice(Math.max(0, end - others), end) + mark + grouped;
    return grouped;
  };
}

function marks(format: Intl.NumberFormat): Marks {
  const parts = format.formatToParts(1234567.5);
  const part = (type: string): string | undefined => parts.find((piece) => piece.type === type)?.value;
  return { decimalMark: part('decimal') ?? '.', groupMark: part('group') ?? ',', group: grouping(format) };
}

/** What a format writes before and after its digits. */
function sides(format: Intl.NumberFormat): [before: string, after: string] {
  const [before = '', after = ''] = format
    .format(1)
    .replace(/\p{Cf}/gu, '')
    .split(/\d(?:.*\d)?/);
  return [before, after];
}

function describe(locale: string, currency: string): NumberStyle {
  if (!isLocale(locale))
    refuse(`“${locale}” is not a number style. Try one such as en-US or de-DE.`, 'locale');
  const cents =
    CURRENCY_PLACES.get(currency) ??
    refuse(`“${currency}” is not a currency code. Try one such as USD, EUR or INR.`, 'currency');
  // The maths fonts have Latin digits only.
  const format = (options?: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...options });
  const amounts = format({ style: 'currency', currency, minimumFractionDigits: 2 });
  const [plain, ofMoney] = [marks(format()), marks(amounts)];
  const [prefix, suffix] = sides(amounts);
  const [percentPrefix = '', percentSuffix = ''] = sides(format({ style: 'percent' })).map((side) =>
    side.replace(/\s/, '\u00a0').replace('٪', '%'),
  );
  const alike = plain.groupMark === ofMoney.groupMark && plain.decimalMark === ofMoney.decimalMark;
  // Cape Verde puts its currency's sign where the point would be, which no field could read back.
  const readable = /[.,]/.test(ofMoney.decimalMark);
  return {
    locale,
    currency,
    cents,
    ...plain,
    sign: (prefix + suffix).trim(),
    prefix,
    suffix,
    percentPrefix,
    percentSuffix,
    listSeparator: plain.decimalMark === ',' || /-(CH|LI)\b/i.test(locale) ? ';' : ',',
    ...(!alike && readable && { moneyMarks: ofMoney }),
  };
}

/** The style in which amounts are read. */
export const moneyStyle = (style: NumberStyle): NumberStyle =>
  style.moneyMarks ? { ...style, ...style.moneyMarks } : style;
