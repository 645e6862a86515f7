import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Decimal } from '../../core/numbers/decimal.ts';
import { readDuration, TIME_UNITS } from '../../core/numbers/duration.ts';
import type { Unit } from '../../core/numbers/format.ts';
import { readNumber } from '../../core/numbers/read.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { attempt } from '../../core/refusal.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { type Puzzle, type Sweep, sweep } from './puzzle.ts';
import { showGuess } from './verdict.ts';

/** One reader's go at a puzzle. It is kept nowhere: not in the address, and not on the device. */
export interface GuessState {
  worked: ReadonlySignal<Sweep>;
  guess: ReadonlySignal<Decimal | undefined>;
  /** What the field holds: the reader's own text, or the dragged guess. */
  text: ReadonlySignal<string>;
  problem: ReadonlySignal<string | undefined>;
  revealed: ReadonlySignal<boolean>;
  type(typed: string): void;
  drag(guess: Decimal): void;
  /** Reveals the answer, or says why the guess cannot be used. */
  check(): void;
  skip(): void;
  again(): void;
}

const NO_GUESS = 'Drag the end of the curve, or type a number. A rough one will do.';

/** As a field is read. An answer box's reader would bring the spreadsheet functions into a lesson's first script. */
function readGuess(typed: string, unit: Unit, style: NumberStyle): Decimal {
  if (unit !== 'years') return readNumber(typed, unit === 'count' ? 'number' : unit, style);
  const time = readDuration(typed, style);
  return time.count.div(TIME_UNITS[time.unit].perYear);
}

export function guessState(puzzle: Puzzle): GuessState {
  const worked = computed(() => sweep(puzzle, pageStyle.value));
  const entry = signal<string | Decimal>('');
  const [checked, revealed] = [signal(false), signal(false)];
  const reading = computed(() => {
    const given = entry.value;
    return attempt(() =>
      typeof given === 'string' ? readGuess(given, worked.value.result.unit, pageStyle.value) : given,
    );
  });
  const text = computed(() =>
    typeof entry.value === 'string'
      ? entry.value
      : showGuess(entry.value, worked.value.result.unit, pageStyle.value),
  );
  const enter = (given: string | Decimal, isRevealed = false): void =>
    batch(() => {
      entry.value = given;
      checked.value = false;
      revealed.value = isRevealed;
    });

  return {
    worked,
    text,
    revealed,
    guess: computed(() => (reading.value.ok ? reading.value.value : undefined)),
    problem: computed(() => {
      if (!checked.value || reading.value.ok) return undefined;
      return text.value.trim() ? reading.value.message : NO_GUESS;
    }),
    type: (typed) => enter(typed),
    drag: (guess) => enter(guess),
    check: () => void ((reading.value.ok ? revealed : checked).value = true),
    skip: () => enter('', true),
    again: () => enter(''),
  };
}
