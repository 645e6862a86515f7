import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { cellIn, type ExampleCell, modelsOf } from '../../core/notebook/cell.ts';
import type { Solution } from '../../core/working/solution.ts';
import { rangesAround } from '../calculator/ranges.ts';
import type { CardFeatures } from '../example/features.ts';
import { FullCard } from '../full-card/FullCard.tsx';
import { WithModels } from '../topics/WithModels.tsx';
import { Asked } from './Asked.tsx';
import type { Homework } from './homework.ts';
import { usePrepared } from './use-prepared.ts';
import { Words } from './Words.tsx';

interface Props {
  cell: unknown;
  /** Its place in the notebook, from 1. */
  place: number;
  /** The number of its first question. */
  first: number;
  homework?: Homework;
}

export function CellFault({ place, message }: { place: number; message: string }): JSX.Element {
  return (
    <p class="problem" role="alert">
      Cell {place} cannot be shown. {message}
    </p>
  );
}

interface ExampleProps {
  id: string;
  cell: ExampleCell & { solution: Solution };
  features?: Partial<CardFeatures>;
}

export function Example({ id, cell, features }: ExampleProps): JSX.Element {
  const { solution, title, lock = [], hide = [] } = cell;
  const { model, texts } = solution;
  return (
    <FullCard
      key={model.id + JSON.stringify(texts)}
      id={id}
      model={model.id}
      title={title?.trim() || model.title}
      defaults={texts}
      ranges={rangesAround(model, texts)}
      options={{ lock, hide }}
      features={features}
      place="none"
    />
  );
}

function Loaded({ cell, place, first, homework }: Props): JSX.Element {
  const student = useComputed(() => homework?.work.value.student).value;
  const prepared = usePrepared(cell, first, student);
  if (!prepared.ok) return <CellFault place={place} message={prepared.message} />;
  const shown = prepared.value;
  if (shown.kind === 'text') return <Words text={shown.text} />;
  if (shown.kind === 'example')
    return (
      <>
        <Example id={`cell-${place}`} cell={shown} />
        {shown.hide?.includes('answer') && (
          <p class="notebook-note screen-only">
            An answer in this example is checked, but is not saved or handed in. Only numbered questions are.
          </p>
        )}
      </>
    );
  return (
    <>
      {shown.questions.map((posed, at) => (
        <Asked key={`${student} ${at}`} number={first + at} posed={posed} homework={homework} />
      ))}
    </>
  );
}

/** A cell as a student sees it. One that fails says so, and leaves the others standing. */
export function CellView(props: Props): JSX.Element {
  const [error] = useErrorBoundary();
  if (error)
    return <CellFault place={props.place} message="It holds something that this site cannot read." />;
  const ids = modelsOf(cellIn(props.cell));
  if (ids.length === 0) return <Loaded {...props} />;
  return (
    <WithModels ids={ids}>
      <Loaded {...props} />
    </WithModels>
  );
}
