import { createRequire } from 'node:module';
import type { Plugin } from 'esbuild';

/** What the compiler's libraries hold and the runtime never uses: source maps, checks of options, two transforms. */
const UNUSED_FILES =
  /sucrase.dist.esm.(Options|computeSourceMap|transformers.(JestHoist|ReactHotLoader)Transformer)\.js$|sourcemap-codec\.mjs$/;

/** Leaves whole files out, and changes none. If a library renames one, it is bundled again and the byte budget says so. */
export const trimCompiler: Plugin = {
  name: 'trim-compiler',
  setup(bundler) {
    // eslint-scope reads two tables of estraverse, and none of its code.
    bundler.onLoad({ filter: /estraverse\.js$/ }, ({ path: file }) => {
      const { Syntax, VisitorKeys } = createRequire(file)(file) as Record<string, unknown>;
      return { contents: `module.exports = ${JSON.stringify({ Syntax, VisitorKeys })};` };
    });
    bundler.onLoad({ filter: UNUSED_FILES }, () => ({
      contents:
        'const unused = () => {}; export { unused as default, unused as validateOptions, unused as encode, unused as encodeRangeMappings };',
    }));
  },
};
