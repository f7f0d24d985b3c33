/** The files of a folder that fit a pattern, as webpack's `require.context` takes them. */
export interface Context {
  folder: string;
  deep: boolean;
  pattern: RegExp;
}

export const EVERY_KEY = /^\.\/.*$/;

const IMPLIED_EXTENSION = /\.(m?js|jsx|tsx?|json)$/;

/** Every way to write a path: `./a/index.js` is also `./a/index`, `./a/` and `./a`. */
function spellingsOf(path: string): string[] {
  const short = path.replace(IMPLIED_EXTENSION, '');
  if (short === path) return [path];
  const folder = short.replace(/(?<=\/)index$/, '');
  return folder === short ? [path, short] : [path, short, folder, folder.slice(0, -1)];
}

/** The keys of a context, given the paths inside its folder. */
export function keysOf({ deep, pattern }: Context, paths: string[]): string[] {
  const visible = paths.filter(
    (path) => !/(^|\/)(\.|node_modules\/)/.test(path) && (deep || !path.includes('/')),
  );
  const keys = new Set(visible.flatMap((path) => spellingsOf(`./${path}`)));
  return [...keys].filter((key) => key.search(pattern) >= 0).sort();
}

/** A key as the file with the context would import it. */
export const specifierOf = (folder: string, key: string): string => folder.replace(/\/$/, '') + key.slice(1);
