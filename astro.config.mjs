import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import { defineConfig, fontProviders } from 'astro/config';
import { checkPages } from './src/build/check-pages.ts';
import { figuresPlugin } from './src/build/figures-plugin.ts';
import { hosting } from './src/build/hosting.ts';
import { islands } from './src/build/islands.ts';
import { katexFonts } from './src/build/katex-fonts.ts';
import { mathsPlugin } from './src/build/maths-plugin.ts';
import { offlineWorker } from './src/build/offline-worker.ts';
import { passagesPlugin } from './src/build/passages-plugin.ts';
import { searchIndex } from './src/build/search-index.ts';

const font = (name, cssVariable, fallback, variants) => ({
  provider: fontProviders.local(),
  name,
  cssVariable,
  fallbacks: [fallback],
  // A font that arrives late waits for the next page: swapping it in would reflow what is being read.
  options: { variants: variants.map((variant) => ({ ...variant, display: 'optional' })) },
});

export default defineConfig({
  ...hosting(process.env),
  trailingSlash: 'always',
  devToolbar: { enabled: false },
  // Keeps the space between a word and an inline element on the next line.
  compressHTML: true,
  // The worker lists every file, so it comes last.
  integrations: [mdx(), islands(), checkPages(), searchIndex(), offlineWorker()],
  markdown: {
    syntaxHighlight: false,
    // Prose is full of money, so a single dollar sign is never maths.
    processor: satteri({
      features: { math: { singleDollarTextMath: false } },
      mdastPlugins: [mathsPlugin, figuresPlugin, passagesPlugin],
    }),
  },
  fonts: [
    font('Source Serif 4', '--serif', 'serif', [
      {
        weight: '200 900',
        style: 'normal',
        src: ['@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2'],
      },
      {
        weight: '400',
        style: 'italic',
        src: ['@fontsource/source-serif-4/files/source-serif-4-latin-400-italic.woff2'],
      },
    ]),
    font('Inter', '--sans', 'sans-serif', [
      {
        weight: '100 900',
        style: 'normal',
        src: ['@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'],
      },
    ]),
  ],
  vite: {
    plugins: [katexFonts()],
    // School Chromebooks stop getting updates, so nesting and light-dark() are compiled away.
    build: { assetsInlineLimit: 0, cssCodeSplit: false, cssTarget: ['chrome114', 'safari17', 'firefox125'] },
  },
});
