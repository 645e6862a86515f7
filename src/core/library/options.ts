import { type NumberStyle, numberStyle } from '../numbers/style.ts';
import { refuse } from '../refusal.ts';

export interface StyleOptions {
  /** The number style that text is read in, such as "de-DE". */
  locale?: string;
  /** An ISO code. It decides what a cent is. */
  currency?: string;
}

export function styleFrom(options: StyleOptions | undefined): NumberStyle {
  const { locale, currency } = options ?? {};
  const isText = (value: unknown): boolean => value === undefined || typeof value === 'string';
  return isText(locale) && isText(currency)
    ? numberStyle(locale, currency)
    : refuse('The locale and currency must be text.');
}
