// What dva and umi make of names and places. No parser is needed, so a page can import this at no cost.

export const MODEL_KEYS = ['namespace', 'state', 'reducers', 'effects', 'subscriptions'];

export const isInModelsPlace = (path: string): boolean => /(^|\/)models\/|(^|\/)model\.[jt]sx?$/.test(path);

/** False if the file need not be parsed in a search for models. */
export const mayHoldModel = (path: string, text: string): boolean =>
  !/\.(d|test|spec)\.\w+$|(^|\/)__tests__\//.test(path) &&
  (isInModelsPlace(path) ||
    /\b(namespace|reducers|effects|subscriptions)\b|\.(model|replaceModel)\(/.test(text));

/** As in umi: `models/cart.js` and `pages/cart/model.js` are both `cart`. */
export const namespaceFrom = (path: string): string =>
  path.replace(/(\/(model|index))?\.\w+$/, '').replace(/^.*\//, '');

/** The actions that reach an effect of this `type`. A watcher starts with the app, and has none. */
export function actionNamesOf(name: string, type: unknown): string[] {
  if (type === 'poll') return [`${name}-start`, `${name}-stop`];
  return type === 'watcher' ? [] : [name];
}
