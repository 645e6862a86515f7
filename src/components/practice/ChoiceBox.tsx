import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Diagnosis } from '../../core/diagnosis/diagnosis.ts';
import { markChoice } from '../../core/practice/own-mark.ts';
import { isNamed } from '../../core/practice/parts.ts';
import { type ChoicePart, letterOf } from '../../core/practice/problem.ts';
import { Verdict } from './Verdict.tsx';

export interface BoxProps<Part> {
  id: string;
  part: Part;
  saved?: string;
  disabled?: boolean;
  onTry(typed: string, diagnosis: Diagnosis): void;
}

export function ChoiceBox({ id, part, saved, disabled, onTry }: BoxProps<ChoicePart>): JSX.Element {
  const [picked, setPicked] = useState<string>();
  const chosen = picked ?? saved;
  const isShort = isNamed(part.choices);
  return (
    <>
      <div class="part-choices" data-short={isShort || undefined}>
        {part.choices.map((choice, index) => (
          <button
            key={index}
            type="button"
            class="button"
            disabled={disabled}
            aria-pressed={chosen === letterOf(index)}
            onClick={() => {
              setPicked(letterOf(index));
              onTry(letterOf(index), markChoice(part, letterOf(index)));
            }}
          >
            {!isShort && <b>{letterOf(index)}</b>}
            <span>{choice}</span>
          </button>
        ))}
      </div>
      <Verdict id={`${id}-feedback`} diagnosis={chosen ? markChoice(part, chosen) : undefined} />
    </>
  );
}
