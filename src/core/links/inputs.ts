import type { Texts } from '../inputs/input.ts';
import { hasRows } from '../inputs/rows.ts';
import { DEFAULT_LOCALE, type NumberStyle, numberStyle } from '../numbers/style.ts';
import { attempt } from '../refusal.ts';
import type { Model } from '../working/model.ts';
import { type Address, shorten } from './address.ts';

export interface LinkedInputs {
  texts: Texts;
  /** One sentence for each value that could not be used. */
  problems: string[];
}

const MOST_NAMED = 5;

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
      const reading = attempt(() =>
        hasRows(input) ? input.readSome(typed, english) : { text: input.read(typed, english), bad: [] },
      );
      if (!reading.ok) {
        linked.problems.push(
          `The link’s value for “${input.label}” (${name}=${shorten(typed)}) was not used. ${reading.message}`,
        );
        continue;
      }
      const { text, bad } = reading.value;
      if (text || bad.length === 0) linked.texts[name] = text;
      for (const { line, message } of bad.slice(0, MOST_NAMED))
        linked.problems.push(`The link’s “${shorten(line)}” was left out. ${message}`);
      if (bad.length > MOST_NAMED)
        linked.problems.push(`The link’s “${input.label}” has ${bad.length} rows in all that were left out.`);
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
