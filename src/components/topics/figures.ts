import { withPrecision } from '../../core/numbers/decimal.ts';
import type { Solution } from '../../core/working/solution.ts';
import { sceneFromTable } from '../../core/figures/from-table.ts';
import type { Scene } from '../../core/figures/scene.ts';

type Figure = (solution: Solution) => Scene;

/** A topic's figure is its `figure.ts`; `figure.<name>.ts` is another that a lesson can ask for. */
const FIGURES = import.meta.glob<Figure>('../../core/models/*/figure*.ts', { eager: true, import: 'figure' });

export function findFigure(model: string, name?: string): Figure | undefined {
  return FIGURES[`../../core/models/${model}/figure${name ? `.${name}` : ''}.ts`];
}

export function sceneOf(solution: Solution, name?: string): Scene | undefined {
  const figure = findFigure(solution.model.id, name) ?? sceneFromTable;
  const scene = withPrecision(solution.precision, () => figure(solution));
  return (
    scene && { ...scene, readout: (stop) => withPrecision(solution.precision, () => scene.readout(stop)) }
  );
}
