import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { readPracticeLink, withPracticeKeys } from '../../core/links/practice.ts';
import { findModel, MODEL_IDS } from '../topics/models.ts';
import { afterSolving, fittingLesson, type Position } from '../../core/practice/fading.ts';
import { FORMULAS } from '../../core/practice/kinds.ts';
import { settingsOf } from '../../core/practice/pose.ts';
import { type Stage, STAGES, withStage } from '../../core/practice/progress.ts';
import { Alerts } from '../controls/Alerts.tsx';
import { currentAddress, replaceAddress } from '../browser/address.ts';
import { Exercise } from './Exercise.tsx';
import { LevelChoice } from './LevelChoice.tsx';
import { findTopic } from '../topics/topics.ts';
import { changeProgress, storedProgress, watchProgress } from '../progress/progress-store.ts';

const STAGE_NAMES = { 1: 'Last step', 2: 'Later steps', 3: 'Whole problem' };
const FORMULA_STAGES = { 1: 'Last part', 2: 'Function given', 3: 'Whole formula' };

interface Props {
  /** The id of the heading above, which addresses scroll to. */
  id: string;
  lesson: string;
  topics: string[];
  /** Asks for spreadsheet formulas. */
  formulas?: boolean;
}

/** Practice in which the help fades, stage by stage. Any stage can be chosen at any time. */
export function FadingPractice({ id, lesson, topics, formulas }: Props): JSX.Element {
  const fitted = (at: Position): Position =>
    fittingLesson(formulas ? { ...at, level: FORMULAS } : at, settingsOf(findTopic(at.topic)), lesson);
  const [position, setPosition] = useState(() => fitted({ topic: topics[0] ?? '', seed: 0, stage: 1 }));
  const [focused, setFocused] = useState(false);
  const [finished, setFinished] = useState<Stage[]>([]);
  const [problems, setProblems] = useState<string[]>();

  useLayoutEffect(() => {
    const { link, problems: found } = readPracticeLink(currentAddress(), MODEL_IDS);
    const saved = storedProgress().progress.lessons[lesson]?.next;
    const start = saved && topics.includes(saved.topic) ? saved : position;
    const { topic = start.topic, stage = link.level ? 3 : start.stage, seed, version, level } = link;
    // A link's seed, and a saved place, each name one problem in their own version.
    if (seed !== undefined)
      setPosition({ topic, stage: link.stage ?? (version === 1 ? stage : 3), seed, version, level });
    else if (link.topic ?? link.stage ?? level) setPosition(fitted({ ...start, topic, stage, level }));
    else setPosition(start);
    setProblems(found);
    return watchProgress(({ progress }) => setFinished(progress.lessons[lesson]?.finished ?? []));
  }, []);

  // Merely scrolling past leaves the address alone.
  const record = (at: Position): void =>
    replaceAddress(withPracticeKeys(currentAddress(), { ...at, version: at.version ?? 1 }), id);

  function go(wanted: Position, focus = false): void {
    const next = fitted(wanted);
    setPosition(next);
    setFocused(focus);
    setProblems([]);
    record(next);
  }

  const another = { ...position, seed: position.seed + 1 };
  const onward = fitted(afterSolving(position, topics));
  return (
    <div class="fading">
      <Alerts problems={problems ?? []} />
      <div class="fading-choices needs-script">
        <div role="group" aria-label="How much is yours to do">
          {STAGES.map((stage) => (
            <button
              key={stage}
              type="button"
              class="button quiet"
              aria-pressed={stage === position.stage}
              onClick={() => stage !== position.stage && go({ ...another, stage })}
            >
              <span
                class="fading-number"
                data-finished={finished.includes(stage) || undefined}
                aria-hidden="true"
              >
                {finished.includes(stage) ? '✓' : stage}
              </span>
              {(formulas ? FORMULA_STAGES : STAGE_NAMES)[stage]}
              {finished.includes(stage) && <span class="visually-hidden">, finished</span>}
            </button>
          ))}
        </div>
        <div class="fading-selects">
          {topics.length > 1 && (
            <select
              aria-label="Topic"
              value={position.topic}
              onChange={({ currentTarget }) => go({ ...another, topic: currentTarget.value })}
            >
              {[...new Set([...topics, position.topic])].map((topic) => (
                <option key={topic} value={topic}>
                  {findModel(topic).title}
                </option>
              ))}
            </select>
          )}
          {!formulas && position.stage === 3 && (
            <LevelChoice
              level={position.level ?? 1}
              offered={['1', '2', '3']}
              onChoose={(level) => go({ ...another, level })}
            />
          )}
        </div>
      </div>
      <Exercise
        key={Object.values(position).join()}
        id={id}
        {...position}
        ready={problems !== undefined}
        focused={focused}
        onWork={() => record(position)}
        onSolved={() => changeProgress((progress) => withStage(progress, lesson, position.stage, onward))}
        onNext={({ solved }) => go(solved ? onward : another, true)}
      />
    </div>
  );
}
