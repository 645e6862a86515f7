import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { lazy } from '../browser/lazy.ts';
import { NotLoaded } from '../controls/NotLoaded.tsx';
import type { ActionProps } from '../example/features.ts';

const sharer = lazy(() => import('./Share.tsx'));

export function ShareButton(props: ActionProps): JSX.Element | null {
  const [sharing, setSharing] = useState(false);
  const Share = sharer.module.value?.Share;

  function share(): void {
    void sharer.load();
    setSharing(true);
  }

  if (props.place === 'embed') return null;
  return (
    <>
      <button type="button" class="button quiet" aria-haspopup="dialog" onClick={share}>
        Share
      </button>
      {sharing && sharer.failed.value && (
        <NotLoaded what="That view could not be loaded." class="card-problem" />
      )}
      {sharing && Share && <Share {...props} onClose={() => setSharing(false)} />}
    </>
  );
}
