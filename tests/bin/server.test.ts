import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { siteServer } from '../../bin/server.mjs';

describe.each(['/', '/maths/notebook/'])('a site built for %s', (base) => {
  const root = mkdtempSync(join(tmpdir(), 'server-'));
  let server;
  const get = (path, headers = {}) =>
    fetch(`http://127.0.0.1:${server.address().port}${path}`, { redirect: 'manual', headers });

  beforeAll(async () => {
    mkdirSync(join(root, 'site/loans'), { recursive: true });
    const files = {
      'beside.txt': 'private',
      'site/build.json': JSON.stringify({ base }),
      'site/index.html': 'home',
      'site/404.html': 'no such page',
      'site/loans/index.html': 'loans',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
    server = siteServer(join(root, 'site')).listen(0, '127.0.0.1');
    await once(server, 'listening');
  });
  afterAll(() => {
    server.close();
    rmSync(root, { recursive: true });
  });

  test('pages come with the header that a sandboxed frame needs', async () => {
    const response = await get(`${base}loans/?rate=5`);
    expect(await response.text()).toBe('loans');
    expect(response.headers.get('access-control-allow-origin')).toBe('*');
  });

  test('a folder without its slash redirects, and keeps its query', async () => {
    const response = await get(`${base}loans?rate=5%25&pv=1,000`);
    expect(response.headers.get('location')).toBe(`${base}loans/?rate=5%25&pv=1,000`);
  });

  test('the top of the host leads to the home page', async () => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
    expect([new URL(response.url).pathname, await response.text()]).toEqual([base, 'home']);
  });

  test.each(['nowhere/', 'loans/%', '%00', '..%2Fbeside.txt'])('%s gets the 404 page', async (path) => {
    const response = await get(base + path);
    expect([response.status, await response.text()]).toEqual([404, 'no such page']);
  });

  test('a range that runs backwards gets the whole file', async () => {
    expect(await (await get(`${base}loans/`, { range: 'bytes=3-1' })).text()).toBe('loans');
  });
});
