import type { CalculatorKeys, Key } from './keystrokes.ts';

export interface Keystrokes {
  purpose: string;
  /** A number to type, or the name on a key. */
  presses: string[];
}

const QUIT = ['2ND', 'QUIT'];

const nameOf = (key: Key): string => (key === 'I%' ? 'I/Y' : key);
export const typed = (digits: string): string[] =>
  digits.startsWith('-') ? [digits.slice(1), '+/−'] : [digits];

/** As in TI's guidebook: entering P/Y also sets C/Y, 2ND SET only switches the mode, and CPT works only after QUIT. */
export function baIiKeystrokes({ entries, unknown, begin }: CalculatorKeys): Keystrokes[] {
  const [wanted, other] = begin ? ['BGN', 'END'] : ['END', 'BGN'];
  const known = (['N', 'I%', 'PV', 'PMT', 'FV'] as const).filter((key) => key !== unknown);
  return [
    {
      purpose: 'Set the periods:',
      presses: ['2ND', 'P/Y', entries['P/Y'], 'ENTER', '↓', entries['C/Y'], 'ENTER', ...QUIT],
    },
    { purpose: 'Show the mode:', presses: ['2ND', 'BGN'] },
    { purpose: `Only if it shows ${other}, switch it to ${wanted}:`, presses: ['2ND', 'SET'] },
    { purpose: 'Leave the setting:', presses: QUIT },
    { purpose: 'Enter the numbers:', presses: known.flatMap((key) => [...typed(entries[key]), nameOf(key)]) },
    { purpose: 'Find the answer:', presses: ['CPT', nameOf(unknown)] },
  ];
}
