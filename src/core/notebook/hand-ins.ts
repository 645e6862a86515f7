import type { NumberStyle } from '../numbers/style.ts';
import type { Work } from './work.ts';

/** What a code holds. */
export interface HandIn extends Work {
  /** The `fingerprint` of the notebook's questions. */
  notebook: number;
  /** The student's own, since it says what "1.234" means. */
  style: NumberStyle;
}

/** A code in a paste: what it holds, or why it cannot be read. */
export type Found = { line: number } & ({ handIn: HandIn } | { fault: string });

const triesIn = ({ answers }: HandIn): number =>
  Object.values(answers).reduce((sum, [, , count]) => sum + count, 0);

const plainName = ({ name }: HandIn): string => name.trim().replace(/\s+/g, ' ').toLowerCase();

/** Notes on students who share a name, or a browser. All of them count. */
function likenesses(handIns: HandIn[]): string[] {
  const alike = (key: (handIn: HandIn) => unknown): HandIn[][] => {
    const groups = new Map<unknown, HandIn[]>();
    for (const handIn of handIns) groups.set(key(handIn), [...(groups.get(key(handIn)) ?? []), handIn]);
    return [...groups.values()].filter(({ length }) => length > 1);
  };
  return [
    ...alike(plainName).map(
      (group) =>
        `${group.length} codes from different browsers have the name “${group[0]?.name}”. Each has a row.`,
    ),
    ...alike(({ student }) => student).map(
      (group) =>
        `${group.map(({ name }) => `“${name}”`).join(' and ')} handed in from the same work in the same browser. Each has a row.`,
    ),
  ];
}

/** The hand-ins that count, in order of name, and a sentence about each code that does not. */
export function sortHandIns(found: Found[], notebook: number): { handIns: HandIn[]; notes: string[] } {
  const kept = new Map<string, HandIn>();
  const notes = found.flatMap((code) => {
    const at = `Line ${code.line}: `;
    if ('fault' in code) return at + code.fault;
    const { handIn } = code;
    const whose = `${at}the code from “${handIn.name}”`;
    if (handIn.notebook !== notebook)
      return `${whose} is for another notebook, or for this one with different questions. Paste it in the notebook whose link you sent.`;
    const key = `${handIn.student} ${plainName(handIn)}`;
    const earlier = kept.get(key);
    if (!earlier || triesIn(handIn) >= triesIn(earlier)) kept.set(key, handIn);
    if (!earlier) return [];
    return JSON.stringify(earlier.answers) === JSON.stringify(handIn.answers)
      ? `${whose} is a repeat. It counts once.`
      : `${whose} is their second. The one with more tries counts.`;
  });
  const handIns = [...kept.values()].sort((a, b) =>
    a.name.localeCompare(b.name, undefined, { numeric: true }),
  );
  return { handIns, notes: [...notes, ...likenesses(handIns)] };
}
