import { authorError } from '../authoring/author-error.ts';

/** What a task is stored under. */
export interface TaskName {
  lesson: string;
  id: string;
}

export function taskName(page: URL, id: unknown): TaskName {
  if (typeof id !== 'string' || !/^[a-z][a-z\d-]*$/.test(id))
    return authorError(
      page,
      `The task “${String(id)}”`,
      'Give it an id of lower-case letters, digits and hyphens.',
    );
  return { lesson: page.pathname.split('/').at(-2) ?? '', id };
}
