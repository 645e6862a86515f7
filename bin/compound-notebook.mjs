#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { HELP, readOptions } from './options.mjs';
import { basePath, siteServer } from './server.mjs';

function stop(message) {
  console.error(message);
  process.exit(1);
}

function whyNot(error, { port, host }) {
  const another = `Choose another, such as --port ${port === 8080 ? 8081 : 8080}.`;
  if (error.code === 'EADDRINUSE') return `Port ${port} is already in use on ${host}. ${another}`;
  if (error.code === 'EACCES') return `You do not have permission to use port ${port}. ${another}`;
  if (error.code === 'EADDRNOTAVAIL' || error.syscall === 'getaddrinfo')
    return `“${host}” is not an address of this computer. Leave out --host, or use --host 0.0.0.0 for your whole network.`;
  return `The server could not start on ${host}, port ${port}: ${error.message}`;
}

/** Where a browser can go. "Every address" is not itself one. */
function reachableHosts(address) {
  if (address !== '0.0.0.0' && address !== '::') return [isIPv6(address) ? `[${address}]` : address];
  const addresses = Object.values(networkInterfaces()).flat();
  return addresses.filter(({ family }) => family === 'IPv4').map((entry) => entry.address);
}

function serve(options) {
  const folder = fileURLToPath(new URL('../dist/', import.meta.url));
  if (!existsSync(`${folder}index.html`)) stop('The site has not been built. Run “npm run build” first.');
  const server = siteServer(folder);
  server.on('error', (error) => stop(whyNot(error, options)));
  server.listen(options.port, options.host, () => {
    const { address, port } = server.address();
    for (const host of reachableHosts(address))
      console.log(`Compound Notebook is at http://${host}:${port}${basePath(folder)}`);
    console.log('Press Ctrl+C to stop.');
  });
}

const options = readOptions(process.argv.slice(2));
if (options.problem) stop(`${options.problem}\nFor the options, run “compound-notebook --help”.`);
else if (options.help) console.log(HELP);
else if (options.version)
  console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);
else serve(options);
