import { useComputed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { writeAddress } from '../../core/links/address.ts';
import { readWorksheetLink, worksheetKeys } from '../../core/links/worksheet.ts';
import { readOrder, USUAL } from '../../core/worksheet/settings.ts';
import { Alerts } from '../controls/Alerts.tsx';
import { currentAddress, replaceAddress } from '../browser/address.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { pageStyleKeys, styleProblems } from '../number-style/page-style.ts';
import type { TopicGroups } from '../practice/TopicChoice.tsx';
import { Papers } from './Papers.tsx';
import { Progress } from './Progress.tsx';
import { SettingsForm, UNTITLED } from './SettingsForm.tsx';
import { PAUSE, useClassSet } from './use-class-set.ts';
import { MODEL_IDS } from '../topics/models.ts';
import './worksheet.css';

/** The settings, and the class set that they ask for. */
export function Worksheet({ groups }: { groups: TopicGroups }): JSX.Element {
  const asked = useSignal(USUAL);
  const settings = asked.value;
  const title = useComputed(() => asked.value.title.trim() || UNTITLED);
  /** Undefined until the link has been read. */
  const [problems, setProblems] = useState<string[]>();
  const [changed, setChanged] = useState(false);
  const { order, refusals } = readOrder(settings);
  const { set, ready } = useClassSet(problems && order, settings.key);
  const keys = worksheetKeys(settings, pageStyleKeys());
  const query = writeAddress(keys);

  useLayoutEffect(() => {
    const link = readWorksheetLink(currentAddress(), MODEL_IDS);
    asked.value = link.settings;
    setProblems([...link.problems, ...styleProblems]);
  }, []);

  useEffect(() => {
    const timer = setTimeout(() => changed && replaceAddress(keys, ''), PAUSE);
    return () => clearTimeout(timer);
  }, [query, changed]);

  return (
    <div class="worksheet" data-linked={problems && ''} data-ready={ready ? '' : undefined}>
      <div class="worksheet-settings needs-script">
        <div class="worksheet-actions">
          <button
            type="button"
            class="button primary"
            aria-disabled={!ready}
            onClick={() => ready && print()}
          >
            Print
          </button>
          <CopyButton label="Copy link" disabled={!order} text={() => new URL(query, location.href).href} />
          <Progress set={set} />
        </div>
        <Alerts problems={problems ?? []} />
        <SettingsForm
          groups={groups}
          settings={settings}
          refusals={refusals}
          onChange={(change) => {
            asked.value = { ...asked.value, ...change };
            setChanged(true);
            setProblems([]);
          }}
        />
      </div>
      <div class="worksheet-papers" data-room={settings.room}>
        {!ready && (
          <p class="worksheet-unready">This set is not finished. Print it when the page says “Ready”.</p>
        )}
        {problems && !order && (
          <p class="worksheet-empty">
            Put right the setting that is marked, and the worksheet will appear here.
          </p>
        )}
        {set && order && <Papers set={set} title={title} />}
      </div>
    </div>
  );
}
