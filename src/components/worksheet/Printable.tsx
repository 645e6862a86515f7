import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { writeAddress } from '../../core/links/address.ts';
import { replaceAddress } from '../browser/address.ts';
import { Alerts } from '../controls/Alerts.tsx';
import { CopyButton } from '../controls/CopyButton.tsx';
import type { Recipe } from './class-set.ts';
import { Papers } from './Papers.tsx';
import { Progress } from './Progress.tsx';
import type { Edit } from './Questions.tsx';
import { PAUSE, useClassSet } from './use-class-set.ts';

interface Props {
  /** Undefined while a setting is refused. */
  recipe: Recipe | undefined;
  title: string;
  room: string;
  /** The set's address. It is written once something has `changed`. */
  keys: [string, string][];
  changed: boolean;
  /** What was wrong with the link. Undefined until that has been read. */
  problems: string[] | undefined;
  onEdit?: Edit;
  /** The settings. */
  children: ComponentChildren;
}

/** A worksheet's or a test's settings, beside the class set that they ask for. */
export function Printable({ recipe, room, keys, changed, problems, children, ...props }: Props): JSX.Element {
  const { set, ready } = useClassSet(problems && recipe);
  const query = writeAddress(keys);
  const [title, edit] = [useSignal(props.title), useRef(props.onEdit)];
  title.value = props.title;
  edit.current = props.onEdit;
  const canEdit = Boolean(props.onEdit);
  const papers = useMemo(
    () =>
      set && (
        <Papers set={set} title={title} onEdit={canEdit ? (...how) => edit.current?.(...how) : undefined} />
      ),
    [set, canEdit],
  );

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
          <CopyButton label="Copy link" disabled={!recipe} text={() => new URL(query, location.href).href} />
          <Progress set={set} />
        </div>
        <Alerts problems={problems ?? []} />
        {children}
      </div>
      <div class="worksheet-papers" data-room={room}>
        {!ready && (
          <p class="worksheet-unready">This set is not finished. Print it when the page says “Ready”.</p>
        )}
        {problems && !recipe && (
          <p class="worksheet-empty">
            Correct the setting that is marked, and the problems will appear here.
          </p>
        )}
        {recipe && papers}
      </div>
    </div>
  );
}
