import { AtRule, type Declaration, type Plugin } from 'postcss';

/** About how much wider than a card the window is. Where the sidebar shows, the card is past every breakpoint. */
const AROUND_CARD_REM = 3.5;
/** About how much of the window's width a container has, on the phones where it matters. */
const CONTAINER_SHARE = 0.88;

const WINDOW_UNIT = /(\d)[dsl]v([hw])\b/g;
const CONTAINER_UNIT = /([\d.]+)cq[iw]\b/g;

const withoutContainers = (): AtRule =>
  new AtRule({ name: 'supports', params: 'not (container-type: inline-size)' });

function addMediaQuery(query: AtRule): void {
  const [, condition] = /^card\s+(.*)$/s.exec(query.params) ?? [];
  if (!condition) return;
  const params = condition.replace(
    /([\d.]+)rem/g,
    (_, size: string) => `${Number(size) + AROUND_CARD_REM}rem`,
  );
  query.after(withoutContainers().append(query.clone({ name: 'media', params })));
}

/** Under `@supports`, since a value with `var()` in it is never passed over for the one before. */
function addOlderUnits(declaration: Declaration): void {
  const { value, parent } = declaration;
  const older = value
    .replace(WINDOW_UNIT, '$1v$2')
    .replace(CONTAINER_UNIT, (_, size: string) => `${+(Number(size) * CONTAINER_SHARE).toFixed(2)}vw`);
  if (older === value || !parent) return;
  const test = value.match(CONTAINER_UNIT)
    ? withoutContainers()
    : new AtRule({ name: 'supports', params: 'not (height: 1dvh)' });
  declaration.after(test.append(declaration.clone({ value: older })));
}

/** The minifier drops a value that the next line overrides, even where it was the older browsers' fallback. */
function keepOlderValue(declaration: Declaration): void {
  const [older, { prop, value }] = [declaration.prev(), declaration];
  if (older?.type !== 'decl' || older.prop !== prop) return;
  declaration.after(
    new AtRule({ name: 'supports', params: `not (${prop}: ${value})` }).append(older.clone()),
  );
}

/** Gives the oldest browsers the window in place of a container. The minifier lowers the other new syntax. */
export function cssFallbacks(): Plugin {
  return {
    postcssPlugin: 'css-fallbacks',
    Once(root) {
      const [queries, declarations]: [AtRule[], Declaration[]] = [[], []];
      root.walkDecls((declaration) => void declarations.push(declaration));
      declarations.forEach(keepOlderValue);
      declarations.forEach(addOlderUnits);
      root.walkAtRules('container', (query) => void queries.push(query));
      queries.forEach(addMediaQuery);
    },
  };
}
