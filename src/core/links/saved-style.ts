import { knownStyle, type StyleChoice } from './style.ts';

const VERSION = 1;

function parsed(saved: string | null): Record<string, unknown> {
  try {
    return { ...(JSON.parse(saved ?? '') as object) };
  } catch {
    return {};
  }
}

/** The choice that a device has kept. Whatever cannot be read counts as not chosen. */
export function readSavedStyle(saved: string | null): StyleChoice {
  const { version, currency, locale } = parsed(saved);
  return version === VERSION ? knownStyle(currency, locale) : {};
}

/** The text to keep in place of `saved`, or nothing where a newer release wrote that. */
export function writeSavedStyle(choice: StyleChoice, saved: string | null): string | undefined {
  const { version } = parsed(saved);
  return typeof version === 'number' && version > VERSION
    ? undefined
    : JSON.stringify({ version: VERSION, ...choice });
}
