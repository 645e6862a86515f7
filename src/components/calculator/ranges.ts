import type { Range, Texts } from '../../core/inputs/input.ts';
import type { Model } from '../../core/working/model.ts';

const NOTCHES = 100;

/** Refits each money slider that a carried number would leave stuck at one end. */
export function rangesAround(model: Model, texts: Texts): Record<string, Range> {
  const ranges: Record<string, Range> = {};
  for (const [name, { kind, range }] of Object.entries(model.inputs)) {
    const value = Number(texts[name]);
    if (kind !== 'money' || !range || value < 1) continue;
    const [min, max] = range;
    if (value >= Math.max(min, max / 20) && value <= max) continue;
    const scale = 10 ** Math.floor(Math.log10(value));
    const top = scale * ([5, 10, 20].find((round) => round * scale >= 3 * value) ?? 50);
    ranges[name] = [min === 0 ? 0 : top / NOTCHES, top, top / NOTCHES];
  }
  return ranges;
}
