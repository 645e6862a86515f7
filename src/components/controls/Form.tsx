import type { FormHTMLAttributes, JSX } from 'preact';

type Props = FormHTMLAttributes<HTMLFormElement> & { onSend(form: HTMLFormElement): void };

/** A form that a script answers. A sandboxed frame blocks every submit, but Enter still clicks the form's button. */
export function Form({ onSend, ...props }: Props): JSX.Element {
  function send(event: Event): void {
    if (event.type === 'click' && (event.target as Element).closest('button')?.type !== 'submit') return;
    event.preventDefault();
    onSend(event.currentTarget as HTMLFormElement);
  }
  return <form {...props} onClick={send} onSubmit={send} />;
}
