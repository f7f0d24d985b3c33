import { translate } from '@docusaurus/Translate';
import { LANGUAGE } from '../../../kit/site/locale';
import type { Files } from '../../../protocol/program';
import type { Survey } from './survey';

/** Gives a file of the program as an import from the `sandbox` folder. */
type Locate = (path: string) => string;

const lines = (...parts: (string | false | undefined)[]): string =>
  `${parts.filter((part) => typeof part === 'string').join('\n')}\n`;

const log = (text: string): string => `console.log(${JSON.stringify(text)});`;

const importAll = (paths: string[], name: string, locate: Locate): string[] =>
  paths.map((path, index) => `import * as ${name}${index + 1} from ${locate(path)};`);

function startProgram({ kind, entry, models, immer, hasTests }: Survey, locate: Locate): string[] {
  if (entry && kind === 'snippet') {
    return [
      "import { render } from './render.js';",
      `import example from ${locate(entry)};`,
      '',
      'render(example);',
    ];
  }
  if (entry) return [`import ${locate(entry)};`];
  if (hasTests)
    return [
      '',
      log(
        translate({
          id: 'download.onlyTests',
          message: 'This project is a set of tests. Run them with npm test.',
        }),
      ),
    ];
  if (models.length === 0)
    return [
      '',
      log(
        translate({
          id: 'download.noEntry',
          message: 'There is no entry file. Import yours in sandbox/main.js.',
        }),
      ),
    ];
  return [
    "import { showModels } from './show-models.js';",
    ...importAll(models, 'model', locate),
    '',
    'const modules = {',
    ...models.map((path, index) => `  ${JSON.stringify(path)}: model${index + 1},`),
    '};',
    `showModels(modules, { immer: ${immer} });`,
  ];
}

/** The files that set up what the site's frame gives a program, and then start it. */
export function writeStartup(needs: Survey, locate: Locate): Files {
  const serverImport = needs.server && "import './server.js';";
  const files: Files = {
    'main.js': lines(
      "import './node-globals.js';",
      "import './preview.css';",
      !needs.draws && "import './console.js';",
      serverImport,
      ...startProgram(needs, locate),
    ),
  };
  if (needs.server) {
    files['server.js'] = lines(
      "import { startPracticeServer } from './practice-server.js';",
      ...importAll(needs.mocks, 'mock', locate),
      '',
      `startPracticeServer([${needs.mocks.map((_path, index) => `mock${index + 1}`).join(', ')}]);`,
    );
  }
  if (needs.hasTests) {
    files['test-setup.js'] = lines(
      "import regeneratorRuntime from '@babel/runtime/regenerator';",
      "import { vi } from 'vitest';",
      serverImport,
      '',
      'globalThis.jest = vi;',
      "// dva-core's build for Node expects this global.",
      'globalThis.regeneratorRuntime = regeneratorRuntime;',
    );
  }
  return files;
}

export const writePage = (name: string): string => `<!doctype html>
<html lang="${LANGUAGE}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="data:," />
    <title>${name}</title>
  </head>
  <body>
    <div id="root"></div>
    <script type="module" src="/sandbox/main.js"></script>
  </body>
</html>
`;
