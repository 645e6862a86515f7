import type { JSX } from 'preact';
import { levelName } from '../../core/practice/kinds.ts';
import { readLevel } from '../../core/practice/practice.ts';
import { CHOICES } from '../../core/worksheet/settings.ts';

interface Props {
  level: number | undefined;
  /** As links write them. */
  offered: string[];
  onChoose(level: number | undefined): void;
}

const LABELS: Record<string, string> = { ...CHOICES.level, mixed: 'All three levels' };

export function LevelChoice({ level, offered, onChoose }: Props): JSX.Element {
  return (
    <select
      aria-label="Level"
      value={level ? levelName(level) : 'mixed'}
      onChange={({ currentTarget }) => onChoose(readLevel(currentTarget.value))}
    >
      {offered.map((name) => (
        <option key={name} value={name}>
          {LABELS[name]}
        </option>
      ))}
    </select>
  );
}
