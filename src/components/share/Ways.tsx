import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { needsStylesheet } from '../browser/stylesheet.ts';
import { useSettled } from '../browser/use-settled.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { linkWarnings, QR_BYTES } from './link-warnings.ts';
import { QrCode } from './QrCode.tsx';
import sheet from './share.css?url';

needsStylesheet(sheet);

function Copyable({ label, button, text }: Record<'label' | 'button' | 'text', string>): JSX.Element {
  return (
    <div class="share-text">
      <label>
        {label}
        <input type="text" readOnly value={text} onFocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      <CopyButton label={button} text={() => text} />
    </div>
  );
}

interface Props {
  link: string;
  /** The HTML of a frame. */
  frame: string;
  enlarged: boolean;
  onEnlarge(enlarged: boolean): void;
}

/** The three ways to send something: a link, a frame and a QR code. It goes in a `share-body`. */
export function Ways({ link, frame, enlarged, onEnlarge }: Props): JSX.Element {
  const settled = useSettled(link);
  const code = useMemo(() => <QrCode text={settled} />, [settled]);
  return (
    <>
      <div class="share-texts">
        <Copyable label="Link" button="Copy link" text={link} />
        {linkWarnings(link).map((warning) => (
          <p key={warning} class="share-warning">
            {warning}
          </p>
        ))}
        <Copyable label="Frame for a course page" button="Copy code" text={frame} />
      </div>
      {link.length <= QR_BYTES && (
        <button type="button" class="share-code" aria-pressed={enlarged} onClick={() => onEnlarge(!enlarged)}>
          {code}
          {enlarged ? 'Make it smaller' : 'Enlarge for the room'}
        </button>
      )}
    </>
  );
}
