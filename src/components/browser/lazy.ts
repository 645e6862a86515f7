import { type ReadonlySignal, signal } from '@preact/signals';
import { prerequisites } from './prerequisites.ts';

/** A script that is fetched only when it is needed. Reading a signal redraws the reader when it changes. */
export interface Lazy<Module> {
  module: ReadonlySignal<Module | undefined>;
  failed: ReadonlySignal<boolean>;
  load(): Promise<void>;
}

export function lazy<Module>(fetchModule: () => Promise<Module>): Lazy<Module> {
  const module = signal<Module>();
  const failed = signal(false);
  let loading: Promise<void> | undefined;
  const fetchReady = async (): Promise<Module> => {
    const fetched = await fetchModule();
    await prerequisites();
    return fetched;
  };
  const load = (): Promise<void> =>
    (loading ??= fetchReady().then(
      (loaded) => void (module.value = loaded),
      (error: unknown) => {
        if (import.meta.env.SSR) throw error;
        failed.value = true;
      },
    ));
  return { module, failed, load };
}
