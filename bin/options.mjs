import { parseArgs } from 'node:util';

export const HELP = `Serves Compound Notebook from this computer.

Usage: compound-notebook [--port N] [--host H]

  -p, --port N    The port to listen on: 4321 unless given. 0 picks a free one.
      --host H    The address to listen on: 127.0.0.1, this computer alone, unless given.
                  0.0.0.0 lets everyone on your network in.
  -h, --help      Shows this.
  -v, --version   Shows the version.`;

const OPTIONS = {
  port: { type: 'string', short: 'p', default: '4321' },
  host: { type: 'string', default: '127.0.0.1' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
};

function problemWith({ kind, name, rawName, value }) {
  if (kind === 'positional')
    return `“${value}” is not an option.${/^\d+$/.test(value) ? ` For a port, write --port ${value}.` : ''}`;
  if (kind !== 'option') return;
  if (!Object.hasOwn(OPTIONS, name)) return `There is no option “${rawName}”.`;
  if (OPTIONS[name].type === 'boolean') return;
  // Node would take an empty host to mean the whole network.
  if (!value?.trim() || value.startsWith('--'))
    return `${rawName} needs a value, such as ${rawName} ${OPTIONS[name].default}.`;
  if (name === 'port' && !(/^\d+$/.test(value) && Number(value) <= 65535))
    return `The port must be a whole number from 0 to 65535, not “${value}”.`;
}

/** The command's options, or the `problem` with them. */
export function readOptions(args) {
  const { values, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const problem = tokens.map(problemWith).find(Boolean);
  return problem ? { problem } : { ...values, port: Number(values.port) };
}
