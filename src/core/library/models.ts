import type { Input } from '../inputs/input.ts';
import { hasRows } from '../inputs/rows.ts';
import { MODELS } from '../models/index.ts';
import type { Unit } from '../numbers/format.ts';
import type { ModelId } from './types.ts';

export interface InputInfo {
  kind: Input['kind'];
  label: string;
  /** What `solve` assumes when it is left out. Without one, it is required. */
  default?: string;
  /** The least and most that a number may be. For a list, they apply to each of its numbers. */
  limits?: { min: string; max: string };
  /** The usual values, and every word that it takes in place of a number. */
  choices?: string[];
  /** A value for which the model has an answer, beside its other inputs' samples. */
  sample: string;
  /** For an input that is a list of rows: what each row takes, and how many rows there may be. */
  columns?: Record<string, InputInfo>;
  most?: number;
}

export interface ResultInfo {
  label: string;
  unit: Unit;
  /** Whether some cases do not have it. */
  optional: boolean;
}

export interface ModelInfo {
  id: ModelId;
  title: string;
  /** The question that it answers. */
  summary: string;
  inputs: Record<string, InputInfo>;
  /** The first is the answer. */
  results: Record<string, ResultInfo>;
}

function mapValues<From, To>(
  from: Record<string, From>,
  to: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(from).map(([name, value]) => [name, to(value, name)]));
}

function inputInfo(input: Input): InputInfo {
  const { kind, label, fallback, limits, choices, sample } = input;
  return {
    kind,
    label,
    ...(fallback !== undefined && { default: fallback }),
    ...(limits && { limits: { min: String(limits[0]), max: String(limits[1]) } }),
    ...(choices && { choices: [...choices] }),
    sample,
    ...(hasRows(input) && { columns: mapValues(input.columns, inputInfo), most: input.most }),
  };
}

/** Every model, as plain data: enough to build a form for it. */
export function models(): ModelInfo[] {
  return MODELS.map(({ id, title, summary, inputs, results, optionalResults = [] }) => ({
    id: id as ModelId,
    title,
    summary,
    inputs: mapValues(inputs, inputInfo),
    results: mapValues(results, ({ label, unit }, name) => ({
      label,
      unit,
      optional: optionalResults.includes(name),
    })),
  }));
}
