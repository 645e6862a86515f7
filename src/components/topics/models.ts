import { type Model, modelIn } from '../../core/working/model.ts';
import { addPrerequisite } from '../browser/prerequisites.ts';

const FILES = import.meta.glob<Model>('../../core/models/*/model.ts', { import: 'model' });
const idOf = (path: string): string => path.split('/').at(-2) ?? '';

/** Every model that there is, loaded or not. */
export const MODEL_IDS: string[] = Object.keys(FILES).map(idOf);

/** The models that have been loaded. In the build, that is all of them. */
export const MODELS: Model[] = [];

const wanted = new Set(import.meta.env.SSR ? MODEL_IDS : []);
const loaders: ((ids: string[]) => Promise<unknown>)[] = [];

/** Has one kind of a topic's files loaded for each model that is wanted, now or later. */
export function loadWithModels<Part>(
  files: Record<string, () => Promise<Part>>,
  keep: (part: Part, path: string) => void,
): Promise<unknown> {
  const started = new Map<string, Promise<void>>();
  const load = (ids: string[]): Promise<unknown> =>
    Promise.all(
      Object.entries(files)
        .filter(([path]) => ids.includes(idOf(path)))
        .map(([path, fetchPart]) => {
          const loading = started.get(path) ?? fetchPart().then((part) => keep(part, path));
          started.set(path, loading);
          return loading;
        }),
    );
  loaders.push(load);
  const loading = load([...wanted]);
  addPrerequisite(loading);
  return loading;
}

/** After this, `findModel`, `findTopic` and `sceneOf` know these models. An id that names none is passed over. */
export async function loadModels(ids: string[]): Promise<void> {
  for (const id of ids) wanted.add(id);
  await Promise.all(loaders.map((load) => load(ids)));
}

export function findModel(id: unknown): Model {
  const model = MODELS.find((each) => each.id === id);
  if (model) return model;
  if (MODEL_IDS.includes(id as string))
    throw new Error(`The model “${id}” is not loaded. Name it in the island’s props, or call loadModels.`);
  // For its refusal, which lists every id.
  return modelIn(
    MODEL_IDS.map((known) => ({ id: known }) as Model),
    id,
  );
}

const loading = loadWithModels(FILES, (model) => MODELS.push(model));
if (import.meta.env.SSR) {
  await loading;
  MODELS.sort((a, b) => a.id.localeCompare(b.id));
}
