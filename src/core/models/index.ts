import { refuse } from '../refusal.ts';
import type { Model } from '../working/model.ts';
import * as all from './all.ts';

export const MODELS: Model[] = Object.values(all);

export function findModel(id: unknown): Model {
  const known = MODELS.find((model) => model.id === id);
  if (known) return known;
  const named = typeof id === 'string' ? `There is no model “${id.slice(0, 64)}”.` : 'Name a model.';
  return refuse(`${named} The models are ${MODELS.map((model) => model.id).join(', ')}.`);
}
