import type { JSX } from 'preact';
import { encode } from 'uqr';
import { QR_BYTES } from './link-warnings.ts';

/** Scanners need this many blank modules on each side. */
const QUIET_ZONE = 4;

/** One stroke for each run of dark modules. */
function strokes(rows: boolean[][]): string {
  return rows
    .flatMap((row, y) =>
      [...row.map(Number).join('').matchAll(/1+/g)].map((run) => `M${run.index} ${y + 0.5}h${run[0].length}`),
    )
    .join('');
}

/** A QR code, black on white in any theme. Size it with CSS on `.qr-code`. */
export function QrCode({
  text,
  label = 'QR code for the link',
}: {
  text: string;
  label?: string;
}): JSX.Element {
  if (new TextEncoder().encode(text).length > QR_BYTES) return <p>This link is too long for a QR code.</p>;
  const { data, size } = encode(text, { border: QUIET_ZONE, boostEcc: true });
  return (
    <svg
      class="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={label}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={strokes(data)} stroke="#000" />
    </svg>
  );
}
