import { copyName } from '../../offline/name.ts';
import { sitePath } from '../browser/paths.ts';

export type CopyState = 'none' | 'saving' | 'saved';

const scope = new URL(sitePath('/'), location.href).href;

/** A site in a folder above this one may have a worker of its own, which is not ours to report or remove. */
async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const found = await navigator.serviceWorker.getRegistration(scope);
  return found?.scope === scope ? found : undefined;
}

/** Looking registers nothing. */
export async function copyState(): Promise<CopyState> {
  // A sandboxed frame has no storage, and Firefox reports an error for asking.
  if (origin === 'null') return 'none';
  try {
    const registration = await ownRegistration();
    if (registration?.active) return (await caches.has(copyName(scope))) ? 'saved' : 'none';
    return registration?.installing ? 'saving' : 'none';
  } catch {
    // Storage is blocked, so nothing can have been saved.
    return 'none';
  }
}

function activated(worker: ServiceWorker): Promise<boolean> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (worker.state === 'activated' || worker.state === 'redundant') resolve(worker.state === 'activated');
    };
    worker.addEventListener('statechange', check);
    check();
  });
}

export async function removeCopy(): Promise<void> {
  await (await ownRegistration())?.unregister();
  await caches.delete(copyName(scope));
}

/** Saves the whole site, or joins a save that is under way. If it fails, it gives the reason. */
export async function saveCopy(onProgress: (share: number) => void): Promise<string | undefined> {
  if (import.meta.env.DEV) return 'Saving needs the built site: use npm start.';
  if (!isSecureContext) return 'Browsers save a site only from an https address, or from localhost.';
  const progress = new BroadcastChannel(copyName(scope));
  progress.onmessage = ({ data }: MessageEvent<number>) => onProgress(data);
  try {
    // A worker that is revived after a removal would not fetch its files again, so each save gets a new one.
    const registration = (await ownRegistration())?.installing
      ? await ownRegistration()
      : await navigator.serviceWorker.register(`${scope}sw.js?saved=${Date.now()}`);
    const worker = registration?.installing ?? registration?.waiting ?? registration?.active;
    if (worker && (await activated(worker))) return undefined;
    await removeCopy();
    return 'The download stopped part of the way. Check your connection and free space, then try again.';
  } catch (error) {
    const unreachable = error instanceof TypeError && 'serviceWorker' in navigator;
    return unreachable
      ? 'The site could not be reached. Check your connection, then try again.'
      : 'This browser does not allow saving here. A private window, or blocked site data, would explain it.';
  } finally {
    progress.close();
  }
}
