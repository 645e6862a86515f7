import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { readWorksheetLink } from '../../core/links/worksheet.ts';
import { PRACTICE_VERSION } from '../../core/practice/practice.ts';
import type { LessonTopics } from '../../core/practice/topics.ts';
import { dealTest, lengthOfTest } from '../../core/worksheet/deal-test.ts';
import { MOST, readOrder, type Settings, USUAL } from '../../core/worksheet/settings.ts';
import { currentAddress } from '../browser/address.ts';
import { pageStyleKeys, styleProblems } from '../number-style/page-style.ts';
import { findTopic } from '../topics/topics.ts';
import type { Recipe } from '../worksheet/class-set.ts';
import { ChoiceField, NumberFields } from '../worksheet/fields.tsx';
import { Printable } from '../worksheet/Printable.tsx';

const KEYS = ['seed', 'versions', 'room'] as const;

/** A part's test, in versions that match question by question, and a mark scheme for each. */
export function Test({ part, lessons }: { part: string; lessons: LessonTopics[] }): JSX.Element {
  const [settings, setSettings] = useState(USUAL);
  const [problems, setProblems] = useState<string[]>();
  const [changed, setChanged] = useState(false);
  const { order, refusals } = readOrder(settings);
  const recipe: Recipe | undefined = order && {
    ...order,
    kind: 'Test',
    key: 'scheme',
    count: lengthOfTest(lessons),
    drop: [],
    deal: () => dealTest(lessons, { ...order, use: 'test' }, findTopic),
  };

  useLayoutEffect(() => {
    const values = new Map([...currentAddress().values].filter(([key]) => [...KEYS, 'v'].includes(key)));
    const link = readWorksheetLink({ values, fragment: '' }, []);
    setSettings(link.settings);
    setProblems([...link.problems, ...styleProblems]);
  }, []);

  function onChange(changes: Partial<Settings>): void {
    setSettings({ ...settings, ...changes });
    setChanged(true);
    setProblems([]);
  }

  const fields = { settings, refusals, onChange };
  const own = KEYS.map((name): [string, string] => [name, settings[name]]);
  return (
    <Printable
      recipe={recipe}
      title={part}
      room={settings.room}
      keys={[...own, ...pageStyleKeys(), ['v', String(PRACTICE_VERSION)]]}
      changed={changed}
      problems={problems}
    >
      <div class="worksheet-fields">
        <NumberFields {...fields} names={['versions', 'seed']} hint={`Up to ${MOST.versions} versions.`} />
        <ChoiceField {...fields} name="room" />
      </div>
    </Printable>
  );
}
