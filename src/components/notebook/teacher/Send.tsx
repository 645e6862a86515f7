import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { checkCells } from '../../../core/notebook/check.ts';
import { MOST, type Notebook, titleOf, TOO_LARGE } from '../../../core/notebook/format.ts';
import { download } from '../../browser/download.ts';
import { Alerts } from '../../controls/Alerts.tsx';
import { pageStyle } from '../../number-style/page-style.ts';
import { iframeCode } from '../../share/iframe.ts';
import { Ways } from '../../share/Ways.tsx';
import { findTopic } from '../../topics/topics.ts';
import { linkTo } from '../link-to.ts';
import { sizeOf } from '../link.ts';
import { useSlices } from '../use-slices.ts';
import { fileNameOf } from './file-name.ts';

const FRAME_HEIGHT = 900;

/** The ways to send a notebook, and whatever should be corrected first. */
export function Send({ notebook }: { notebook: Notebook }): JSX.Element {
  const [enlarged, setEnlarged] = useState(false);
  const style = pageStyle.value;
  const faults = useSlices(() => checkCells(notebook.cells, style, findTopic), [notebook, style]) ?? [];
  const fits = sizeOf(notebook) <= MOST.bytes;
  const link = linkTo(notebook, 'student');
  const save = (): void =>
    download(
      new Blob([JSON.stringify(notebook, null, 2)], { type: 'application/json' }),
      `${fileNameOf(notebook)}.json`,
    );
  return (
    <section class="card notebook-panel notebook-send" aria-label="Send">
      <Alerts
        problems={[
          ...(notebook.cells.length > 0 ? [] : ['This notebook has no cells yet.']),
          ...(fits ? [] : [TOO_LARGE]),
          ...faults,
        ]}
      />
      {fits && (
        <div class="share-body" data-enlarged={enlarged || undefined}>
          <Ways
            link={link}
            frame={iframeCode(linkTo(notebook, 'embed'), titleOf(notebook), FRAME_HEIGHT)}
            enlarged={enlarged}
            onEnlarge={setEnlarged}
          />
        </div>
      )}
      <div class="notebook-buttons">
        {fits && (
          <a class="button" href={link} target="_blank" rel="noopener">
            Open it as a student
          </a>
        )}
        <button type="button" class="button" onClick={save}>
          Save as a file
        </button>
      </div>
      <p class="notebook-note">
        The link holds the whole notebook, so a link that you have sent never changes. After an edit, send the
        new link. Anyone with the link can find the answers: use it for homework, not for exams.
      </p>
    </section>
  );
}
