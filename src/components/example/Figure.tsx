import { type ReadonlySignal, useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { Chart } from '../chart/Chart.tsx';
import type { Scene } from '../../core/figures/scene.ts';
import { sceneOf } from '../topics/figures.ts';
import type { ExampleState } from './state.ts';

export function Figure({ state, name }: { state: ExampleState; name?: string }): JSX.Element | null {
  const scene = useComputed(() =>
    state.view.hides('chart') ? undefined : sceneOf(state.solution.value, name),
  );
  const style = useComputed(() => scene.value && state.solution.value.style).value;
  return style ? (
    <Chart scene={scene as ReadonlySignal<Scene>} style={style} resting={state.resting.value} />
  ) : null;
}
