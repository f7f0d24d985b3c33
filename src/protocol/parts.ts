/** Parts of the runtime that load on demand, as `part:NAME`. Each is a path under src/runtime. */
export const PARTS: Record<string, string> = {
  checks: 'checks/part.ts',
  tests: 'checks/tests/part.ts',
  snippets: 'snippets/evaluateSnippet.ts',
  dialect: 'compile/dialect/part.ts',
  css: 'styles/compileCss.ts',
  less: 'styles/compileLess.ts',
  server: 'server/connect.ts',
  models: 'autostart/part.ts',
};
