import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Enlarge } from '../chart/Enlarge.tsx';
import type { EditorProps } from '../example/features.ts';
import { Figure } from '../example/Figure.tsx';
import { Drawing } from './Drawing.tsx';
import { timelineOf } from './editing.ts';
import { Handles } from './Handles.tsx';

function Draggable({ state }: Pick<EditorProps, 'state'>): JSX.Element {
  return (
    <Drawing
      solution={timelineOf(state)}
      resting={state.resting.value}
      pointed={state.view.hides('steps') ? undefined : state.pointedStep.value}
      handles={(frame, bars) => <Handles state={state} frame={frame} bars={bars} />}
    />
  );
}

/** The timeline; or, where the rate is the point, the value against the rate. */
export function Picture({ state, figure }: EditorProps): JSX.Element {
  const [wantsCurve, setWantsCurve] = useState(figure !== undefined);
  const hasCurve = figure !== undefined || state.texts.value.find === 'rate';
  const curve = hasCurve && wantsCurve;
  return (
    <div class="timeline-picture">
      {hasCurve && (
        <div class="timeline-views needs-script" role="group" aria-label="Picture">
          {['Timeline', 'Value at each rate'].map((label, index) => (
            <button
              key={label}
              type="button"
              class="button quiet"
              aria-pressed={curve === (index === 1)}
              onClick={() => setWantsCurve(index === 1)}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      {curve ? (
        <Figure state={state} name={figure ?? 'npv'} />
      ) : (
        <div class="timeline-frame">
          <Draggable state={state} />
          <Enlarge>
            <Draggable state={state} />
          </Enlarge>
        </div>
      )}
    </div>
  );
}
