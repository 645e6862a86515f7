import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';
import { BUILD_TARGETS } from './src/build/browser-floor.ts';
import { checkPages } from './src/build/check-pages.ts';
import { CHUNKS } from './src/build/chunks.ts';
import { compression } from './src/build/compression.ts';
import { cssFallbacks } from './src/build/css-fallbacks.ts';
import { figuresPlugin } from './src/build/figures-plugin.ts';
import { fonts } from './src/build/fonts.ts';
import { hosting } from './src/build/hosting.ts';
import { islands } from './src/build/islands.ts';
import { leanPlot } from './src/build/lean-plot.ts';
import { lighterPages } from './src/build/lighter-pages.ts';
import { mathsPlugin } from './src/build/maths-plugin.ts';
import { offlineWorker } from './src/build/offline-worker.ts';
import { oneStylesheet } from './src/build/one-stylesheet.ts';
import { passagesPlugin } from './src/build/passages-plugin.ts';
import { searchIndex } from './src/build/search-index.ts';

export default defineConfig({
  ...hosting(process.env),
  trailingSlash: 'always',
  devToolbar: { enabled: false },
  // Keeps the space between a word and an inline element on the next line.
  compressHTML: true,
  // The worker lists every finished file, and is itself compressed.
  integrations: [
    mdx(),
    islands(),
    fonts(),
    oneStylesheet(),
    checkPages(),
    lighterPages(),
    searchIndex(),
    offlineWorker(),
    compression(),
  ],
  markdown: {
    syntaxHighlight: false,
    // Prose is full of money, so a single dollar sign is never maths.
    processor: satteri({
      features: { math: { singleDollarTextMath: false } },
      mdastPlugins: [mathsPlugin, figuresPlugin, passagesPlugin],
    }),
  },
  vite: {
    plugins: [leanPlot()],
    css: { postcss: { plugins: [cssFallbacks()] } },
    build: { assetsInlineLimit: 0, cssCodeSplit: false, cssTarget: BUILD_TARGETS },
    environments: {
      client: {
        build: { target: BUILD_TARGETS, rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } } },
      },
    },
  },
});
