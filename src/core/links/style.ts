import { isCurrency, isLocale } from '../numbers/style.ts';
import { type Address, shorten } from './address.ts';

/** A currency and a number style, as far as anyone has chosen them. */
export interface StyleChoice {
  currency?: string;
  locale?: string;
}

/** Keeps what `Intl` knows, in its usual spelling: "eur" → "EUR", "de_de" → "de-DE". */
export function knownStyle(currency: unknown, locale: unknown): StyleChoice {
  const code = typeof currency === 'string' ? currency.trim().toUpperCase() : '';
  const tag = typeof locale === 'string' ? locale.trim().replaceAll('_', '-') : '';
  return {
    ...(isCurrency(code) && { currency: code }),
    ...(isLocale(tag) && { locale: new Intl.Locale(tag).baseName }),
  };
}

export function linkedStyle({ values }: Address): { choice: StyleChoice; problems: string[] } {
  const [currency, locale] = [values.get('cur'), values.get('locale')];
  const choice = currency || locale ? knownStyle(currency, locale) : {};
  const problems = [];
  if (currency && !choice.currency)
    problems.push(
      `The link’s currency, “${shorten(currency)}”, is not a known code such as USD, EUR or INR, so the usual one is used.`,
    );
  if (locale && !choice.locale)
    problems.push(
      `The link’s number style, “${shorten(locale)}”, is not a known one such as en-US or de-DE, so the usual one is used.`,
    );
  return { choice, problems };
}

export function styleKeys({ currency = '', locale = '' }: StyleChoice): [string, string][] {
  const keys: [string, string][] = [
    ['cur', currency],
    ['locale', locale],
  ];
  return keys.filter(([, value]) => value);
}
