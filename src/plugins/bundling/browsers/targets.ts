/** The oldest browsers that the site supports, for esbuild. A test holds `browserslist` in package.json to the same. */
export const BROWSER_TARGETS = ['chrome109', 'firefox115', 'safari16.4'];
