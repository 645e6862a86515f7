import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import './copy-button.css';

interface Props {
  label: string;
  /** Called on the click, so the text is always current. */
  text: () => string;
  class?: string;
  disabled?: boolean;
}

/** Copies text. Where the clipboard refuses, it shows the text selected instead. */
export function CopyButton({ label, text, class: className = 'button', disabled }: Props): JSX.Element {
  const [copied, setCopied] = useState(false);
  const [refused, setRefused] = useState<string>();
  const box = useRef<HTMLTextAreaElement>(null);

  useEffect(() => {
    // In the top layer, since an example's containment would hold it inside the card.
    box.current?.closest('dialog')?.showModal();
    box.current?.focus();
    box.current?.select();
  }, [refused]);
  useEffect(() => {
    const timer = setTimeout(() => setCopied(false), 2000);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    const content = text();
    try {
      await navigator.clipboard.writeText(content);
      setCopied(true);
    } catch {
      setRefused(content);
    }
  }

  return (
    <span class="copy needs-script">
      <button
        type="button"
        class={className}
        disabled={disabled}
        data-copied={copied || undefined}
        onClick={copy}
      >
        <span>{label}</span>
      </button>
      <span class="visually-hidden" role="status">
        {copied && 'Copied'}
      </span>
      {refused !== undefined && (
        <dialog class="copy-by-hand" aria-label={label} onClose={() => setRefused(undefined)}>
          <label>
            The clipboard is blocked here. The text is selected, ready for you to copy.
            <textarea ref={box} readOnly rows={4} value={refused} />
          </label>
          <button type="button" class="button" onClick={() => box.current?.closest('dialog')?.close()}>
            Close
          </button>
        </dialog>
      )}
    </span>
  );
}
