import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CopyButton } from '../page/CopyButton.tsx';
import { NotLoaded } from '../page/NotLoaded.tsx';
import { presenter, sharer } from '../teaching/lazy-views.ts';
import type { Place } from './links.ts';
import type { ExampleState } from './state.ts';
import type { Link } from './use-link.ts';

interface Props {
  state: ExampleState;
  id: string;
  title: string;
  place: Place;
  link: Link;
}

/** A card's title and its buttons. */
export function CardHead({ state, id, title, place, link }: Props): JSX.Element {
  const [sharing, setSharing] = useState(false);
  const Share = sharer.module.value?.Share;
  const failed =
    (sharing && sharer.failed.value) || (state.view.options.value.present && presenter.failed.value);

  function present(): void {
    void presenter.load();
    state.view.present(true);
  }

  function share(): void {
    void sharer.load();
    setSharing(true);
  }

  return (
    <>
      <div class="card-head">
        <p id={`${id}-title`} class="card-title">
          {title}
        </p>
        <div class="card-actions needs-script">
          <button type="button" class="button quiet" onClick={link.reset}>
            Reset
          </button>
          {place !== 'embed' && (
            <>
              <button
                id={`${id}-present`}
                type="button"
                class="button quiet"
                aria-haspopup="dialog"
                onClick={present}
              >
                Present
              </button>
              <button type="button" class="button quiet" aria-haspopup="dialog" onClick={share}>
                Share
              </button>
            </>
          )}
          <CopyButton label="Copy link" text={link.href} />
        </div>
      </div>
      {failed && <NotLoaded what="That view could not be loaded." class="card-problem" />}
      {sharing && Share && <Share state={state} id={id} place={place} onClose={() => setSharing(false)} />}
    </>
  );
}
