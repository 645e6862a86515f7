import type { Note } from '../note.ts';

/** One thing about a paste that the reader can have read another way. */
export interface Switch {
  name: string;
  label: string;
  options: string[];
  chosen: number;
}

/** The option that the reader picked, by the name of its switch. */
export type Choices = Record<string, number | undefined>;

/** How a paste was read. It is filled in as the reading goes, so a refused paste has its switches too. */
export interface Account {
  switches: Switch[];
  /** The guesses that were made, and that the reader has not settled. */
  doubts: string[];
  /** The numbers of the lines that were left out as headings, totals or notes. */
  leftOut: number[];
  /** Offers a switch, and gives the option in force. */
  choose(offer: Omit<Switch, 'chosen'>, usual: number, doubt?: string | false): number;
}

/** A field's note with switches. A choice gives the text to type in place of the paste, and the next note. */
export interface PasteNote extends Note {
  switches: Switch[];
  doubts: string[];
  choose(name: string, option: number): { typed: string; note: PasteNote };
}

export function openAccount(choices: Choices = {}): Account {
  const account: Account = {
    switches: [],
    doubts: [],
    leftOut: [],
    choose(offer, usual, doubt) {
      const picked = offer.options[choices[offer.name] ?? -1] ? choices[offer.name] : undefined;
      account.switches.push({ ...offer, chosen: picked ?? usual });
      if (doubt && picked === undefined) account.doubts.push(doubt);
      return picked ?? usual;
    },
  };
  return account;
}

/** What was read, then what was left out, then each doubt. */
export function told(summary: string, { leftOut, doubts }: Account): string {
  const lines = [...new Set(leftOut)].sort((a, b) => a - b);
  const named = lines.slice(0, 6).join(', ') + (lines.length > 6 ? ' and more' : '');
  const skipped = lines.length > 0 && `Left out: line${lines.length > 1 ? 's' : ''} ${named}.`;
  return [summary, skipped, ...doubts].filter(Boolean).join(' ');
}
