import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatValue } from '../../core/numbers/format.ts';
import type { Solution } from '../../core/working/solution.ts';
import { showValue } from '../../core/working/values.ts';
import { Chart } from '../chart/Chart.tsx';
import type { ExampleState } from '../example/state.ts';
import { sceneOf } from '../topics/figures.ts';
import { withPinnedCurve } from './pinned-curve.ts';

interface Props {
  state: ExampleState;
  pinned?: Solution;
  figure?: string;
}

/** The example's figure, with the pinned curve behind it. */
export function PinnedFigure({ state, pinned, figure }: Props): JSX.Element | null {
  const solution = state.solution.value;
  const pinnedScene = useMemo(() => pinned && sceneOf(pinned, figure), [pinned]);
  const scene = useMemo(() => {
    const live = sceneOf(solution, figure);
    return live && pinnedScene ? withPinnedCurve(live, pinnedScene) : live;
  }, [solution, pinnedScene]);
  return scene ? <Chart scene={scene} style={solution.style} resting={state.resting.value} /> : null;
}

/** The pinned answer, the inputs that made it differ, and how far the live one is from it. */
export function PinnedAnswer({ state, pinned }: Props): JSX.Element | null {
  const { model, texts, answer, asked, style } = state.solution.value;
  if (pinned?.asked.name !== asked.name) return null;
  const changed = Object.keys(texts).filter(
    (input) => texts[input] !== pinned.texts[input] && model.inputs[input]?.kind !== 'list',
  );
  // Money is already in whole cents. Other answers are shown rounded, so their gap would not add up.
  const gap = asked.unit === 'money' ? answer.minus(pinned.answer) : undefined;
  return (
    <p class="present-pinned" data-pinned>
      Pinned: <strong>{showValue(pinned, asked.name).text}</strong>
      {changed.length > 0 && ` (${changed.map((input) => showValue(pinned, input).text).join(', ')})`}
      {gap &&
        !gap.isZero() &&
        `. Now ${formatValue(gap.abs(), 'money', style)} ${gap.isNeg() ? 'less' : 'more'}.`}
    </p>
  );
}
