import type { NumberStyle } from '../numbers/style.ts';

/** Says how typed text was read. Each button types something else in its place. */
export interface Note {
  text: string;
  buttons?: { label: string; typed: string }[];
}

/** An input whose field can show a note. */
export interface Noting {
  /** Called whether or not `read` accepted the text. */
  note?(typed: string, style: NumberStyle): Note | undefined;
}
