import { Decimal } from '../numbers/decimal.ts';
import { formatDigits, type Unit, withCurrency, withPercent } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';

const compactFormats = new Map<string, Intl.NumberFormat>();

/** A coordinate in few characters: "$25k", "8%". */
export function shortNumber(value: number, unit: Unit, style: NumberStyle): string {
  const { locale } = style;
  const compact =
    compactFormats.get(locale) ??
    new Intl.NumberFormat(locale, {
      notation: 'compact',
      maximumSignificantDigits: 4,
      numberingSystem: 'latn',
    });
  compactFormats.set(locale, compact);
  const size = Math.abs(value);
  const digits = new Decimal(value).toSD(3);
  const places = unit === 'money' && !digits.isInt() ? Math.max(digits.dp(), style.cents) : undefined;
  let text = formatDigits(size >= 1e15 ? digits.toExponential() : digits.toFixed(places), style);
  if (size >= (unit === 'percent' || unit === 'years' ? 1e5 : 1000) && size < 1e15)
    text = compact.format(value).replace('K', 'k').replace('-', '−');
  if (unit === 'money') return withCurrency(text, style);
  return unit === 'percent' ? withPercent(text, style) : text;
}
