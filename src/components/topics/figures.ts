import { withPrecision } from '../../core/numbers/decimal.ts';
import type { Solution } from '../../core/working/solution.ts';
import { sceneFromTable } from '../../core/figures/from-table.ts';
import type { Scene } from '../../core/figures/scene.ts';
import { loadWithModels } from './models.ts';

type Figure = (solution: Solution) => Scene;

/** A topic's figure is its `figure.ts`; `figure.<name>.ts` is another that a lesson can ask for. */
const FILES = import.meta.glob<Figure>('../../core/models/*/figure*.ts', { import: 'figure' });
const figures = new Map<string, Figure>();

const loading = loadWithModels(FILES, (figure, path) => figures.set(path, figure));
if (import.meta.env.SSR) await loading;

export function findFigure(model: string, name?: string): Figure | undefined {
  return figures.get(`../../core/models/${model}/figure${name ? `.${name}` : ''}.ts`);
}

export function sceneOf(solution: Solution, name?: string): Scene | undefined {
  const figure = findFigure(solution.model.id, name) ?? sceneFromTable;
  const scene = withPrecision(solution.precision, () => figure(solution));
  return (
    scene && { ...scene, readout: (stop) => withPrecision(solution.precision, () => scene.readout(stop)) }
  );
}
