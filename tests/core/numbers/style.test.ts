import { expect, test } from 'vitest';
import { numberStyle } from '../../../src/core/numbers/style.ts';

const LOCALES =
  'en-US en-IN bn-BD de-DE de-CH fr-FR es-ES pl-PL pt-PT sv-SE ja-JP ar-EG hu-HU ee en-US-u-va-posix';

test.each(LOCALES.split(' '))('digits are grouped as Intl groups them in %s', (locale) => {
  const intl = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
  for (let length = 1; length <= 23; length++) {
    const digits = '12345678901234567890123'.slice(0, length);
    expect(numberStyle(locale).group(digits)).toBe(intl.format(BigInt(digits)));
  }
});
