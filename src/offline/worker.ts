/// <reference lib="webworker" />
import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';
import { copyName } from './name.ts';

declare const self: ServiceWorkerGlobalScope;
/** Filled in by build/offline-worker.ts. */
declare const SITE_FILES: PrecacheEntry[];

/** A classroom's network may be connected and still never answer. */
const PATIENCE_MS = 3000;

const files = SITE_FILES;
const { scope } = self.registration;
const cacheName = copyName(scope);
const progress = new BroadcastChannel(cacheName);
let done = 0;

const copy = new PrecacheController({
  cacheName,
  plugins: [{ handlerDidComplete: async () => progress.postMessage(++done / files.length) }],
});
copy.addToCacheList(files);

async function saved(path: string): Promise<Response | undefined> {
  const key = copy.getCacheKeyForURL(path);
  return key ? caches.match(key, { cacheName, ignoreVary: true }) : undefined;
}

/** Stands in for the host: it adds a folder's missing slash, or gives the 404 page. */
async function withoutFile({ pathname, search }: URL): Promise<Response> {
  if (copy.getCacheKeyForURL(`${pathname}/index.html`)) return Response.redirect(`${pathname}/${search}`);
  const page = await saved('404.html');
  return page ? new Response(page.body, { status: 404, headers: page.headers }) : Response.error();
}

/** The network comes first, so that a link made on a new release never opens on an old one. */
async function answer(request: Request): Promise<Response> {
  const url = new URL(request.url);
  const kept = await saved(url.pathname.replace(/\/$/, '/index.html'));
  if (!kept)
    return fetch(request).catch(() => (request.mode === 'navigate' ? withoutFile(url) : Response.error()));
  // These files are named after their content, so they cannot be out of date.
  if (url.href.startsWith(`${scope}_astro/`)) return kept;
  return Promise.race([
    fetch(request).then(
      (response) => (response.status < 400 ? response : kept),
      () => kept,
    ),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept)),
  ]);
}

self.addEventListener('install', (event) => {
  void self.skipWaiting();
  void copy.install(event);
});

self.addEventListener('activate', (event) => {
  event.waitUntil(copy.activate(event).then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(answer(request));
});
