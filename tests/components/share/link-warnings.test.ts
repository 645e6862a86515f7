import { expect, test } from 'vitest';
import { linkWarnings } from '../../../src/components/share/link-warnings.ts';

test.each([
  ['https://maths.example/a', /^$/],
  ['https://localhost.example/a', /^$/],
  ['http://localhost:4321/', /this computer only/],
  ['http://[::1]/', /this computer only/],
  ['http://192.168.1.20/', /only on the network/],
  [`https://maths.example/#${'a'.repeat(1000)}`, /^[^.]*\. Its QR code is hard to scan/],
  [`https://maths.example/#${'a'.repeat(3000)}`, /too long for some mail.*for a QR code/],
])('the warning for %.30s', (link, warning) => {
  expect(linkWarnings(link).join(' ')).toMatch(warning);
});
