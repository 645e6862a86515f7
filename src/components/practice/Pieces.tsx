import { Fragment, type JSX } from 'preact';
import { linesOf, type Piece } from '../../core/practice/problem.ts';
import { Steps } from '../example/Steps.tsx';

/** Some working, or its first `count` lines. A piece has a heading where it starts something new. */
export function Pieces({ pieces, count = Infinity }: { pieces: Piece[]; count?: number }): JSX.Element {
  let before = 0;
  return (
    <>
      {pieces.map((piece, at) => {
        const first = before + 1;
        const lines = linesOf(piece).slice(0, Math.max(0, count - before));
        before += linesOf(piece).length;
        const isNew = piece.label !== pieces[at - 1]?.label && piece.label !== lines[0]?.step.label;
        return (
          lines.length > 0 && (
            <Fragment key={at}>
              {piece.label && isNew && <p class="piece-label">{piece.label}</p>}
              <Steps lines={lines} first={first} style={piece.solution.style} />
            </Fragment>
          )
        );
      })}
    </>
  );
}
