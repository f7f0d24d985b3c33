// What at least one of the oldest supported browsers lacks, from MDN's data and `browserslist` in package.json.
import data from '@mdn/browser-compat-data/forLegacyNode';
import manifest from '../../package.json' with { type: 'json' };

const { browserslist } = manifest;
const OLDEST = browserslist
  .map((query) => query.split(' >= '))
  .filter(([browser = '']) => ['chrome', 'firefox', 'safari'].includes(browser));

/** @param {import('@mdn/browser-compat-data').Identifier} feature */
function isNewer({ __compat }) {
  return OLDEST.some(([browser, oldest]) => {
    const ways = [__compat?.support[/** @type {'chrome'} */ (browser)] ?? []].flat();
    const isThere = ways.some(
      (way) =>
        !(way.flags || way.prefix || way.alternative_name) &&
        Number.parseFloat(String(way.version_added).replace('≤', '')) <= Number(oldest),
    );
    return __compat && !isThere;
  });
}

/**
 * Each as an interface or a built-in, with the member unless the whole of it is newer.
 * @type {{ owner: string, member?: string, isBuiltIn: boolean, isStatic?: boolean }[]}
 */
export const NEWER_APIS = [data.api, data.javascript.builtins ?? {}].flatMap((group) =>
  Object.entries(group).flatMap(([owner, feature]) => {
    const isBuiltIn = group !== data.api;
    const whole = isNewer(feature) ? [{ owner, isBuiltIn }] : [];
    const members = Object.entries(feature)
      .filter(([key, member]) => /^[a-zA-Z\d]+(_static)?$/.test(key) && key !== owner && isNewer(member))
      .map(([key]) => ({
        owner,
        member: key.replace('_static', ''),
        isBuiltIn,
        isStatic: key.endsWith('_static'),
      }));
    return [...whole, ...members];
  }),
);

const message = `One of the supported browsers lacks it (${browserslist.join(', ')}).`;
/** @type {Record<string, string>} */
const INSTANCES = { Document: 'document', Navigator: 'navigator', Window: 'window', Crypto: 'crypto' };
/** Methods whose names are unlikely on anything else. `lib` in tsconfig.json holds those of sets and iterators. */
const BY_NAME =
  /^(to(Sorted|Reversed|Spliced)|(is|to)WellFormed|checkVisibility|(show|hide|toggle)Popover|moveBefore|getSetCookie)$/;

const globalNames = NEWER_APIS.flatMap(({ owner, member }) =>
  !member ? owner : owner === 'Window' ? member : [],
);

/** As `object.property`, or `.property` for one on any object. */
const propertyPaths = NEWER_APIS.flatMap(({ owner, member, isBuiltIn, isStatic }) => {
  if (!member) return [];
  if (BY_NAME.test(member)) return `.${member}`;
  const object = isBuiltIn || isStatic ? owner : INSTANCES[owner];
  return object ? `${object}.${member}` : [];
});

/** @param {string[]} supplied names that the code in question may use all the same */
export const newerApiRules = (supplied = []) => ({
  'no-restricted-globals': ['error', ...[...new Set(globalNames)].map((name) => ({ name, message }))],
  'no-restricted-properties': [
    'error',
    ...[...new Set(propertyPaths)]
      .map((path) => path.split('.'))
      .filter(([, property = '']) => !supplied.includes(property))
      .map(([object, property]) => ({ ...(object && { object }), property, message })),
  ],
});
