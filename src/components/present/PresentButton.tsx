import type { JSX } from 'preact';
import { lazy } from '../browser/lazy.ts';
import { NotLoaded } from '../controls/NotLoaded.tsx';
import type { ActionProps } from '../example/features.ts';

export const presenter = lazy(() => import('./Present.tsx'));

export function PresentButton({ state, id, place }: ActionProps): JSX.Element {
  function present(): void {
    void presenter.load();
    state.view.present(true);
  }

  const failed = state.view.options.value.present && presenter.failed.value;
  return (
    <>
      {place !== 'embed' && (
        <button
          id={`${id}-present`}
          type="button"
          class="button quiet"
          aria-haspopup="dialog"
          onClick={present}
        >
          Present
        </button>
      )}
      {failed && <NotLoaded what="That view could not be loaded." class="card-problem" />}
    </>
  );
}
