import type { Texts } from '../inputs/input.ts';
import type { Model, Situation } from '../working/model.ts';

/** An answer that leads to a model's page. */
export interface Destination {
  words: string;
  model: Model;
  inputs: Texts;
}

/** A question. Each answer leads to another question or to a model. */
export interface Fork {
  asks: string;
  branches: Branch[];
  destinations: Destination[];
}

export interface Branch {
  id: string;
  words: string;
  /** Everyday cases, to recognise it by. */
  such: string;
  next: Fork;
}

/** The last question. Models that were made for this situation come first, and of those, the usual unknowns. */
function whatToFind(models: Model[], situation: Situation): Fork {
  const destinations = models.flatMap((model): Destination[] => {
    const found = model.finds?.[situation];
    if (!found) return [];
    const [words, inputs] = typeof found === 'string' ? [found, {}] : found;
    return [{ words, model, inputs }];
  });
  const isMain = ({ model }: Destination): boolean => Object.keys(model.finds ?? {})[0] === situation;
  const rank = (each: Destination): number => (isMain(each) ? 0 : 2) + (each.model.calculator ? 0 : 1);
  return {
    asks: 'What do you need to find?',
    branches: [],
    destinations: destinations.sort((a, b) => rank(a) - rank(b)),
  };
}

/** Two or three plain questions that lead to each model, read off what the models say they find. */
export function chooser(models: Model[]): Fork {
  const last = (id: Situation, words: string, such: string): Branch => ({
    id,
    words,
    such,
    next: whatToFind(models, id),
  });
  const fork = (asks: string, branches: Branch[]): Fork => ({ asks, branches, destinations: [] });
  return fork('What is your question about?', [
    {
      id: 'one-amount',
      words: 'One amount of money',
      such: 'A single deposit, debt or price',
      next: fork('What happens to it?', [
        last('compound', 'It earns compound interest', 'Interest is added to the balance'),
        last('simple', 'It earns simple interest', 'Only the starting amount earns'),
        last('falling', 'It loses value', 'A car, a phone or a machine'),
        last('reduced', 'It grows, but has costs', 'Inflation, tax or fees'),
      ]),
    },
    {
      id: 'payments',
      words: 'Regular payments',
      such: 'Every week, month or year',
      next: fork('What are they for?', [
        last('saving', 'I save them', 'Deposits into an account or a fund'),
        last('borrowing', 'They repay a debt', 'A loan, a mortgage or a credit card'),
        last('income', 'I receive them', 'A pension, a prize or withdrawals'),
      ]),
    },
    last('rate', 'Only a percentage', 'No amount of money is given'),
  ]);
}

/** The models that fit no one situation. They answer "Something else" to any of the questions. */
export const somethingElse = (models: Model[]): Model[] => models.filter(({ finds }) => !finds);
