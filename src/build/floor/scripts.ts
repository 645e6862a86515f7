import { type AnyNode, parse } from 'acorn';
import { type Fault, FEATURES, isTooNew } from './support.ts';

const [{ builtins = {} }, { api }] = [FEATURES.javascript, FEATURES];

/** A script does not say what kind of thing a method is called on, so its name is looked up in all of these. */
const OWNERS = [
  ...'Array String Object Map Set WeakMap Promise RegExp Number Function'
    .split(' ')
    .map((name) => builtins[name]),
  ...'Node Element HTMLElement HTMLInputElement HTMLFormElement HTMLDialogElement Document Window Navigator Blob Response'
    .split(' ')
    .map((name) => api[name]),
];
const GIVES_ITERATOR = /^(keys|values|entries|matchAll)$/;
const NEW_IN_TEXT = /\(\?<[=!]|:has\(|:popover-open|:modal\b/;

function* nodesIn(node: AnyNode): Generator<AnyNode> {
  const waiting = [node];
  for (let next; (next = waiting.pop());) {
    yield next;
    for (const child of Object.values(next).flat()) if (typeof child?.type === 'string') waiting.push(child);
  }
}

function nameOf(node: AnyNode): string {
  if (node.type === 'MemberExpression') return node.computed ? '' : nameOf(node.property);
  return node.type === 'Identifier' ? node.name : '';
}

function textOf(node: AnyNode): string {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.raw).join('');
  return node.type === 'Literal' ? (node.regex?.pattern ?? String(node.value)) : '';
}

/** A name that the script tests for, or gives to a method of its own. */
function accountedFor(node: AnyNode): string {
  if (node.type === 'BinaryExpression' && node.operator === 'in') return textOf(node.left);
  if (node.type === 'UnaryExpression' && node.operator === 'typeof') return nameOf(node.argument);
  if (node.type === 'LogicalExpression') return nameOf(node.left);
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return nameOf(node.test);
  if (node.type === 'Property' || node.type === 'MethodDefinition') return nameOf(node.key);
  return node.type === 'AssignmentExpression' ? nameOf(node.left) : '';
}

/** The name of what is called, if that is too new. */
function newCallee(callee: AnyNode): string | undefined {
  const name = nameOf(callee);
  if (callee.type === 'Identifier')
    return isTooNew(builtins[name] ?? api[name] ?? api.Window?.[name]) ? name : undefined;
  if (callee.type !== 'MemberExpression') return undefined;
  const { object } = callee;
  const owner = object.type === 'Identifier' ? (builtins[object.name] ?? api[object.name]) : undefined;
  if (owner) return isTooNew(owner[`${name}_static`] ?? owner[name]) ? name : undefined;
  const isIterator =
    object.type === 'CallExpression' &&
    object.callee.type === 'MemberExpression' &&
    GIVES_ITERATOR.test(nameOf(object.callee)) &&
    nameOf(object.callee.object) !== 'Object';
  const methods = (isIterator ? [builtins.Iterator] : OWNERS).flatMap((each) => each?.[name] ?? []);
  return methods.length > 0 && methods.every((method) => isTooNew(method)) ? name : undefined;
}

/** What a built script uses that the oldest browsers lack. A call written `?.()` is taken to be optional. */
export function scriptFaults(code: string): Fault[] {
  let nodes: AnyNode[];
  try {
    nodes = [...nodesIn(parse(code, { ecmaVersion: 2022, sourceType: 'module' }))];
  } catch (error) {
    const { pos, message } = error as SyntaxError & { pos: number };
    return [{ feature: `newer syntax (${message})`, clues: [code.slice(Math.max(0, pos - 1), pos + 6)] }];
  }
  // Names that are also those of old methods, such as `map`, say nothing about an iterator.
  const known = new Set(nodes.map(accountedFor).filter((name) => !builtins.Iterator?.[name]));
  return nodes.flatMap((node): Fault[] => {
    if (node.type === 'StaticBlock') return [{ feature: 'a static block', clues: ['static {'] }];
    const text = textOf(node);
    const [found] = NEW_IN_TEXT.exec(text) ?? [];
    const isGuarded = text.startsWith('selector(') || (found === ':popover-open' && known.has('hidePopover'));
    if (found && !isGuarded)
      return [{ feature: found, clues: [text.slice(text.indexOf(found)).slice(0, 12)] }];
    const isCall = node.type === 'NewExpression' || (node.type === 'CallExpression' && !node.optional);
    const name = isCall ? newCallee(node.callee) : undefined;
    return name && !known.has(name) ? [{ feature: `${name}()`, clues: [`${name}(`] }] : [];
  });
}
