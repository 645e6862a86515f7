import { useEffect, useState } from 'preact/hooks';
import { itemsFinder, markHandIn, type Row } from '../../../core/notebook/class-marks.ts';
import { type ClassSlips, findSlips } from '../../../core/notebook/class-slips.ts';
import { sortHandIns } from '../../../core/notebook/hand-ins.ts';
import { fingerprint } from '../../../core/notebook/questions.ts';
import { inSlices } from '../../diagnosis/in-slices.ts';
import { findTopic, slipsOf } from '../../topics/topics.ts';
import { findCodes } from '../code.ts';

export interface Class {
  /** About the codes that do not count. */
  notes: string[];
  students: number;
  /** Those marked so far. */
  rows: Row[];
  found?: ClassSlips;
}

const REDRAW_MS = 250;

function* markClass(cells: unknown[], paste: string, report: (now: Class) => void): Generator<void, void> {
  const { handIns, notes } = sortHandIns(yield* findCodes(paste), fingerprint(cells));
  const itemsOf = itemsFinder(cells, findTopic);
  let now: Class = { notes, students: handIns.length, rows: [] };
  report(now);
  for (const handIn of handIns)
    report((now = { ...now, rows: [...now.rows, yield* markHandIn(handIn, itemsOf)] }));
  yield* findSlips(now.rows, slipsOf, (found) => report({ ...now, found }));
}

/** Reads the codes in a paste, marks them and then looks for slips, a little at a time. */
export function useClass(cells: unknown[], paste: string): Class | undefined {
  const [shown, show] = useState<Class>();
  useEffect(() => {
    const stop = new AbortController();
    let latest: Class | undefined;
    const timer = setInterval(() => show(latest), REDRAW_MS);
    void inSlices(
      markClass(cells, paste, (now) => (latest = now)),
      stop.signal,
    ).then(() => {
      clearInterval(timer);
      if (!stop.signal.aborted) show(latest);
    });
    return () => stop.abort();
  }, [cells, paste]);
  return shown;
}
