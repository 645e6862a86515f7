import { toText } from '../../core/expression/plain.ts';
import type { Equation } from '../../core/expression/printed.ts';
import { toSpeech } from '../../core/expression/spoken.ts';
import { toTex } from '../../core/expression/tex.ts';
import { formulaWidth, unbreakableWidth } from '../../core/expression/width.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { showTex, typesetter } from './slots.ts';

/** In ems, what the narrowest screen leaves for a step. A formula is set larger. */
const ALWAYS_FITS = { step: 14, formula: 10 };
/** A formula of up to this many ems would rather shrink than wrap. */
const LONGEST_UNWRAPPED = 22;

/** Only a line that may need to shrink is sized by its container, because that restyles it at every move. */
export function sizing(equation: Equation): string | undefined {
  const isStep = equation.right.kind === 'figure';
  const whole = isStep ? 0 : formulaWidth(equation);
  const widest = Math.max(unbreakableWidth(equation), whole <= LONGEST_UNWRAPPED ? whole : 0);
  return widest > ALWAYS_FITS[isStep ? 'step' : 'formula'] ? `--widest:${widest}` : undefined;
}

const shown = new WeakMap<
  HTMLElement,
  { speech: string; style: NumberStyle; size?: string; shape: string }
>();

/** Brings a `.maths` element up to date: its figures, its size and its spoken form. */
export function showEquation(element: HTMLElement, equation: Equation, style: NumberStyle): void {
  const [speech, before] = [toSpeech(equation), shown.get(element)];
  const tex = toTex(equation, style);
  if (before?.speech === speech && before.style === style && before.shape === tex.shape) return;
  const size = sizing(equation);
  element.setAttribute('aria-label', speech);
  if (!size) element.removeAttribute('style');
  else if (size !== before?.size) element.setAttribute('style', size);

  const typeset = showTex(element, tex);
  shown.set(element, { speech, style, size, shape: typeset ? tex.shape : '' });
  if (typeset) return;
  element.textContent = toText(equation, style);
  void typesetter.load();
}
