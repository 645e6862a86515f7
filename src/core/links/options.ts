import type { Model } from '../working/model.ts';
import { type Address, shorten } from './address.ts';

export const PARTS = ['answer', 'steps', 'chart', 'table'] as const;
export type Part = (typeof PARTS)[number];

/** How a teacher wants an example shown. */
export interface Options {
  /** The names of inputs that cannot be changed. */
  lock: string[];
  hide: Part[];
  present: boolean;
  /** A question about it, in the teacher's words. */
  ask?: string;
}

export const LONGEST_QUESTION = 1000;

export const NO_OPTIONS: Options = { lock: [], hide: [], present: false };

export const restricts = ({ lock, hide }: Options): boolean => lock.length + hide.length > 0;

function listed(address: Address, key: string): string[] {
  return [
    ...new Set(
      address.values
        .get(key)
        ?.toLowerCase()
        .split(/[\s,;]+/),
    ),
  ].filter(Boolean);
}

/**
 * The options in an address, and one sentence for each word that means nothing. Where they apply to
 * several examples, `others` are those examples' models, so that an input of any of them is no fault.
 */
export function linkedOptions(
  model: Model,
  address: Address,
  others: Model[] = [],
): { options: Options; problems: string[] } {
  const [lock, hide, view] = [listed(address, 'lock'), listed(address, 'hide'), listed(address, 'view')];
  const names = Object.keys(model.inputs);
  const lockable = [...new Set([model, ...others].flatMap(({ inputs }) => Object.keys(inputs)))];
  const unknown = (verb: string, words: string[], known: readonly string[]): string[] => {
    const strays = words.filter((word) => !known.some((name) => name.toLowerCase() === word));
    return strays.length > 0
      ? [
          `The link asks to ${verb} “${shorten(strays.join(', '))}”, which was ignored. It can ${verb}: ${known.join(', ')}.`,
        ]
      : [];
  };
  return {
    options: {
      lock: names.filter((name) => lock.includes(name.toLowerCase())),
      hide: PARTS.filter((part) => hide.includes(part)),
      present: view.includes('present'),
      ask: address.values.get('ask')?.replaceAll('＃', '#').slice(0, LONGEST_QUESTION),
    },
    problems: [
      ...unknown('lock', lock, lockable),
      ...unknown('hide', hide, PARTS),
      ...unknown('use the view', view, ['present']),
    ],
  };
}

export function optionKeys({ lock, hide, present, ask = '' }: Options): [string, string][] {
  const keys: [string, string][] = [
    // Reading a link takes an escaped "#" for the fragment's, and trims a last "?", so the words come first.
    ['ask', ask.replaceAll('#', '＃')],
    ['lock', lock.join()],
    ['hide', hide.join()],
    ['view', present ? 'present' : ''],
  ];
  return keys.filter(([, value]) => value);
}
