import { attempt } from '../../core/refusal.ts';
import { type AuthoredTask, type Controls, prove, type ProvenTask } from '../../core/tasks/prove.ts';
import { authorError } from '../authoring/author-error.ts';
import { firstAndRest } from '../authoring/paragraphs.ts';
import { type TaskName, taskName } from './task-name.ts';

export interface ShownTask extends ProvenTask, TaskName {
  /** As HTML: what to do, and what to notice once it is done. */
  ask: string;
  notice: string;
}

const LOOSE_TASK = /<template data-loose-task="([^"]*)">(.*?)<\/template>/gs;

/** Takes the `<Task>`s out of what is written inside an example, and proves each against its controls. */
export function takeTasks(
  page: URL,
  what: string,
  written: string,
  controls: Controls,
): { html: string; tasks: ShownTask[] } {
  const tasks = [...written.matchAll(LOOSE_TASK)].map(([, props = '', words = '']) => {
    const { id, ...authored } = JSON.parse(decodeURIComponent(props)) as AuthoredTask & { id: string };
    const fail = (message: string): never => authorError(page, `${what}, task “${id}”`, message);
    const [ask, notice] = firstAndRest(words);
    if (!authored.goal) fail('Give it a goal, such as goal="fv >= 20000".');
    if (!notice) fail('Write what to do as one paragraph, and then what to notice in another.');
    const proven = attempt(() => prove(authored, controls));
    return { ...taskName(page, id), ...(proven.ok ? proven.value : fail(proven.message)), ask, notice };
  });
  return { html: written.replace(LOOSE_TASK, ''), tasks };
}
