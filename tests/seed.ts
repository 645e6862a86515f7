import * as fc from 'fast-check';

fc.configureGlobal({ seed: 72, numRuns: 150 });
