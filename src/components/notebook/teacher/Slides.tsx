import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { cellIn } from '../../../core/notebook/cell.ts';
import { type Notebook, titleOf } from '../../../core/notebook/format.ts';
import { countOf, firstNumbers } from '../../../core/notebook/questions.ts';
import { CellFault, Example } from '../CellView.tsx';
import { usePrepared } from '../use-prepared.ts';
import { Words } from '../Words.tsx';
import { stepsIn } from '../Worked.tsx';
import { ProjectedQuestion } from './ProjectedQuestion.tsx';
import { SlideShow } from './SlideShow.tsx';

/** A cell, or one problem of a practice cell. */
interface Slide {
  cell: number;
  first: number;
  problem: number;
}

const slidesOf = (cells: unknown[]): Slide[] =>
  firstNumbers(cells).flatMap((first, cell) =>
    Array.from({ length: countOf(cellIn(cells[cell])) || 1 }, (_, problem) => ({ cell, first, problem })),
  );

/** Presents a notebook cell by cell. */
export function Slides({ notebook, onClose }: { notebook: Notebook; onClose(): void }): JSX.Element {
  const { cells } = notebook;
  const slides = useMemo(() => slidesOf(cells), [cells]);
  const [[wanted, count], setPlace] = useState([0, 0]);
  const at = Math.min(wanted, slides.length - 1);
  const { cell = 0, first = 1, problem = 0 } = slides[at] ?? {};
  const prepared = usePrepared(cells[cell], first);
  const shown = prepared.ok ? prepared.value : undefined;
  const posed = shown?.kind === 'questions' ? shown.questions[problem] : undefined;
  const steps = posed ? stepsIn(posed) : 0;

  function move(by: number): void {
    const next = Math.max(0, Math.min(at + by, slides.length - 1));
    if (count + by >= 0 && count + by <= steps) setPlace([at, count + by]);
    else setPlace([next, next === at && by > 0 ? steps : 0]);
  }

  return (
    <SlideShow
      id="slides"
      title={titleOf(notebook)}
      place={`Cell ${cell + 1} of ${cells.length}`}
      ends={[at === 0 && count === 0, at === slides.length - 1 && count === steps]}
      onMove={move}
      onClose={onClose}
    >
      {!prepared.ok && <CellFault place={cell + 1} message={prepared.message} />}
      {shown?.kind === 'text' && <Words text={shown.text} />}
      {shown?.kind === 'example' && (
        <Example key={at} id="slide" cell={shown} features={{ actions: [], panels: [] }} />
      )}
      {posed && <ProjectedQuestion key={at} label={String(first + problem)} posed={posed} count={count} />}
    </SlideShow>
  );
}
