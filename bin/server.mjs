import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

/** The path that a built site expects to be served under, with a slash at each end. */
export function basePath(folder) {
  const facts = join(folder, 'build.json');
  return existsSync(facts) ? JSON.parse(readFileSync(facts, 'utf8')).base : '/';
}

/** A file in `_astro` is named after its content, so it never changes. Any other is checked at each visit. */
function setHeaders(response, path) {
  response.setHeader(
    'Cache-Control',
    path.startsWith('/_astro/') ? 'public, max-age=31536000, immutable' : 'no-cache',
  );
}

/** A server for a built site, which answers as a static host would. */
export function siteServer(folder) {
  const base = basePath(folder);
  // `dev` looks each file up afresh, so the site can be rebuilt while it is served.
  const files = sirv(folder, {
    dev: true,
    etag: true,
    extensions: ['html'],
    brotli: true,
    gzip: true,
    setHeaders,
  });
  const isPage = (path) =>
    /^(\/[\w-]+)+$/.test(path) && existsSync(join(folder, path.slice(base.length), 'index.html'));

  async function notFound(response) {
    const page = await readFile(join(folder, '404.html')).catch(() => 'Not found');
    response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(page);
  }

  return createServer((request, response) => {
    // A sandboxed frame has no origin, so even the site's own scripts and fonts are foreign to it.
    response.setHeader('Access-Control-Allow-Origin', '*');
    const [, path, query] = /^([^?]*)(.*)$/s.exec(request.url);
    const redirect = (to) => response.writeHead(302, { Location: to + query }).end();

    if (base !== '/' && (path === '/' || `${path}/` === base)) return redirect(base);
    if (!path.startsWith(base)) return notFound(response);
    if (isPage(path)) return redirect(`${path}/`);
    request.url = request.url.slice(base.length - 1);
    // Every file is small, and sirv throws on a range that runs backwards.
    delete request.headers.range;
    files(request, response, () => notFound(response));
  });
}
