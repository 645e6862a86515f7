// Turns a stranger's Markdown into HTML that can run, load and disguise nothing.
import katex from 'katex';
import MarkdownIt, { type StateInline } from 'markdown-it';
import { NAME } from '../../core/notebook/wording.ts';
import type { ShownValue } from '../../core/working/values.ts';

const MOST = { texLength: 1000, formulas: 200, tokens: 20_000 };
/** A macro can turn a short line into a vast one. */
const DEFINES = /\\([gex]?def|let|futurelet|global|long|(re)?newcommand|providecommand)(?![a-z])/i;

interface Context {
  formulas: number;
  named?(name: string): ShownValue | undefined;
}

// A reference would let one long address be repeated thousands of times.
const markdown = new MarkdownIt({ html: false, breaks: true, maxNesting: 20 }).disable([
  'image',
  'reference',
]);
const { escapeHtml } = markdown.utils;
const { rules } = markdown.renderer;

function hostOf(address: string): string | undefined {
  try {
    const { host, username } = new URL(address);
    return /^https?:\/\//i.test(address) && !username ? host : undefined;
  } catch {
    return undefined;
  }
}

markdown.validateLink = (address) => hostOf(address) !== undefined;
// An empty address is never validated.
rules.link_open = (tokens, at) => {
  const address = String(tokens[at]?.attrGet('href'));
  return hostOf(address)
    ? `<a href="${escapeHtml(address)}" target="_blank" rel="noopener noreferrer nofollow ugc">`
    : '';
};
rules.link_close = (tokens, at) => {
  while (at > 0 && tokens[at]?.type !== 'link_open') at--;
  const host = hostOf(String(tokens[at]?.attrGet('href')));
  return host ? `</a> <bdi class="link-host">(${escapeHtml(host)})</bdi>` : '';
};

/** The notebook's title is the page's one h1. */
markdown.core.ruler.push('headings', ({ tokens }) => {
  const headings = tokens.filter(({ type }) => type.startsWith('heading_'));
  const top = Math.min(...headings.map(({ tag }) => Number(tag[1])));
  for (const token of headings) token.tag = Number(token.tag[1]) === top ? 'h2' : 'h3';
});

// A table fills in its missing cells, so a few lines can ask for thousands.
markdown.block.ruler.before('table', 'size', ({ tokens }) => {
  if (tokens.length > MOST.tokens) throw new RangeError('Too many parts.');
  return false;
});

/** Adds a kind of inline token, whose content is the pattern's first group. */
function addInline(type: string, pattern: RegExp): void {
  markdown.inline.ruler.before('escape', type, (state: StateInline, silent: boolean) => {
    pattern.lastIndex = state.pos;
    const [whole, content = ''] = pattern.exec(state.src) ?? [];
    if (!whole || pattern.lastIndex > state.posMax) return false;
    if (!silent) state.push(type, '', 0).content = content;
    state.pos += whole.length;
    return true;
  });
}

addInline('maths', /\$\$((?:\\[^]|[^$\\]){1,3000})\$\$/y);
addInline('name', new RegExp(NAME, 'y'));

function typeset(tex: string, displayMode: boolean, context: Context): string {
  if (tex.length > MOST.texLength) throw new Error(`It has more than ${MOST.texLength} characters.`);
  if (++context.formulas > MOST.formulas) throw new Error(`A cell may have up to ${MOST.formulas} formulas.`);
  if (DEFINES.test(tex)) throw new Error('It may not define commands.');
  // In TeX a bare % starts a comment, and would drop the rest of the line.
  const written = tex.replace(/\\[^]|%/g, (sign) => (sign === '%' ? '\\%' : sign));
  return katex.renderToString(written, {
    displayMode,
    trust: false,
    strict: false,
    maxSize: 10,
    maxExpand: 500,
  });
}

rules.maths = (tokens, at, _, context) => {
  const tex = tokens[at]?.content ?? '';
  const isAlone = [-1, 1].every((side) => /^softbreak$|^$/.test(tokens[at + side]?.type ?? ''));
  try {
    return `<span class="tex${isAlone ? ' tex-alone' : ''}" translate="no">${typeset(tex, isAlone, context as unknown as Context)}</span>`;
  } catch (error) {
    const why = error instanceof katex.ParseError ? `${error.rawMessage}.` : (error as Error).message;
    return `<code>${escapeHtml(tex)}</code> <small class="tex-fault">This maths cannot be shown. ${escapeHtml(why)}</small>`;
  }
};

rules.name = (tokens, at, _, context) => {
  const name = tokens[at]?.content ?? '';
  const value = (context as unknown as Context).named?.(name);
  return value
    ? `<b translate="no" data-quantity="${value.quantity ?? ''}">${escapeHtml(value.text)}</b>`
    : `{${name}}`;
};

/** `named` gives what a name in braces stands for. Text that is too intricate is shown just as it was typed. */
export function toHtml(text: string, named?: Context['named']): string {
  try {
    return markdown.render(text, { formulas: 0, named });
  } catch {
    return `<pre>${escapeHtml(text)}</pre>`;
  }
}
