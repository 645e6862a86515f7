import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { readPracticeLink, withPracticeKeys } from '../../core/links/practice.ts';
import { NO_PROGRESS } from '../../core/practice/progress.ts';
import { PRACTICE_VERSION } from '../../core/practice/practice.ts';
import { advance, type Run, startRun } from '../../core/practice/run.ts';
import { mixedTopic } from '../../core/practice/topics.ts';
import { Alerts } from '../controls/Alerts.tsx';
import { currentAddress, replaceAddress } from '../browser/address.ts';
import { freshSeed } from '../browser/fresh-seed.ts';
import { Exercise } from './Exercise.tsx';
import { type Stored, storedProgress, watchProgress } from '../progress/progress-store.ts';
import { ProgressNote } from '../progress/ProgressNote.tsx';
import { TopicChoice, type TopicGroups } from './TopicChoice.tsx';
import { LevelChoice } from './LevelChoice.tsx';
import { findTopic } from '../topics/topics.ts';
import { MODEL_IDS } from '../topics/models.ts';

/** Problems from the chosen topics, with nothing to say which formula each needs. */
export function MixedPractice({ groups }: { groups: TopicGroups }): JSX.Element {
  const all = groups.flatMap(({ topics }) => topics);
  const [run, setRun] = useState(startRun(all, 0, { version: PRACTICE_VERSION }));
  const [focused, setFocused] = useState(false);
  const [stored, setStored] = useState<Stored>({ progress: NO_PROGRESS });
  const [problems, setProblems] = useState<string[]>();

  function go(next: Run, focus: boolean, found: string[] = []): void {
    const { topics, current } = next;
    setRun(next);
    setFocused(focus);
    setProblems(found);
    // The topic is the student's to spot, so the address names it only where the seed does not.
    const topic = mixedTopic(topics, current.seed) === current.topic ? undefined : current.topic;
    const link = { ...current, topics, topic, version: current.version ?? 1 };
    if (topics.length > 0) replaceAddress(withPracticeKeys(currentAddress(), link), '');
  }

  useLayoutEffect(() => {
    const { link, problems: found } = readPracticeLink(currentAddress(), MODEL_IDS);
    const { version = PRACTICE_VERSION, level } = link;
    const start = startRun(
      // A version 1 seed counts through the topics that had stories then.
      link.topics ?? (version === 1 ? all.filter((topic) => findTopic(topic).stories) : all),
      link.seed ?? freshSeed(),
      version === 1 ? {} : { version, level },
      link.topic,
    );
    const isLinked = link.seed !== undefined || link.topic !== undefined;
    go(isLinked ? start : advance(start, storedProgress().progress.missed), false, found);
    return watchProgress(setStored);
  }, []);

  /** The problem in hand stays while its topic does, so that no working is lost. */
  function choose(topics: string[]): void {
    const stays = topics.length === 0 || topics.includes(run.current.topic);
    go(stays ? { ...run, topics } : startRun(topics, run.seed + 1, run.edition), false);
  }

  const setLevel = (level?: number): void =>
    go(startRun(run.topics, run.seed + 1, { version: PRACTICE_VERSION, level }), false);

  return (
    <div class="mixed" data-ready={problems && ''}>
      <Alerts problems={problems ?? []} />
      <div class="mixed-level needs-script">
        {run.edition.version ? (
          <LevelChoice
            level={run.edition.level}
            offered={['mixed', '1', '2', '3', 'formulas']}
            onChoose={setLevel}
          />
        ) : (
          <>
            <span>This link has the first version of the problems.</span>
            <button type="button" class="button" onClick={() => setLevel()}>
              Use the newer problems
            </button>
          </>
        )}
      </div>
      {run.topics.length === 0 ? (
        <p class="card mixed-empty" role="status">
          Choose at least one topic below.
        </p>
      ) : (
        <Exercise
          key={Object.values(run.current).join()}
          id="practice"
          {...run.current}
          stage={3}
          ready={problems !== undefined}
          focused={focused}
          onNext={() => go(advance(run, stored.progress.missed), true)}
        >
          {run.again && <p class="mixed-again">You missed this one before. Here it is again.</p>}
        </Exercise>
      )}
      <div class="needs-script">
        <TopicChoice groups={groups} chosen={run.topics} solved={stored.progress.solved} onChoose={choose} />
        <ProgressNote stored={stored} />
      </div>
    </div>
  );
}
