import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { formatValue } from '../../core/numbers/format.ts';
import { Chart } from '../chart/Chart.tsx';
import type { Drawing } from '../chart/move.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { Entry } from './Entry.tsx';
import { Handle } from './Handle.tsx';
import type { Puzzle } from './puzzle.ts';
import { guessScene } from './scene.ts';
import { guessState } from './state.ts';
import { showGuess, verdict } from './verdict.ts';
import './guess.css';

interface Props {
  id: string;
  puzzle: Puzzle;
  question?: ComponentChildren;
  why?: ComponentChildren;
}

/** Asks for a prediction, then draws the truth over it. */
export function GuessCard({ id, puzzle, question, why }: Props): JSX.Element {
  const state = useMemo(() => guessState(puzzle), []);
  const root = useRef<HTMLElement>(null);
  const [drawing, setDrawing] = useState<Drawing>();
  const [ready, setReady] = useState(false);
  const [style, worked] = [pageStyle.value, state.worked.value];
  const [guess, revealed] = [state.guess.value, state.revealed.value];
  const { unit, places } = worked.result;
  const [low, high] = puzzle.range;
  // Until there is a guess the curve lies level, which suggests no answer.
  const height = (guess ?? worked.value(puzzle.truth, puzzle.known)).clamp(low, high).toNumber();
  const scene = useMemo(
    () => guessScene(puzzle, worked, { height: revealed && !guess ? undefined : height, revealed }, style),
    [worked, height, revealed],
  );

  // The control that was pressed has just been hidden, so the focus goes to what took its place.
  useLayoutEffect(() => {
    if (ready) root.current?.querySelector<HTMLElement>(revealed ? '.guess-verdict' : 'input')?.focus();
    setReady(true);
  }, [revealed]);

  return (
    <section
      ref={root}
      id={id}
      class="guess wide"
      data-guess={!ready ? 'waiting' : revealed ? 'revealed' : 'open'}
      aria-labelledby={`${id}-title`}
      data-pagefind-ignore
    >
      <div class="guess-question">
        <p id={`${id}-title`} class="eyebrow">
          Guess first
        </p>
        <div id={`${id}-question`}>{question}</div>
      </div>
      <div class="guess-figure">
        <Chart scene={scene} style={style} onDraw={setDrawing} />
        {drawing && !revealed && (
          <Handle
            drawing={drawing}
            range={puzzle.range}
            height={height}
            text={guess && showGuess(guess, unit, style)}
            onMove={state.drag}
            onEnter={state.check}
          />
        )}
      </div>
      <Entry state={state} id={id} />
      <div class="guess-reveal" hidden={!revealed}>
        {revealed && (
          <p class="guess-verdict" tabIndex={-1}>
            The answer is{' '}
            <strong data-quantity="fv">{formatValue(worked.answer(), unit, style, places)}</strong>.{' '}
            {guess && verdict(guess, worked.answer(), unit, style)}
          </p>
        )}
        {why}
        <button type="button" class="button needs-script" onClick={state.again}>
          Start again
        </button>
      </div>
    </section>
  );
}
