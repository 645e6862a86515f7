import type { Address } from '../../core/links/address.ts';
import { linkedOptions, NO_OPTIONS } from '../../core/links/options.ts';
import { MODELS } from '../topics/models.ts';
import type { Model } from '../../core/working/model.ts';
import { styleProblems } from '../number-style/page-style.ts';

/**
 * The options that an address holds for one example. On a lesson they are for the example that the
 * fragment names. With none named they are for all, and the first presents and reports any fault.
 */
export function optionsFor(
  model: Model,
  address: Address,
  lessonId?: string,
): ReturnType<typeof linkedOptions> {
  const examples = lessonId ? [...document.querySelectorAll<HTMLElement>('[data-example]')] : [];
  const named = examples.filter(({ id }) => id === address.fragment);
  const addressed = named.length > 0 ? named : examples;
  if (lessonId && !addressed.some(({ id }) => id === lessonId)) return { options: NO_OPTIONS, problems: [] };

  const models = MODELS.filter(({ id }) => addressed.some(({ dataset }) => dataset.model === id));
  const { options, problems } = linkedOptions(model, address, models);
  return addressed[0]?.id === lessonId
    ? { options, problems: [...styleProblems, ...problems] }
    : { options: { ...options, present: false }, problems: [] };
}
