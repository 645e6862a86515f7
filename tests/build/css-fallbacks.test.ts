import postcss from 'postcss';
import { expect, test } from 'vitest';
import { cssFallbacks } from '../../src/build/css-fallbacks.ts';

const bare = (css) => css.replace(/[\s;]/g, '');

test.each([
  [
    'a{overflow:hidden;overflow:clip}',
    'a{overflow:hidden;overflow:clip; @supports not (overflow:clip){overflow:hidden}}',
  ],
  ['a{height:80dvh}', 'a{height:80dvh; @supports not (height:1dvh){height:80vh}}'],
  ['a{--room:100cqi}', 'a{--room:100cqi; @supports not (container-type:inline-size){--room:88vw}}'],
  [
    '@container card (min-width:46rem){a{top:0}}',
    '@container card (min-width:46rem){a{top:0}} @supports not (container-type:inline-size){@media (min-width:49.5rem){a{top:0}}}',
  ],
  ['@container (min-width:29em){a{top:0}}', '@container (min-width:29em){a{top:0}}'],
])('%s', (css, expected) => expect(bare(postcss([cssFallbacks()]).process(css).css)).toBe(bare(expected)));
