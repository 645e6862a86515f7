import type { JSX } from 'preact';
import { word } from '../../core/expression/symbols.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import type { Line } from '../../core/working/lines.ts';
import { Maths } from '../maths/Maths.tsx';

/** A step's sum without its value, or how the value is found where there is no sum. */
export function Unfinished({
  line: { equation, step },
  style,
}: {
  line: Line;
  style: NumberStyle;
}): JSX.Element {
  if (!equation.left) return <small>{step.note}</small>;
  return <Maths equation={{ ...equation, right: { kind: 'symbol', symbol: word('?') } }} style={style} />;
}
