import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { commonJs, cssModulesByImport, jsxInJs, quietDva, umiInMocks } from './sandbox/plugins.mjs';

export default defineConfig({
  plugins: [jsxInJs(), cssModulesByImport(), commonJs(), quietDva(), umiInMocks()],
  resolve: { alias: { '@': fileURLToPath(new URL('./src', import.meta.url)) } },
  css: { modules: { generateScopedName: '[name]__[local]___[hash:base64:5]' } },
  optimizeDeps: { rolldownOptions: { moduleTypes: { '.js': 'jsx' }, plugins: [quietDva()] } },
});
