import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { siteServer } from '../../bin/server.mjs';
import { compress } from '../../src/build/compression.ts';

describe.each(['/', '/maths/notebook/'])('a site built for %s', (base) => {
  const root = mkdtempSync(join(tmpdir(), 'server-'));
  let server;
  const get = (path, headers = {}) =>
    fetch(`http://127.0.0.1:${server.address().port}${path}`, { redirect: 'manual', headers });

  beforeAll(async () => {
    mkdirSync(join(root, 'site/loans'), { recursive: true });
    mkdirSync(join(root, 'site/_astro'));
    const files = {
      'site/_astro/card.abc123.js': 'card',
      'beside.txt': 'private',
      'site/build.json': JSON.stringify({ base }),
      'site/index.html': 'home',
      'site/404.html': 'no such page',
      'site/loans/index.html': 'loans',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
    await compress(join(root, 'site'));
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

  test.each([
    ['gzip, deflate, br', 'br'],
    ['gzip, deflate', 'gzip'],
    ['identity', null],
  ])('a browser that accepts %s gets %s', async (accepted, encoding) => {
    for (const [path, type, text] of [
      ['loans/', 'text/html', 'loans'],
      ['_astro/card.abc123.js', 'text/javascript', 'card'],
    ]) {
      const response = await get(base + path, { 'accept-encoding': accepted });
      expect(response.headers.get('content-encoding')).toBe(encoding);
      expect(response.headers.get('content-type')).toContain(type);
      expect(response.headers.get('vary')).toBe('Accept-Encoding');
      expect(await response.text()).toBe(text);
    }
  });

  test('only a file that is named after its content is kept for good', async () => {
    const caching = async (path) => (await get(base + path)).headers.get('cache-control');
    expect(await caching('_astro/card.abc123.js')).toBe('public, max-age=31536000, immutable');
    expect(await caching('loans/')).toBe('no-cache');
    expect(await caching('_astro/missing.js')).toBeNull();
  });

  test('a page that has not changed is not sent again', async () => {
    const etag = (await get(`${base}loans/`)).headers.get('etag');
    expect((await get(`${base}loans/`, { 'if-none-match': etag })).status).toBe(304);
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
