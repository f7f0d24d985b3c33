import type { Declaration, Plugin } from 'postcss';

const MIX = /color-mix\(in \w+, (.+?) (\d+)%, (var\([^()]+\)|[\w#]+)\)/g;

/** A tint gives way to the colour that it has most of. A line keeps its own colour, or it could vanish. */
function unmixed({ prop, value }: Declaration): string {
  const isLine = /^(border|outline|text-decoration)/.test(prop);
  return value.replace(MIX, (_, first: string, share: string, second: string) =>
    isLine || Number(share) >= 50 ? first : second,
  );
}

/** Chrome has `color-mix()` from 111. postcss-preset-env cannot stand in for a mix of custom properties. */
export const colorMixFallback: Plugin = {
  postcssPlugin: 'color-mix-fallback',
  Once(root, { atRule }) {
    root.walkRules((rule) => {
      const plain = rule.nodes.flatMap((node) =>
        node.type === 'decl' && unmixed(node) !== node.value ? node.clone({ value: unmixed(node) }) : [],
      );
      if (plain.length === 0) return;
      const fallback = atRule({ name: 'supports', params: 'not (color: color-mix(in srgb, red, red))' });
      rule.after(fallback.append(rule.clone({ nodes: [] }).append(plain)));
    });
  },
};
