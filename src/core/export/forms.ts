import type { Model } from '../working/model.ts';
import type { Form, Spreadsheet } from './terms.ts';
import { timeValueForm } from './time-value.ts';

/** The topic's own form, or else the time-value function that answers it. Some models have neither. */
export function formOf({ timeValue }: Model, own: Spreadsheet): Form | undefined {
  return own.form ?? (timeValue && ((terms) => void timeValueForm(terms, timeValue)));
}
