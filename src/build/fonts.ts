import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { type Subset, SUBSETS } from './font-subsets.ts';

const require = createRequire(import.meta.url);
const FEATURES = ['kern', 'liga', 'tnum'];

/** Cuts a font once, and gives the file's name. */
async function cut({ file, characters, weights, noHinting }: Subset, folder: string): Promise<string> {
  const whole = await readFile(require.resolve(file));
  const options = { keepFeatures: FEATURES, noHinting, variationAxes: weights && { wght: weights } };
  const key = createHash('sha256')
    .update(whole)
    .update(JSON.stringify([characters, options]))
    .digest('hex');
  const name = basename(file).replace('.woff2', `-subset-${key.slice(0, 6)}.woff2`);
  if (!existsSync(join(folder, name)))
    await replace(join(folder, name), await require('subset-font')(whole, characters, options));
  return name;
}

/** In one step, so that a second build never reads half a file. */
async function replace(path: string, content: string | Buffer): Promise<void> {
  await writeFile(`${path}.${process.pid}`, content);
  await rename(`${path}.${process.pid}`, path);
}

/** As a `unicode-range`, the code points of `spans` that pass the test. */
function unicodeRange(spans: [number, number][], test: (character: string) => boolean): string {
  const runs: [number, number][] = [];
  for (const [first, last] of spans)
    for (let point = first; point <= last; point++) {
      if (!test(String.fromCodePoint(point))) continue;
      const run = runs.at(-1);
      if (run?.[1] === point - 1) run[1] = point;
      else runs.push([point, point]);
    }
  return runs.map((run) => `U+${[...new Set(run)].map((point) => point.toString(16)).join('-')}`).join();
}

function faces(subset: Subset, name: string, folder: string): string {
  const { family, style, weights, characters, covers, display, file } = subset;
  const face = (path: string, range: string, shown: string): string =>
    `@font-face{font-family:'${family}';font-style:${style};font-weight:${weights ? `${weights.min} ${weights.max}` : 400};
     font-display:${shown};src:url('./${path.replaceAll('\\', '/')}') format('woff2');unicode-range:${range}}\n`;
  const isKept = (character: string): boolean => characters.includes(character);
  return (
    face(
      relative(folder, require.resolve(file)),
      unicodeRange(covers, (each) => !isKept(each)),
      'swap',
    ) + face(name, unicodeRange([[0, 0xffff]], isKept), display)
  );
}

function preloadLists(cuts: { subset: Subset; name: string }[]): string {
  const imports = cuts.map(({ name }, index) => `import font${index} from './${name}?url';\n`);
  const list = (kind: Subset['preload']): string =>
    `${kind}: [${cuts.flatMap(({ subset }, index) => (subset.preload === kind ? `font${index}` : []))}]`;
  return `${imports.join('')}export default { ${list('text')}, ${list('maths')} };\n`;
}

/** KaTeX's stylesheet loses the faces that we declare, and the formats that only older browsers need. */
const trimKatex = (css: string): string =>
  css
    .replace(/@font-face\{[^}]*\}/g, (face) =>
      SUBSETS.some(({ file }) => face.includes(basename(file))) ? '' : face,
    )
    .replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '');

/** Offers `subset-fonts/faces.css`, and `subset-fonts/preloads.js`, the addresses of those that are wanted early. */
export function fonts(): AstroIntegration {
  return {
    name: 'fonts',
    hooks: {
      async 'astro:config:setup'({ createCodegenDir, updateConfig }) {
        const folder = fileURLToPath(createCodegenDir());
        await mkdir(folder, { recursive: true });
        const cuts = await Promise.all(
          SUBSETS.map(async (subset) => ({ subset, name: await cut(subset, folder) })),
        );
        await replace(join(folder, 'preloads.js'), preloadLists(cuts));
        await replace(
          join(folder, 'faces.css'),
          cuts.map(({ subset, name }) => faces(subset, name, folder)).join(''),
        );
        const transform = (css: string, id: string): string | undefined =>
          /katex[^/]*\.css/.test(id) ? trimKatex(css) : undefined;
        updateConfig({
          vite: {
            resolve: { alias: { 'subset-fonts': folder } },
            plugins: [{ name: 'katex-fonts', enforce: 'pre', transform }],
          },
        });
      },
    },
  };
}
