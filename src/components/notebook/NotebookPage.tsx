import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { type Notebook, titleOf } from '../../core/notebook/format.ts';
import { attempt } from '../../core/refusal.ts';
import { currentAddress } from '../browser/address.ts';
import { lazy } from '../browser/lazy.ts';
import { sitePath } from '../browser/paths.ts';
import { Alerts } from '../controls/Alerts.tsx';
import { NotLoaded } from '../controls/NotLoaded.tsx';
import { styleProblems } from '../number-style/page-style.ts';
import { linkedNotebook } from './link.ts';
import { linkTo } from './link-to.ts';
import { Reader } from './Reader.tsx';

const teaching = lazy(() => import('./teacher/Teacher.tsx'));

interface Opened {
  /** With none, the page is the reader's own draft. */
  linked?: Notebook;
  fault?: string;
  isTeaching: boolean;
}

function openAddress(isEmbedded: boolean): Opened {
  const reading = attempt(() => linkedNotebook(location.search + location.hash));
  if (!reading.ok) return { fault: reading.message, isTeaching: false };
  const linked = reading.value;
  if (isEmbedded)
    return {
      linked,
      fault: linked ? undefined : 'This frame’s address holds no notebook.',
      isTeaching: false,
    };
  return { linked, isTeaching: !linked || currentAddress().values.get('view') === 'teacher' };
}

interface Props {
  /** The `TopicGroups` as JSON. As a list, it would have every student load every model that it names. */
  groups?: string;
  embedded?: boolean;
}

/** Shows the notebook that the address holds, or with none the reader's own draft. */
export function NotebookPage({ groups = '[]', embedded = false }: Props): JSX.Element {
  const [opened, setOpened] = useState<Opened>();
  useLayoutEffect(() => {
    setOpened(openAddress(embedded));
    window.addEventListener('hashchange', ({ oldURL }) => {
      // "Skip to content" must not take the notebook out of the address.
      if (document.getElementById(location.hash.slice(1))) history.replaceState(null, '', oldURL);
      else location.reload();
    });
  }, []);
  const { linked, fault, isTeaching } = opened ?? {};
  useEffect(() => {
    if (isTeaching) void teaching.load();
    if (linked) document.title = `${titleOf(linked)} · a shared notebook`;
  }, [opened]);

  const Teacher = isTeaching ? teaching.module.value?.Teacher : undefined;
  if (Teacher) return <Teacher linked={linked} groups={JSON.parse(groups)} />;
  if (linked && !isTeaching)
    return (
      <div class="notebook wide">
        <Alerts problems={styleProblems} />
        <Reader notebook={linked} />
        {!embedded && (
          <p class="notebook-note screen-only">
            For teachers:{' '}
            <a href={linkTo(linked, 'teacher')}>edit a copy, present it, print it or see class results</a>.
          </p>
        )}
      </div>
    );
  return (
    <div class="notebook wide">
      <h1>Notebook</h1>
      {fault ? (
        <>
          <Alerts problems={[fault]} />
          <p>
            Your own drafts are unchanged. <a href={sitePath('/notebook/')}>Open them, or a notebook file</a>.
          </p>
        </>
      ) : teaching.failed.value ? (
        <NotLoaded what="The editor could not be loaded." />
      ) : (
        <p class="needs-script" role="status">
          Loading…
        </p>
      )}
    </div>
  );
}
