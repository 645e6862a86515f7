import { type Model, modelIn } from '../../core/working/model.ts';

/** The models alone. The core's list would bring every story and slip into a lesson's first script. */
export const MODELS: Model[] = Object.values(
  import.meta.glob<Model>('../../core/models/*/model.ts', { eager: true, import: 'model' }),
);

export const MODEL_IDS: string[] = MODELS.map(({ id }) => id);

export const findModel = (id: unknown): Model => modelIn(MODELS, id);
