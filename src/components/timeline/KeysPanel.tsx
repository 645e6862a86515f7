import type { JSX } from 'preact';
import { baIiCashFlows, cashFlowKeys, tiCashFlows } from '../../core/models/timeline/cash-flow-keys.ts';
import { attempt } from '../../core/refusal.ts';
import { needsStylesheet } from '../browser/stylesheet.ts';
import type { PanelProps } from '../example/features.ts';
import { BaIiSteps } from '../export/BaIiSteps.tsx';
import { timelineOf } from './editing.ts';
import sheet from '../export/export.css?url';

needsStylesheet(sheet);

/** A timeline on an exam calculator's cash-flow keys. */
export function Panel({ state }: PanelProps): JSX.Element {
  const outcome = attempt(() => cashFlowKeys(timelineOf(state)));
  if (!outcome.ok)
    return (
      <p>
        A calculator’s cash-flow keys do not fit this timeline. {outcome.message} Key in the steps one by one
        instead.
      </p>
    );
  const keys = outcome.value;
  const several = state.solution.value.remarks.some((remark) => remark.startsWith('There are several rates'));
  return (
    <div class="export">
      <p class="export-outcome">
        The calculator shows {keys.asked} = <b translate={false}>{keys.shows.replace('-', '−')}</b>.{' '}
        {keys.notes.join(' ')}
        {several && ' There are several rates, so it may show another of them, or an error.'}
      </p>
      <p>
        <b>TI-84.</b> Press <kbd>APPS</kbd>, then choose Finance and {keys.asked.toLowerCase()}. Finish the
        line as below, and press <kbd>ENTER</kbd>. For a minus, use <kbd>(−)</kbd>.
      </p>
      <div class="export-formula">
        <code translate={false}>{tiCashFlows(keys)}</code>
      </div>
      <BaIiSteps steps={baIiCashFlows(keys)} />
    </div>
  );
}
