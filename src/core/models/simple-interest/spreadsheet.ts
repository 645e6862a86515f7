export { workingWithInterest as form } from '../../export/from-working.ts';
