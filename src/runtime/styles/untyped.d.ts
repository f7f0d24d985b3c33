declare module 'postcss-modules-values' {
  export default function values(): import('postcss').Plugin;
}

declare module 'postcss-modules-extract-imports' {
  export default function extractImports(): import('postcss').Plugin;
}

declare module 'postcss-modules-local-by-default' {
  export default function localByDefault(options: { mode: 'local' | 'global' }): import('postcss').Plugin;
}

declare module 'postcss-modules-scope' {
  export default function scope(options: {
    generateScopedName(name: string): string;
  }): import('postcss').Plugin;
}

declare module 'less/lib/less/index.js' {
  export default function createLess(): Pick<typeof import('less'), 'render'> & {
    AbstractFileManager: new () => object;
    PluginLoader: new () => object;
  };
}
