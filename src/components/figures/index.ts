import { withPrecision } from '../../core/numbers/decimal.ts';
import type { Solution } from '../../core/working/solution.ts';
import { sceneFromTable } from '../chart/from-table.ts';
import type { Scene } from '../chart/scene.ts';

type Figure = (solution: Solution) => Scene;

/** A model's figure is the file with its id; `<model>.<name>.ts` is another that a lesson can ask for. */
const FIGURES = import.meta.glob<Figure>(['./*.ts', '!./index.ts'], { eager: true, import: 'figure' });

export function findFigure(model: string, name?: string): Figure | undefined {
  return FIGURES[`./${model}${name ? `.${name}` : ''}.ts`];
}

export function sceneOf(solution: Solution, name?: string): Scene | undefined {
  const figure = findFigure(solution.model.id, name) ?? sceneFromTable;
  const scene = withPrecision(solution.precision, () => figure(solution));
  return (
    scene && { ...scene, readout: (stop) => withPrecision(solution.precision, () => scene.readout(stop)) }
  );
}
