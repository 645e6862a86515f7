import { expect, test } from 'vitest';
import { readOptions } from '../../bin/options.mjs';

test('only this computer is served unless told otherwise', () => {
  expect(readOptions([])).toEqual({ port: 4321, host: '127.0.0.1' });
  expect(readOptions(['--port=80', '--host', '::1'])).toEqual({ port: 80, host: '::1' });
});

test.each([
  [['--port', 'abc'], 'The port must be a whole number from 0 to 65535, not “abc”.'],
  [['--port', '65536'], 'The port must be a whole number from 0 to 65535, not “65536”.'],
  [['--port', '-1'], 'The port must be a whole number from 0 to 65535, not “-1”.'],
  [['-p', '80.5'], 'The port must be a whole number from 0 to 65535, not “80.5”.'],
  [['--port'], '--port needs a value, such as --port 4321.'],
  [['--host', ''], '--host needs a value, such as --host 127.0.0.1.'],
  [['--host', '--port', '80'], '--host needs a value, such as --host 127.0.0.1.'],
  [['--prot', '80'], 'There is no option “--prot”.'],
  [['--constructor'], 'There is no option “--constructor”.'],
  [['8080'], '“8080” is not an option. For a port, write --port 8080.'],
])('%j is refused with its cause', (args, problem) => {
  expect(readOptions(args)).toEqual({ problem });
});
