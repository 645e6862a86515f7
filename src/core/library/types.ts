import type { LISTED } from '../models/index.ts';

type Listed = (typeof LISTED)[number]['model'];
type ModelOf<Id> = Extract<Listed, { id: Id }>;
type OptionalName<Id> = NonNullable<ModelOf<Id>['optionalResults']>[number];

export type ModelId = Listed['id'];

/** Any text compiles, and an editor still offers the known ids. */
export type AnyModelId = ModelId | (string & Record<never, never>);

/** What `solve` takes. A number or a text in the reader's style will do for each input. */
export type GivenInputs<Id> = Id extends ModelId
  ? { [Name in keyof ModelOf<Id>['inputs']]?: string | number | undefined }
  : Record<string, string | number | undefined>;

export type ReadInputs<Id> = Id extends ModelId
  ? Record<keyof ModelOf<Id>['inputs'], string>
  : Record<string, string>;

export type Results<Id> = Id extends ModelId
  ? Record<Exclude<keyof ModelOf<Id>['results'], OptionalName<Id>>, string> &
      Partial<Record<OptionalName<Id>, string>>
  : Record<string, string>;
