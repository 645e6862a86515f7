import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { readWorksheetLink, worksheetKeys } from '../../core/links/worksheet.ts';
import type { LessonTopics } from '../../core/practice/topics.ts';
import { deal } from '../../core/worksheet/deal.ts';
import { dealSheets } from '../../core/worksheet/deal-sheets.ts';
import { changeSettings, MOST, readOrder, type Settings, USUAL } from '../../core/worksheet/settings.ts';
import { currentAddress } from '../browser/address.ts';
import { pageStyleKeys, styleProblems } from '../number-style/page-style.ts';
import type { TopicGroups } from '../practice/TopicChoice.tsx';
import { MODEL_IDS } from '../topics/models.ts';
import { findTopic } from '../topics/topics.ts';
import type { Recipe } from './class-set.ts';
import { Printable } from './Printable.tsx';
import type { Edit } from './Questions.tsx';
import { SettingsForm, UNTITLED } from './SettingsForm.tsx';

/** The worksheet that the address and the form ask for. */
export function Worksheet({
  groups,
  lessons,
}: {
  groups: TopicGroups;
  lessons: LessonTopics[];
}): JSX.Element {
  const [settings, setSettings] = useState(USUAL);
  const [problems, setProblems] = useState<string[]>();
  const [changed, setChanged] = useState(false);
  const { order, refusals } = readOrder(settings);
  const { version, key, drop } = settings;
  const recipe: (Recipe & { version: number }) | undefined = order && {
    ...order,
    kind: 'Worksheet',
    version,
    key,
    drop,
    deal: () => (version === 1 ? deal : dealSheets)(order, findTopic),
  };

  useLayoutEffect(() => {
    const link = readWorksheetLink(currentAddress(), MODEL_IDS, lessons);
    setSettings(link.settings);
    setProblems([...link.problems, ...styleProblems]);
  }, []);

  function change(changes: Partial<Settings>): void {
    setSettings(changeSettings(settings, changes));
    setChanged(true);
    setProblems([]);
  }
  const edit: Edit = (how, place) => change({ [how]: [...settings[how], place].slice(-MOST.edits) });

  return (
    <Printable
      recipe={recipe}
      title={settings.title.trim() || UNTITLED}
      room={settings.room}
      keys={worksheetKeys(settings, pageStyleKeys())}
      changed={changed}
      problems={problems}
      onEdit={version === 1 ? undefined : edit}
    >
      <SettingsForm groups={groups} settings={settings} refusals={refusals} onChange={change} />
    </Printable>
  );
}
