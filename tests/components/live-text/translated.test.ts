import * as fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { Fragment, h, render } from 'preact';
import { expect, test } from 'vitest';
import { setText } from '../../../src/components/live-text/set-text.ts';
import { surviveTranslation } from '../../../src/components/live-text/translated.ts';

const { document, Element } = parseHTML('<html><body></body></html>');
// In linkedom it is Element that has insertBefore.
let owner = Element.prototype;
while (!Object.hasOwn(owner, 'insertBefore')) owner = Object.getPrototypeOf(owner);
Object.assign(globalThis, { document, Node: { prototype: owner } });
surviveTranslation();

function translate(element) {
  element.normalize();
  for (const node of [...element.childNodes]) {
    if (node.nodeType === 3) {
      const font = document.createElement('font');
      font.textContent = node.data;
      element.replaceChild(font, node);
    } else if (node.localName !== 'font') translate(node);
  }
}

const box = () => document.body.appendChild(document.createElement('div'));
const shown = (element) => element.innerHTML.replace(/<\/?font>/g, '');
const Passing = ({ children }) => children;

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', 7, null),
    fc.tuple(fc.constantFrom('b', 'i', Fragment, Passing), fc.array(tie('tree'), { maxLength: 4 })),
  ),
}));
const built = (part) => (Array.isArray(part) ? h(part[0], null, ...part[1].map(built)) : part);

test('any tree, translated between any renders, shows what it would have shown untranslated', async () => {
  const renders = fc.array(fc.tuple(fc.array(tree, { maxLength: 4 }), fc.boolean()), {
    minLength: 2,
    maxLength: 6,
  });
  await fc.assert(
    fc.property(renders, (steps) => {
      const [plain, translated] = [box(), box()];
      for (const [parts, isTranslated] of steps) {
        try {
          render(built(['p', parts]), plain);
        } catch {
          // Preact with linkedom cannot make a few of these changes even untranslated.
          fc.pre(false);
        }
        for (let again = 0; again < 2; again++) render(built(['p', parts]), translated);
        expect(shown(translated)).toBe(shown(plain));
        if (isTranslated) translate(translated);
      }
    }),
    { numRuns: 500 },
  );
});

test('a translation stays for as long as it is true', () => {
  const root = box();
  const line = (years) => h('p', null, h('b', null, 'After'), ' about ', h('i', null, years, ' years'));
  render(line(30), root);
  translate(root);
  render(line(20), root);
  expect(root.innerHTML).toBe('<p><b><font>After</font></b><font> about </font><i>20 years</i></p>');
});

test('a figure comes back when the translator left a copy of its element', () => {
  const root = box();
  const line = (years) => h('p', null, 'After ', h('b', null, years));
  render(line(30), root);
  root.querySelector('b').replaceWith(root.querySelector('b').cloneNode(true));
  render(line(20), root);
  expect(root.innerHTML).toBe('<p>After <b>20</b></p>');
});

test('setText replaces a translation only when the text changes', () => {
  const element = box();
  setText(element, 'monthly');
  translate(element);
  setText(element, 'monthly');
  expect(element.innerHTML).toBe('<font>monthly</font>');
  setText(element, 'daily');
  expect(element.innerHTML).toBe('daily');
});
