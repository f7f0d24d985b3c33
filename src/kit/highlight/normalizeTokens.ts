import type { Token } from 'prism-react-renderer';
import type { TokenStream } from 'prismjs';

/** Flattens Prism's tree into lines of tokens, each with its types from the outside in. */
export function normalizeTokens(stream: TokenStream): Token[][] {
  let line: Token[] = [];
  const lines = [line];

  function add(part: TokenStream, types: string[]): void {
    if (Array.isArray(part)) return part.forEach((inner) => add(inner, types));
    if (typeof part !== 'string') {
      const all = types.at(-1) === part.type ? types : [...types, part.type];
      return add(part.content, part.alias && part.alias !== all.at(-1) ? all.concat(part.alias) : all);
    }
    part.split(/\r\n?|\n/).forEach((content, index) => {
      if (index > 0) lines.push((line = []));
      line.push({ types: types.length > 0 ? types : ['plain'], content });
    });
  }
  add(stream, []);

  // A line with nothing in it would have no height.
  return lines.map((tokens) =>
    tokens.length > 1 || tokens[0]?.content
      ? tokens
      : [{ types: tokens[0]?.types ?? ['plain'], content: '\n', empty: true }],
  );
}
