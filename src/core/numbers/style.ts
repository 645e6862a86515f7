import { refuse } from '../refusal.ts';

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
  percentSuffix: string;
  /** Groups a whole number: "1234567" → "1,234,567". */
  group(digits: string): string;
}

export const DEFAULT_LOCALE = 'en-US';
const DEFAULT_CURRENCY = 'USD';

const styles = new Map<string, NumberStyle>();
let currencies: Set<string> | undefined;

export function isCurrency(code: string): boolean {
  currencies ??= new Set(Intl.supportedValuesOf('currency'));
  return currencies.has(code.toUpperCase());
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

function describe(locale: string, currency: string): NumberStyle {
  if (!isLocale(locale))
    refuse(`“${locale}” is not a number style. Try one such as en-US or de-DE.`, 'locale');
  if (currency !== DEFAULT_CURRENCY && !isCurrency(currency)) {
    refuse(`“${currency}” is not a currency code. Try one such as USD, EUR or INR.`, 'currency');
  }
  // The maths fonts have Latin digits only.
  const plain = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
  const money = new Intl.NumberFormat(locale, { numberingSystem: 'latn', style: 'currency', currency });
  const part = (format: Intl.NumberFormat, type: string): string | undefined =>
    format.formatToParts(1234567.5).find((piece) => piece.type === type)?.value;
  const [prefix = '', suffix = ''] = money
    .format(1)
    .replace(/\p{Cf}/gu, '')
    .split(/1(?:\D0+)?/);
  const percent = new Intl.NumberFormat(locale, { style: 'percent' }).format(1);
  return {
    locale,
    currency,
    cents: money.resolvedOptions().maximumFractionDigits ?? 2,
    decimalMark: part(plain, 'decimal') ?? '.',
    groupMark: part(plain, 'group') ?? ',',
    sign: (prefix + suffix).trim(),
    prefix,
    suffix,
    percentSuffix: /\s%/.test(percent) ? '\u00a0%' : '%',
    group: grouping(plain),
  };
}
