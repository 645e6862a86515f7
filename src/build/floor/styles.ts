import { type AtRule, type Declaration, type Node, parse, type Rule } from 'postcss';
import { type Fault, FEATURES, isTooNew } from './support.ts';

const { properties = {}, selectors = {}, types = {}, 'at-rules': atRules = {} } = FEATURES.css;

/** A page loses only polish where these are ignored. A card's container queries have a twin: see css-fallbacks.ts. */
const HARMLESS =
  /^(text-wrap|text-align-last|text-decoration|user-select|break-|align-|justify-|overscroll-behavior|scrollbar-|accent-color|text-size-adjust|overflow-anchor|content-visibility|contain-intrinsic|forced-color-adjust|container|hyphens|orphans|widows|page$|size$|resize$)/;
const NEW_UNIT = /\d(r?lh|cap|ic|[dsl]v[a-z]+|v[ib]|cq[a-z]+)\b/g;

const matches = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, name]) => name ?? '');

function supportsAround(node: Node | undefined): AtRule | undefined {
  if (!node) return undefined;
  return node.type === 'atrule' && (node as AtRule).name === 'supports'
    ? (node as AtRule)
    : supportsAround(node.parent);
}

const places = ({ parent, prop }: Declaration): string[] =>
  ((parent as Rule).selectors ?? []).map((selector) => `${selector} ${prop}`);

function inDeclaration(declaration: Declaration): string[] {
  const { prop, parent } = declaration;
  const value = declaration.value.replace(/"[^"]*"|url\([^)]*\)/g, '');
  const before =
    parent?.nodes.slice(0, parent.index(declaration)).map((each) => (each as Declaration).prop) ?? [];
  const hasOlderValue = before.includes(prop) && !value.includes('var(') && !prop.startsWith('--');
  if (HARMLESS.test(prop) || parent?.type !== 'rule' || hasOlderValue) return [];
  const prefix = before.includes(`-webkit-${prop}`) ? '-webkit-' : undefined;
  if (isTooNew(properties[prop], prefix)) return [`${prop}:`];
  const functionIn = (name: string): boolean => isTooNew(types[name] ?? types.color?.[name]);
  return [
    ...matches(value, /(?:^|\s)([a-z-]+)(?=\s|$)/g).filter((word) =>
      isTooNew(properties[prop]?.[word], prefix),
    ),
    ...matches(value, /([a-z-]+)\(/g)
      .filter(functionIn)
      .map((name) => `${name}(`),
    ...matches(value, NEW_UNIT),
  ];
}

function inRule({ selector, parent }: Rule): string[] {
  const names = matches(selector, /:([a-z][a-z-]*)/g).filter((name) => isTooNew(selectors[name], '-webkit-'));
  return [...names.map((name) => `:${name}`), ...(parent?.type === 'rule' ? ['&'] : [])];
}

function inAtRule({ name, params }: AtRule): string[] {
  if (name === 'media') return matches(params, /([<>])/g);
  return !HARMLESS.test(name) && isTooNew(atRules[name]) ? [`@${name}`] : [];
}

/** What built CSS uses that the oldest browsers lack, unless it is under `@supports` or has a fallback. */
export function styleFaults(css: string): Fault[] {
  const root = parse(css);
  const withFallback = new Set<string>();
  root.walkDecls((each) => {
    if (supportsAround(each)?.params.startsWith('not'))
      for (const place of places(each)) withFallback.add(place);
  });
  const faults: Fault[] = [];
  root.walk((node) => {
    if (node.type === 'comment' || supportsAround(node)) return;
    if (node.type === 'decl' && places(node).some((place) => withFallback.has(place))) return;
    const features =
      node.type === 'decl' ? inDeclaration(node) : node.type === 'rule' ? inRule(node) : inAtRule(node);
    const { selector = '' } = (node.type === 'decl' ? node.parent : node) as Rule;
    const firstClass = matches(selector, /(\.[a-z][\w-]*)/g).slice(0, 1);
    for (const feature of features)
      faults.push({ feature: `${feature} in ${selector || 'CSS'}`, clues: [feature, ...firstClass] });
  });
  return faults;
}
