import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'vite';
// The package's index would also load a second bundler, on every build.
import { getManifest } from 'workbox-build/build/get-manifest.js';
import { BUILD_TARGETS } from './browser-floor.ts';

/** Writes `sw.js` into a built site. It holds a hash of every file, so any change makes it a new worker. */
export async function writeWorker(folder: string): Promise<void> {
  const { manifestEntries, warnings } = await getManifest({
    globDirectory: folder,
    globPatterns: ['**/*'],
    globIgnores: ['sw.js', 'build.json', '**/*.{br,gz}'],
    dontCacheBustURLsMatching: /^_astro\//,
    maximumFileSizeToCacheInBytes: 20_000_000,
  });
  if (warnings.length > 0) throw new Error(`The offline copy would be incomplete: ${warnings.join(' ')}`);
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    define: { SITE_FILES: JSON.stringify(manifestEntries), 'process.env.NODE_ENV': '"production"' },
    build: {
      target: BUILD_TARGETS,
      outDir: folder,
      emptyOutDir: false,
      lib: { entry: 'src/offline/worker.ts', formats: ['iife'], name: 'worker', fileName: () => 'sw.js' },
    },
  });
}

export function offlineWorker(): AstroIntegration {
  return {
    name: 'offline-worker',
    hooks: { 'astro:build:done': ({ dir }) => writeWorker(fileURLToPath(dir)) },
  };
}
