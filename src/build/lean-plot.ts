import type { Plugin } from 'vite';

/**
 * Parts of Plot that `plot()` refers to and that no figure here uses, each with the body that it gets instead:
 * maps, legends, tips, colour schemes and axes of dates. A bundler cannot tell that they are never reached.
 */
const REFUSE = 'throw new Error("This part of Plot is left out. See build/lean-plot.ts.");';
const UNUSED = {
  createProjection: '',
  projectionAspectRatio: '',
  createLegends: 'return [];',
  inferTips: 'return [];',
  exposeLegends: '',
  ...Object.fromEntries(
    `ordinalScheme quantitativeScheme maybeBooleanRange createScaleDiverging createScaleDivergingSqrt
     createScaleDivergingPow createScaleDivergingLog createScaleDivergingSymlog createScaleTime createScaleUtc
     createScaleQuantile createScaleQuantize createScaleThreshold inferTimeFormat`
      .split(/\s+/)
      .map((name) => [name, REFUSE]),
  ),
};
/** Tables that only those parts read. */
const TABLES = /^(const (?:categorical|ordinal|quantitative)Schemes = new Map\()\[.*?^\]\)/gms;
const MAP_PATH = /return geoPath\(this\.projection.*/;

export function withoutUnusedParts(code: string): string {
  return Object.entries(UNUSED).reduce(
    (lean, [name, body]) => {
      const definition = new RegExp(`^function ${name}\\(.*?^\\}$`, 'ms');
      if (!definition.test(lean))
        throw new Error(`Plot no longer has ${name}(). Bring build/lean-plot.ts up to date.`);
      return lean.replace(definition, `function ${name}() {${body}}`);
    },
    code.replace(TABLES, '$1)').replace(MAP_PATH, REFUSE),
  );
}

export function leanPlot(): Plugin {
  return {
    name: 'lean-plot',
    transform: { filter: { id: /@observablehq\/plot\/dist\/plot\.js$/ }, handler: withoutUnusedParts },
  };
}
