import type { JSX } from 'preact';
import type { NumberStyle } from '../../core/numbers/style.ts';

interface Props {
  page: number;
  size: number;
  length: number;
  style: NumberStyle;
  onPage(page: number): void;
}

export function Pager({ page, size, length, style, onPage }: Props): JSX.Element {
  const last = Math.ceil(length / size) - 1;
  const row = (number: number): string => style.group(String(Math.min(number, length)));
  // Not `disabled`, which would drop the keyboard's focus on reaching the end.
  const goTo = (label: string, target: number): JSX.Element => (
    <button type="button" class="button quiet" aria-disabled={target === page} onClick={() => onPage(target)}>
      {label}
    </button>
  );
  return (
    <div class="pager needs-script">
      <span role="status">
        Rows {row(page * size + 1)} to {row((page + 1) * size)} of {row(length)}
      </span>
      {goTo('First', 0)}
      {goTo('Earlier', Math.max(0, page - 1))}
      {goTo('Later', Math.min(last, page + 1))}
      {goTo('Last', last)}
    </div>
  );
}
