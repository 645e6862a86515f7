import type { JSX } from 'preact';

/** Says that a script which is fetched on demand did not arrive. */
export function NotLoaded({ what, class: extra = '' }: { what: string; class?: string }): JSX.Element {
  return (
    <p class={`problem ${extra}`} role="alert">
      {what} Check your connection and reload the page; your numbers are kept in the address.
    </p>
  );
}
