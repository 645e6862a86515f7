import type { JSX } from 'preact';
import { CopyButton } from '../controls/CopyButton.tsx';
import type { ActionProps, CardFeatures } from './features.ts';
import type { Link } from './use-link.ts';

interface Props extends ActionProps {
  title: string;
  link: Link;
  actions: CardFeatures['actions'];
}

/** A card's title and its buttons. */
export function CardHead({ title, link, actions, ...props }: Props): JSX.Element {
  return (
    <div class="card-head">
      <p id={`${props.id}-title`} class="card-title">
        {title}
      </p>
      <div class="card-actions needs-script">
        <button type="button" class="button quiet" onClick={link.reset}>
          Reset
        </button>
        {actions.map((Action, index) => (
          <Action key={index} {...props} />
        ))}
        <CopyButton label="Copy link" text={link.href} />
      </div>
    </div>
  );
}
