import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { toText } from '../../core/expression/plain.ts';
import type { Equation } from '../../core/expression/printed.ts';
import { toSpeech } from '../../core/expression/spoken.ts';
import { toTex } from '../../core/expression/tex.ts';
import { unbreakableWidth } from '../../core/expression/width.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { filledHtml, showTex, typesetter } from './slots.ts';
import './maths.css';

/** Tells Preact to leave the children to us. */
const OURS = { __html: '' };

/** A typeset equation. Put it in a `maths-box`, and it shrinks to fit where it cannot wrap. */
export function Maths({ equation, style }: { equation: Equation; style: NumberStyle }): JSX.Element {
  const ref = useRef<HTMLSpanElement>(null);
  const tex = toTex(equation, style);
  const loaded = typesetter.module.value;

  useLayoutEffect(() => {
    if (!ref.current || showTex(ref.current, tex)) return;
    ref.current.textContent = toText(equation, style);
    if (!loaded) void typesetter.load();
  });

  const content = import.meta.env.SSR
    ? { 'data-shape': tex.shape, dangerouslySetInnerHTML: { __html: filledHtml(tex) } }
    : { dangerouslySetInnerHTML: OURS };
  // Short lines share one value, so that an ordinary move restyles nothing.
  const widest = Math.max(unbreakableWidth(equation), 10);
  return (
    <span
      ref={ref}
      class="maths"
      role="img"
      aria-label={toSpeech(equation)}
      style={`--widest:${widest}`}
      {...content}
    />
  );
}
