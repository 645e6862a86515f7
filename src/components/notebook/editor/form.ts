import type { TopicGroups } from '../../practice/TopicChoice.tsx';

/** What each kind of cell's form is given. */
export interface FormProps<Kind> {
  id: string;
  cell: Kind;
  groups: TopicGroups;
  /** `run` names a change that goes on, such as typing. */
  onChange(change: Partial<Kind>, run?: string): void;
}
