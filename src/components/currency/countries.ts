import { CURRENCY_PLACES } from '../../core/numbers/currencies.ts';
import { Decimal } from '../../core/numbers/decimal.ts';
import { formatInFull, formatValue } from '../../core/numbers/format.ts';
import { isLocale, type NumberStyle, numberStyle } from '../../core/numbers/style.ts';

export const PRESETS = [
  { name: 'Dollar', currency: 'USD', locale: 'en-US' },
  { name: 'Euro', currency: 'EUR', locale: 'de-DE' },
  { name: 'Pound', currency: 'GBP', locale: 'en-GB' },
  { name: 'Rupee', currency: 'INR', locale: 'en-IN' },
  { name: 'Yen', currency: 'JPY', locale: 'ja-JP' },
];

/** `Intl` has no list of its locales. A link can name any other. */
const LOCALES =
  'en-US en-GB en-IE en-CA fr-CA en-AU en-NZ en-IN en-SG en-PH en-ZA en-NG en-KE de-DE de-AT de-CH fr-CH fr-FR es-ES es-MX es-AR it-IT nl-NL pt-PT pt-BR sv-SE nb-NO da-DK fi-FI pl-PL cs-CZ uk-UA tr-TR ar-AE id-ID vi-VN th-TH zh-CN ko-KR ja-JP';

type Entry = [value: string, label: string];
const byLabel = (a: Entry, b: Entry): number => a[1].localeCompare(b[1], 'en');

export const sampleAmount = (style: NumberStyle): string =>
  formatValue(new Decimal('1234567.89'), 'money', style);

export function currencyEntries(): Entry[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  return [...CURRENCY_PLACES.keys()]
    .map((code): Entry => [code, `${names.of(code)} (${code})`])
    .sort(byLabel);
}

/** The usual styles, with the page's and the browser's own. */
export function localeEntries(current: string): Entry[] {
  const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  return [...new Set([...LOCALES.split(' '), current, navigator.language])]
    .filter(isLocale)
    .map((tag): Entry => [
      tag,
      `${names.of(new Intl.Locale(tag).baseName)}: ${formatInFull('1234567.89', numberStyle(tag))}`,
    ])
    .sort(byLabel);
}
