import { mergeConfig } from 'vite';
import viteConfig from './vite.config.mjs';

export default mergeConfig(viteConfig, { test: { globals: true, setupFiles: 'sandbox/test-setup.js' } });
