import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { Chart } from '../chart/Chart.tsx';
import { sceneOf } from '../figures/index.ts';
import type { ExampleState } from './state.ts';

export function Figure({ state, name }: { state: ExampleState; name?: string }): JSX.Element | null {
  const scene = useComputed(() =>
    state.view.hides('chart') ? undefined : sceneOf(state.solution.value, name),
  ).value;
  return scene ? (
    <Chart scene={scene} style={state.solution.value.style} resting={state.resting.value} />
  ) : null;
}
