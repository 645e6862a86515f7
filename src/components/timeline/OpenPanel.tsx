import type { JSX } from 'preact';
import { writeAddress } from '../../core/links/address.ts';
import { inputKeys } from '../../core/links/inputs.ts';
import { asTimeline } from '../../core/models/timeline/from-example.ts';
import { model } from '../../core/models/timeline/model.ts';
import { formatValue } from '../../core/numbers/format.ts';
import { attempt } from '../../core/refusal.ts';
import { readInputs } from '../../core/working/read-inputs.ts';
import { workOut } from '../../core/working/solution.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { sitePath } from '../browser/paths.ts';
import type { PanelProps } from '../example/features.ts';
import { pageStyleKeys } from '../number-style/page-style.ts';
import { Drawing } from './Drawing.tsx';

/** An ordinary saving or loan example drawn as a timeline, with a link to change it there. */
export function Panel({ state }: PanelProps): JSX.Element {
  const example = state.solution.value;
  const { style } = example;
  const outcome = attempt(() =>
    workOut(model, readInputs(model, asTimeline(example), numberStyle('en-US', style.currency)), style),
  );
  if (!outcome.ok) return <p>These numbers do not fit on a timeline. {outcome.message}</p>;
  const timeline = outcome.value;
  const { asked, answer, texts } = timeline;
  const shown = formatValue(answer, asked.unit, style);
  const same = shown === formatValue(example.answer, example.asked.unit, style);
  const counted = asked.unit === 'money' && example.asked.unit !== 'money';
  return (
    <div class="timeline-opened">
      <Drawing solution={timeline} resting={state.resting.value} />
      <p>
        {asked.label}: <b translate={false}>{shown}</b>.{' '}
        {counted && 'A timeline needs the number of payments, so it takes that from the answer above.'}
        {!same &&
          !counted &&
          'That is not quite the answer above. A timeline compounds through part of a period, and never rounds a payment or its interest.'}
      </p>
      <a
        class="button primary"
        href={
          sitePath(`/calculator/${model.id}/`) + writeAddress([...inputKeys(texts, ''), ...pageStyleKeys()])
        }
        target={self === top ? undefined : '_blank'}
      >
        Open as a timeline
      </a>
    </div>
  );
}
