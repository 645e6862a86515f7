export { workingForm as form } from '../../export/from-working.ts';
