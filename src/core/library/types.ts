import type { LISTED } from '../models/index.ts';

type Listed = (typeof LISTED)[number]['model'];
type ModelOf<Id> = Extract<Listed, { id: Id }>;
type OptionalName<Id> = NonNullable<ModelOf<Id>['optionalResults']>[number];

export type ModelId = Listed['id'];

/** Any text compiles, and an editor still offers the known ids. */
export type AnyModelId = ModelId | (string & Record<never, never>);

type Given = string | number | undefined;

/** An input that has rows, such as a timeline's flows, also takes them as a list. */
type GivenRows<Input> = Input extends { columns: infer Columns }
  ? readonly { [Name in keyof Columns]?: Given }[]
  : never;

/** What `solve` takes. A number or a text in the reader's style will do for each input. */
export type GivenInputs<Id> = Id extends ModelId
  ? { [Name in keyof ModelOf<Id>['inputs']]?: Given | GivenRows<ModelOf<Id>['inputs'][Name]> }
  : Record<string, Given | readonly Record<string, Given>[]>;

export type ReadInputs<Id> = Id extends ModelId
  ? Record<keyof ModelOf<Id>['inputs'], string>
  : Record<string, string>;

export type Results<Id> = Id extends ModelId
  ? Record<Exclude<keyof ModelOf<Id>['results'], OptionalName<Id>>, string> &
      Partial<Record<OptionalName<Id>, string>>
  : Record<string, string>;
