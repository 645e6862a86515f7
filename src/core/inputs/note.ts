import type { NumberStyle } from '../numbers/style.ts';

/** Says how typed text was read. */
export interface Note {
  text: string;
}

/** An input whose field can show a note. */
export interface Noting {
  /** Called whether or not `read` accepted the text. */
  note?(typed: string, style: NumberStyle): Note | undefined;
}
