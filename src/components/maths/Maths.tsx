import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Equation } from '../../core/expression/printed.ts';
import { toSpeech } from '../../core/expression/spoken.ts';
import { toTex } from '../../core/expression/tex.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { showEquation, sizing } from './show.ts';
import { filledHtml, typesetter } from './slots.ts';
import './maths.css';

interface Props {
  equation: Equation;
  style: NumberStyle;
}

/** Tells Preact to leave the children to us. */
const OURS = { __html: '' };

function built({ equation, style }: Props): JSX.Element {
  const tex = toTex(equation, style);
  return (
    <span
      class="maths"
      role="img"
      {...UNTRANSLATED}
      aria-label={toSpeech(equation)}
      style={sizing(equation)}
      data-shape={tex.shape}
      dangerouslySetInnerHTML={{ __html: filledHtml(tex) }}
    />
  );
}

/** A typeset equation. Put it in a `maths-box`, and it shrinks to fit where it cannot wrap. */
export function Maths({ equation, style }: Props): JSX.Element {
  const ref = useRef<HTMLSpanElement>(null);
  const loaded = typesetter.module.value;
  useLayoutEffect(
    () => void (ref.current && showEquation(ref.current, equation, style)),
    [equation, style, loaded],
  );
  if (import.meta.env.SSR) return built({ equation, style });
  return <span ref={ref} class="maths" role="img" {...UNTRANSLATED} dangerouslySetInnerHTML={OURS} />;
}
