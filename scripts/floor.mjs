// Lists what the built site uses that the oldest browsers lack. `npm test` runs the same check.
import { BROWSER_FLOOR } from '../src/build/browser-floor.ts';
import { floorFaults } from '../src/build/floor/check.ts';

const faults = floorFaults('dist', 'src');
const floor = Object.entries(BROWSER_FLOOR).map((browser) => browser.join(' '));
console.log([...faults, `${faults.length} too new for ${floor.join(', ')}.`].join('\n'));
process.exitCode = faults.length > 0 ? 1 : 0;
