import type { JSX } from 'preact';
import { lazy } from '../browser/lazy.ts';
import { Card, type CardProps } from '../example/Card.tsx';
import type { CardFeatures, Editor, Panel } from '../example/features.ts';
import { PresentButton, presenter } from '../present/PresentButton.tsx';
import { LazyQuestion } from '../question/LazyQuestion.tsx';
import { ShareButton } from '../share/ShareButton.tsx';
import { Tasks } from '../tasks/Tasks.tsx';

const PANELS: Panel[] = [
  {
    label: 'In a spreadsheet',
    offered: ({ tables }) => tables.length > 0,
    code: lazy(() => import('../export/SpreadsheetPanel.tsx')),
  },
  {
    label: 'On a calculator',
    offered: ({ model }) => model.timeValue !== undefined,
    code: lazy(() => import('../export/KeystrokesPanel.tsx')),
  },
  {
    label: 'Cash-flow keys',
    offered: ({ model }) => model.inputs.flows !== undefined,
    code: lazy(() => import('../timeline/KeysPanel.tsx')),
  },
  {
    label: 'As a timeline',
    offered: ({ model }) => (model.timeValue ?? model.calculator) !== undefined,
    code: lazy(() => import('../timeline/OpenPanel.tsx')),
  },
  { label: 'I got a different answer', code: lazy(() => import('../diagnosis/DifferentAnswer.tsx')) },
];

const EDITORS: Editor[] = [
  {
    kind: 'flows',
    inputs: ['flows', 'rates', 'find', 'at'],
    label: 'Rows',
    code: lazy(() => import('../timeline/editor.ts')),
  },
];

if (import.meta.env.SSR) await Promise.all(EDITORS.map(({ code }) => code.load()));

const FEATURES: CardFeatures = {
  panels: PANELS,
  actions: [PresentButton, ShareButton],
  editors: EDITORS,
  presenter,
  Task: Tasks,
  Question: LazyQuestion,
};

type Props = Omit<CardProps, 'features'> & { features?: Partial<CardFeatures> };

/** The card as pages show it, with every panel and action. */
export function FullCard({ features, ...props }: Props): JSX.Element {
  return <Card {...props} features={{ ...FEATURES, ...features }} />;
}
