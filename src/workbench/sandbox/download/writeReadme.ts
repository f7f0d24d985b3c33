import type { Survey } from './survey';

export function writeReadme(name: string, needs: Survey, address?: string): string {
  const rows = [
    ['src/', 'Your code. `@/` in an import means this folder'],
    [
      'sandbox/main.js',
      'The first script of the page: it sets up the rest of this table, then starts your code',
    ],
    ['sandbox/preview.css', "The examples' default look. Your own styles win over it"],
    !needs.draws && ['sandbox/console.js', 'Shows what the program logs on the page'],
    needs.models.length > 0 && [
      'sandbox/start-models.js',
      'Starts the models, with their state and a dispatch form',
    ],
    needs.server && [
      'sandbox/server.js',
      'Starts the practice server in the page, with the mock files that it lists. It answers `/api/…` and `/ws/…` ' +
        'with invented data and simulates geolocation. To use a real server, remove its line from `sandbox/main.js`',
    ],
    [
      'sandbox/plugins.mjs',
      'Teaches Vite the habits of dva projects: JSX in `.js`, `require`, and CSS Modules for any stylesheet imported under a name',
    ],
  ].filter((row) => row !== false);

  return `# ${name}

A Vite project downloaded from dva Knowledge Map, on the same library versions. It needs Node 20.19 or later.

\`\`\`sh
npm install
npm start
\`\`\`

Open the address that it prints${address && address !== '/' ? `, and go to \`${address}\`` : ''}. \`npm run build\` writes the site to \`dist/\`, and \`npm run preview\` serves that.${needs.hasTests ? ' `npm test` runs the tests with Vitest, in Node.' : ''}

| Path | What it is |
| --- | --- |
${rows.map(([path, text]) => `| \`${path}\` | ${text} |`).join('\n')}
`;
}
