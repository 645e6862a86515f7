// Which folder may import which. Each may import only those before it in its list, so there are no cycles.
import { readdirSync } from 'node:fs';

const LAYERS = {
  'src/core': [
    // The engine, which knows no topic.
    ['numbers', 'expression', 'inputs', 'working'],
    // What topics share.
    ['finance', 'figures'],
    // Features, which are handed a model and never name one.
    ['sheet', 'export', 'diagnosis', 'practice', 'tasks', 'worksheet', 'links', 'calculator', 'notebook'],
    ['models', 'library'],
  ].flat(),
  'src/components': [
    ['browser', 'live-text', 'controls', 'number-style', 'topics', 'authoring', 'course', 'maths', 'chart'],
    ['paste', 'example'],
    // One feature each.
    ['currency', 'export', 'diagnosis', 'progress', 'tasks', 'question', 'drafts', 'share'],
    ['present', 'timeline'],
    // The card with all its features, and what is built from it.
    ['full-card', 'calculator', 'practice', 'worksheet', 'review', 'guess', 'sheet', 'notebook', 'plans'],
    // The page around them.
    ['offline', 'search', 'outline', 'prose', 'reference', 'site'],
  ].flat(),
};

const OUTSIDE = {
  'src/core': {
    regex: '^(?!\\.|decimal\\.js$)|/(components|content|pages|build)/',
    message: 'The core stands on decimal.js alone.',
  },
  'src/components': {
    regex: '/(content|pages)/',
    message: 'Imports run one way: content, components, core.',
  },
};

const foldersIn = (path) =>
  readdirSync(new URL(path, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

const forbid = (files, patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

function laterFolders(root, folder) {
  const order = LAYERS[root];
  if (!order.includes(folder)) throw new Error(`Give ${root}/${folder} its place in eslint.layers.mjs.`);
  const later = order.slice(order.indexOf(folder) + 1);
  const message = `${folder} may import only the folders before it in eslint.layers.mjs.`;
  return later.length > 0 ? [{ regex: `^(\\.\\./)+(${later.join('|')})/`, message }] : [];
}

const ONE_TOPIC = {
  regex: '/models/[^/]+/',
  message: 'Only the list names a topic. Take it from there, or have it handed in.',
};
/** A folder of components that is named after a topic is that topic's own editor. */
const topicsBut = (own) => ({ ...ONE_TOPIC, regex: `/models/(?!${own}/)[^/]+/` });
const OTHER_TOPIC = {
  regex: '^\\.\\./[^.]',
  message: 'A topic imports no other topic. Move what they share to core/finance or core/figures.',
};

export const layers = [
  ...Object.keys(LAYERS).flatMap((root) => [
    forbid(`${root}/**`, [OUTSIDE[root], ONE_TOPIC]),
    ...foldersIn(root).map((folder) =>
      forbid(`${root}/${folder}/**`, [OUTSIDE[root], topicsBut(folder), ...laterFolders(root, folder)]),
    ),
  ]),
  forbid('src/core/models/*/**', [OUTSIDE['src/core'], OTHER_TOPIC, ...laterFolders('src/core', 'models')]),
];
