import { writeAddress } from '../../core/links/address.ts';
import { inputKeys } from '../../core/links/inputs.ts';
import { optionKeys, type Options } from '../../core/links/options.ts';
import { sitePath } from '../browser/paths.ts';
import { pageStyleKeys } from '../number-style/page-style.ts';
import type { ExampleState } from './state.ts';

/**
 * How an example appears in the address: under its id on a lesson, with bare keys on a page of its
 * own or in a frame, or not at all where it stands inside something else.
 */
export type Place = 'lesson' | 'page' | 'embed' | 'none';

function link(path: string, { texts }: ExampleState, options: Options, id = ''): string {
  const keys = [...inputKeys(texts.value, id && `${id}.`), ...pageStyleKeys(), ...optionKeys(options)];
  return new URL(path + writeAddress(keys, id), location.href).href;
}

/** A link to an example as it stands. A lesson talks its answers through, so a hidden one leaves the lesson. */
export function exampleLink(state: ExampleState, id: string, place: Place, options: Options): string {
  return place === 'lesson' && !options.hide.includes('answer')
    ? link(location.pathname, state, options, id)
    : link(sitePath(`/calculator/${state.model.id}/`), state, options);
}

export function embedLink(state: ExampleState, options: Options): string {
  return link(sitePath(`/embed/${state.model.id}/`), state, { ...options, present: false });
}
