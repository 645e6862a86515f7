#!/usr/bin/env node
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sirv from 'sirv';

const { port, host } = parseArgs({
  options: { port: { type: 'string', default: '4321' }, host: { type: 'string', default: '127.0.0.1' } },
}).values;

const site = sirv(fileURLToPath(new URL('../dist', import.meta.url)), { dev: true });
createServer(site).listen(Number(port), host, () =>
  console.log(`Compound Notebook is at http://${host}:${port}/`),
);
