type Entry = [label: string, path: string];

/** In the header, and at the top of the phone's menu. */
export const SECTIONS: Entry[] = [
  ['Lessons', '/lessons/'],
  ['Calculator', '/calculator/'],
  ['Practice', '/practice/'],
  ['Teachers', '/teachers/'],
];

/** In the sidebar, under the lessons. */
export const REFERENCE: Entry[] = [
  ['Formula sheet', '/formulas/'],
  ['Glossary', '/glossary/'],
  ['Percentages and powers', '/primers/percentages-and-powers/'],
  ['Logarithms', '/primers/logarithms/'],
  ['Common questions', '/questions/'],
];

export const TEACHING: Entry[] = [
  ['Lesson plans', '/plans/'],
  ['Notebook', '/notebook/'],
  ['Worksheets', '/worksheet/'],
];
