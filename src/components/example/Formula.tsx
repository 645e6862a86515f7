import type { JSX } from 'preact';
import type { Solution } from '../../core/working/solution.ts';
import { Maths } from '../maths/Maths.tsx';
import './formula.css';

/** The formula for this case, the symbols that it leans on, and the same thing in words. */
export function Formula({ solution: { formula, where, words, style } }: { solution: Solution }): JSX.Element {
  return (
    <div class="formula maths-box">
      <div class="formula-lines" data-several={formula.length > 1 ? '' : undefined}>
        {formula.map((equation, index) => (
          <Maths key={index} equation={equation} style={style} />
        ))}
      </div>
      {where.length > 0 && (
        <div class="formula-where">
          <span>where</span>
          {where.map((equation, index) => (
            <Maths key={index} equation={equation} style={style} />
          ))}
        </div>
      )}
      <p class="formula-words">{words}</p>
    </div>
  );
}
