import { fileURLToPath } from 'node:url';
import preact from '@astrojs/preact';
import type { AstroIntegration } from 'astro';

const clientEntrypoint = fileURLToPath(new URL('../components/topics/hydrate.ts', import.meta.url));

/** Astro's Preact integration, with every island started by our own script, which first loads its models. */
export function islands(): AstroIntegration {
  const { name, hooks } = preact();
  return {
    name,
    hooks: {
      ...hooks,
      'astro:config:setup': (setup) =>
        hooks['astro:config:setup']?.({
          ...setup,
          addRenderer: (renderer) => setup.addRenderer({ ...renderer, clientEntrypoint }),
        }),
    },
  };
}
