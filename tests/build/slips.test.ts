import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sample } from '../sweep.ts';

/** Builds the site's own code with these files and no other page, so that the build is quick. */
function build(files) {
  const copy = mkdtempSync(join(tmpdir(), 'compound-notebook-'));
  onTestFinished(() => rmSync(copy, { recursive: true, force: true }));
  for (const name of ['src', 'scripts', 'astro.config.mjs', 'package.json', 'tsconfig.json'])
    cpSync(name, join(copy, name), { recursive: true });
  for (const folder of ['src/pages', 'src/content/pages', 'src/content/lessons']) {
    rmSync(join(copy, folder), { recursive: true, force: true });
    mkdirSync(join(copy, folder));
  }
  cpSync('src/pages/[slug].astro', join(copy, 'src/pages/[slug].astro'));
  mkdirSync(join(copy, 'node_modules'));
  for (const name of readdirSync('node_modules').filter((name) => !name.startsWith('.')))
    symlinkSync(resolve('node_modules', name), join(copy, 'node_modules', name), 'junction');
  for (const [path, text] of files) writeFileSync(join(copy, path), text);

  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(VITEST|NODE_ENV|BASE_URL|MODE|DEV|PROD|SSR|TEST)/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(process.execPath, ['scripts/astro.mjs', 'build'], {
    cwd: copy,
    encoding: 'utf8',
    env,
  });
  return { status, output: stdout + stderr };
}

const page = (slug, body) => [
  `src/content/pages/${slug}.mdx`,
  `---\ntitle: Slip\ndescription: A slip.\n---\n\n${body}\n`,
];
const example = (attributes, inside = '') =>
  `<Example id="one" model="apy" n="12" ${attributes}>${inside}</Example>\n\n`;

const task = (attributes) => `\n\n<Task id="aim" ${attributes}>\n\nDo it.\n\nSee?\n\n</Task>\n\n`;

/** The page's name, what its author wrote, and what they are told. */
const SLIPS = [
  [
    'unknown-model',
    '<Example id="one" model="futur-value" />',
    'Example “one” on /unknown-model/: There is no model “futur-value”',
  ],
  ['unknown-input', example('rat="8"'), 'There is no input “rat”: apy takes rate, n.'],
  ['unknown-value', example('rate="8"', '<Value of="fv" />'), 'There is no value “fv”'],
  ['repeated-id', example('rate="8"').repeat(2), 'Another example on this page has the same id.'],
  ['bad-tex', 'So $$\\frak{1}{2}\\oops$$.', 'on /bad-tex/: Undefined control sequence: \\oops'],
  [
    'unreachable-task',
    example('rate="8"', task('goal="apy > 9" move="n"')),
    'Example “one”, task “aim” on /unreachable-task/: No setting of n reaches “apy > 9”.',
  ],
  ['task-without-goal', example('rate="8"', task('move="n"')), 'Give it a goal'],
  ['no-working', '<ByHand id="one" model="apy" rate="8" n="4">Find it.</ByHand>', 'and then its working'],
  ['no-answer', '<OpenQuestion>Why?</OpenQuestion>', 'Write its answer under it'],
  ['no-maths', '<Formula name="APY" words="Subtract 1.">APY</Formula>', 'It needs a name, words, and maths'],
];

// A build stops at the first page that throws. This reports the error and goes on, so one build can try every slip.
const CARRY_ON = `export async function onRequest({ url }, next) {
  try {
    return new Response(await (await next()).text());
  } catch (error) {
    console.log('\\n' + url.pathname + ' threw ' + JSON.stringify(error.message));
    return new Response('<html></html>');
  }
}`;

test('each slip stops its page in plain words, and a dead link fails the build', { timeout: 300_000 }, () => {
  const { status, output } = build([
    ['src/middleware.js', CARRY_ON],
    ...SLIPS.map(([slug, body]) => page(slug, body)),
    page('dead-link', `${example('rate="8"')}[gone](/lessons/gone/)`),
  ]);
  const thrown = [...output.matchAll(/^\/(.+)\/ threw (".*")/gm)].map(([, slug, text]) => [
    slug,
    JSON.parse(text),
  ]);
  expect(Object.fromEntries(thrown), output).toEqual(
    Object.fromEntries(SLIPS.map(([slug, , message]) => [slug, expect.stringContaining(message)])),
  );
  expect(output).toContain('On /dead-link/, the link /lessons/gone/ is dead');
  expect(status).toBe(1);
});

test.each(sample(SLIPS, 1))(
  'a page that stops fails the build: %s',
  { timeout: 300_000 },
  (slug, body, message) => {
    const { status, output } = build([page(slug, body)]);
    expect(output).toContain(message);
    expect(status).toBe(1);
  },
);
