import type { Texts } from '../inputs/input.ts';
import { DEFAULT_LOCALE, type NumberStyle, numberStyle } from '../numbers/style.ts';
import { attempt } from '../refusal.ts';
import type { Model } from '../working/model.ts';
import { type Address, shorten } from './address.ts';

export interface LinkedInputs {
  texts: Texts;
  /** One sentence for each value that could not be used. */
  problems: string[];
}

/** An example's inputs in an address. On a lesson, `prefix` is its id and a dot; on a page of its own, nothing. */
export function linkedInputs(
  model: Model,
  address: Address,
  prefix: string,
  style: NumberStyle,
): LinkedInputs {
  const english = numberStyle(DEFAULT_LOCALE, style.currency);
  const linked: LinkedInputs = { texts: {}, problems: [] };
  for (const [key, typed] of address.values) {
    if (!key.startsWith(prefix)) continue;
    const [name, input] =
      Object.entries(model.inputs).find(([known]) => prefix + known.toLowerCase() === key) ?? [];
    if (name && input) {
      const reading = attempt(() => input.read(typed, english));
      if (reading.ok) linked.texts[name] = reading.value;
      else
        linked.problems.push(
          `The link’s value for “${input.label}” (${name}=${shorten(typed)}) was not used. ${reading.message}`,
        );
    } else if (prefix) {
      // Without a prefix, an unknown key may be an option or a tracker's.
      linked.problems.push(
        `The link sets “${shorten(key.slice(prefix.length))}”, which this example does not have.`,
      );
    }
  }
  return linked;
}

/** Every input, so that editing a lesson never changes what a link opens. */
export function inputKeys(texts: Texts, prefix: string): [string, string][] {
  return Object.entries(texts).map(([name, text]) => [prefix + name, text]);
}

/** The address's other values: those that are not this example's inputs. */
export function otherKeys(model: Model, address: Address, prefix: string): [string, string][] {
  const own = Object.keys(model.inputs).map((name) => name.toLowerCase());
  return [...address.values].filter(([key]) => (prefix ? !key.startsWith(prefix) : !own.includes(key)));
}
