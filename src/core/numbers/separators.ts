import { refuse } from '../refusal.ts';
import type { NumberStyle } from './style.ts';

/** Groups of three (1,234,567), or India's twos before a last three (12,34,567). */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d{2})+_\d{3}$/;

function ungroup(whole: string): string | undefined {
  if (/^\d*$/.test(whole)) return whole;
  const oneKindOfMark = new Set(whole.match(/\D/g)).size === 1;
  return oneKindOfMark && GROUPED.test(whole.replace(/\D/g, '_')) ? whole.replace(/\D/g, '') : undefined;
}

/**
 * Tells the decimal mark from the grouping: "1.127,54" → "1127.54". Gives nothing where the marks
 * make no sense. With `thirdPlaceInDoubt`, three decimals that could be a group are refused.
 */
export function plainDigits(
  text: string,
  style: NumberStyle,
  thirdPlaceInDoubt: boolean,
): string | undefined {
  if (!/^[\d.,' ]+$/.test(text) || !/\d/.test(text)) return undefined;
  const [, whole = text, mark = '', fraction = ''] = /^(.*)([.,])(\d*)$/.exec(text) ?? [];
  if (!mark || whole.includes(mark)) return ungroup(text);

  if (/^[1-9]\d{0,2}$/.test(whole) && fraction.length === 3) {
    if (mark === style.groupMark) return whole + fraction;
    if (thirdPlaceInDoubt) {
      const small = `${whole}${style.decimalMark}${fraction}0`.replace(/\D0000$|(\D\d\d)00$/, '$1');
      refuse(`“${text}” could mean ${whole}${fraction} or ${small}. Type the one you mean.`);
    }
  }
  const digits = ungroup(whole);
  return digits === undefined ? undefined : `${digits || '0'}.${fraction || '0'}`;
}
