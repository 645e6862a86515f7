import type { Step } from '../expression/tree.ts';
import { Decimal, HUGE_DIGITS, isHuge } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';

const FEWEST_DIGITS = 4;
const SPARE_DIGITS = 4;

/** How many decimal places each step is printed to. They are negative for a huge number. */
export class Places {
  private readonly chosen = new Map<Step, number>();
  private readonly shown = new Map<Step, Decimal>();
  private readonly style: NumberStyle;

  constructor(style: NumberStyle) {
    this.style = style;
  }

  of(step: Step): number {
    return this.chosen.get(step) ?? this.fewest(step);
  }

  /** Prints `step` to at least `places`, and says whether that shows anything more. */
  raise(step: Step, places: number): boolean {
    const wanted = Math.min(places, Decimal.precision - SPARE_DIGITS - step.value.e);
    if (wanted <= this.of(step) || this.isExact(step)) return false;
    this.chosen.set(step, wanted);
    this.shown.delete(step);
    return true;
  }

  /** The step's value as it is printed. */
  rounded(step: Step): Decimal {
    const value = this.shown.get(step) ?? this.roundedLike(step, step.value);
    this.shown.set(step, value);
    return value;
  }

  roundedLike(step: Step, value: Decimal): Decimal {
    const places = this.of(step);
    return places >= 0 ? value.toDP(places) : value.toSD(Math.max(1, value.e + 1 + places));
  }

  isExact(step: Step): boolean {
    return this.of(step) >= 0 ? step.value.dp() <= this.of(step) : this.rounded(step).eq(step.value);
  }

  digits(step: Step): string {
    const value = this.rounded(step);
    const exact = value.eq(step.value);
    if (isHuge(step.value))
      return exact ? value.toExponential() : value.toExponential(value.e + this.of(step));
    if (!exact) return value.toFixed(this.of(step));
    return value.toFixed(Math.max(value.dp(), step.unit === 'money' ? this.style.cents : 0));
  }

  private fewest({ value, unit }: Step): number {
    if (isHuge(value)) return HUGE_DIGITS - 1 - value.e;
    if (unit === 'money') return this.style.cents;
    if (unit === 'count') return 0;
    // A short exact value, such as 1.0025, is clearer whole than rounded.
    if (unit === 'number' && value.sd() <= FEWEST_DIGITS + 2) return value.dp();
    return Math.max(unit === 'number' ? 2 : 4, FEWEST_DIGITS - 1 - value.e);
  }
}
