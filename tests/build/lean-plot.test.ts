import { expect, test } from 'vitest';
import { withoutUnusedParts } from '../../src/build/lean-plot.ts';

test('a release of Plot that has renamed a part stops the build', () => {
  expect(() => withoutUnusedParts('function plot() {\n}\n')).toThrow(/no longer has createProjection/);
});
