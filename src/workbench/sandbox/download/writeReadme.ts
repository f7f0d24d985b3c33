import { translate } from '@docusaurus/Translate';
import type { Survey } from './survey';

const describeFiles = (needs: Survey): string[][] =>
  [
    [
      'src/',
      translate({ id: 'download.file.src', message: 'Your code. `@/` in an import means this folder' }),
    ],
    [
      'sandbox/main.js',
      translate({
        id: 'download.file.main',
        message: 'The first script of the page: it sets up the rest of this table, then starts your code',
      }),
    ],
    [
      'sandbox/preview.css',
      translate({
        id: 'download.file.styles',
        message: "The examples' default look. Your own styles win over it",
      }),
    ],
    !needs.draws && [
      'sandbox/console.js',
      translate({ id: 'download.file.console', message: 'Shows what the program logs on the page' }),
    ],
    needs.models.length > 0 && [
      'sandbox/show-models.js',
      translate({
        id: 'download.file.models',
        message: 'Starts the models, with their state and a dispatch form',
      }),
    ],
    needs.server && [
      'sandbox/server.js',
      translate({
        id: 'download.file.server',
        message:
          'Starts the practice server in the page, with the mock files that it lists. It answers `/api/…` and `/ws/…` with invented data and simulates geolocation. To use a real server, remove its line from `sandbox/main.js`',
      }),
    ],
    [
      'sandbox/plugins.mjs',
      translate({
        id: 'download.file.plugins',
        message:
          'Teaches Vite the habits of dva projects: JSX in `.js`, decorators, `require`, and CSS Modules for any stylesheet imported under a name',
      }),
    ],
  ].filter((row) => row !== false);

const describeUse = (needs: Survey, address = '/'): string =>
  [
    address && address !== '/'
      ? translate(
          {
            id: 'download.readme.openAt',
            message: 'Open the address that it prints, and go to `{address}`.',
          },
          { address },
        )
      : translate({ id: 'download.readme.open', message: 'Open the address that it prints.' }),
    translate({
      id: 'download.readme.build',
      message: '`npm run build` writes the site to `dist/`, and `npm run preview` serves that.',
    }),
    needs.hasTests &&
      translate({ id: 'download.readme.test', message: '`npm test` runs the tests with Vitest, in Node.' }),
  ]
    .filter(Boolean)
    .join(' ');

export function writeReadme(name: string, needs: Survey, address?: string): string {
  const origin = translate({
    id: 'download.readme.origin',
    message:
      'A Vite project downloaded from dva Knowledge Map, on the same library versions. It needs Node 20.19 or later.',
  });
  const stack = translate(
    { id: 'download.readme.stack', message: 'Its stack is `{stack}`.' },
    { stack: needs.stack.id },
  );
  const headings = [
    translate({ id: 'download.readme.path', message: 'Path' }),
    translate({ id: 'download.readme.purpose', message: 'What it is' }),
  ];
  const rows = describeFiles(needs).map(([path, text]) => `| \`${path}\` | ${text} |`);
  return `# ${name}

${origin} ${stack}

\`\`\`sh
npm install
npm start
\`\`\`

${describeUse(needs, address)}

| ${headings.join(' | ')} |
| --- | --- |
${rows.join('\n')}
`;
}
