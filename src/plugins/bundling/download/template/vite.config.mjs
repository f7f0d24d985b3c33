import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { dvaScan, dvaScripts, plainGlobals, quietDva, umiInMocks } from './sandbox/plugins.mjs';

export default defineConfig({
  plugins: [dvaScripts(), quietDva(), umiInMocks()],
  resolve: {
    extensions: ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.json'],
    // Style sheets write `~@/theme` and `~antd/…` for what scripts write without the `~`.
    alias: [
      { find: /^~?@\//, replacement: fileURLToPath(new URL('./src/', import.meta.url)) },
      { find: /^~(?=[\w@])/, replacement: '' },
    ],
  },
  css: {
    modules: { generateScopedName: '[name]__[local]___[hash:base64:5]' },
    postcss: { plugins: [plainGlobals()] },
    // As in Less 3, `@gap / 2` divides.
    preprocessorOptions: { less: { math: 'always' } },
  },
  optimizeDeps: { rolldownOptions: { plugins: [dvaScan(), quietDva()] } },
});
