import type { Solution } from './solution.ts';

/** The answer may have a label of its own in this case. */
export const resultLabel = ({ model, asked }: Solution, name = asked.name): string =>
  (name === asked.name ? asked : model.results[name])?.label ?? name;

/** The results that a reader can be asked for, with any quiet one that is `chosen` already. */
export const askableResults = ({ model, asked, results }: Solution, chosen?: string): string[] =>
  Object.keys(results).filter(
    (name) => name === asked.name || name === chosen || !model.results[name]?.quiet,
  );
