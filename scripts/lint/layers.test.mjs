import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function faults(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId }) => ruleId?.startsWith('layers/')).map(({ message }) => message);
}

test.each([
  ['src/protocol/new.ts', "import '../analysis/shows';", 'protocol cannot import analysis'],
  ['src/analysis/new.ts', "import '@docusaurus/Translate';", 'analysis cannot import docusaurus'],
  ['src/runtime/new.ts', "import '../kit/storage';", 'runtime cannot import kit'],
  ['src/kit/new.ts', "import type { Run } from '../runtime/run';", 'kit cannot import runtime'],
  [
    'src/workbench/host/new.ts',
    "import('../editor/Editor');",
    'workbench/host cannot import workbench/editor',
  ],
  [
    'src/workbench/editor/new.ts',
    "export * from '../inspector/Inspector';",
    'cannot import workbench/inspector',
  ],
  [
    'src/features/search/new.ts',
    "import '@site/src/features/learning/wording';",
    'features/search cannot import',
  ],
  [
    'src/features/search/new.ts',
    "import '../learning/home/Home.module.css';",
    'features/search cannot import',
  ],
  ['src/pages/new.ts', "import '../plugins/content/files';", 'pages cannot import plugins'],
  ['src/plugins/new.ts', "import '../workbench/host/Runner';", 'plugins cannot import workbench'],
  ['src/helpers/new.ts', "import '../protocol/program';", 'This file is in no layer'],
])('%s may not say %s', async (file, code, fault) => {
  expect(await faults(file, code)).toEqual([expect.stringContaining(fault)]);
});

test('a folder may import itself and the layers above it', async () => {
  const code = "import './terms'; import '../../workbench/host/Runner'; import '../../protocol/program';";
  expect(await faults('src/features/search/new.ts', code)).toEqual([]);
});

test('a circle is refused and spelled out, even one of types', async () => {
  expect(await faults('src/kit/state/Store.ts', "import type { useStore } from './useStore';")).toEqual([
    'These files import each other: kit/state/Store.ts → kit/state/useStore.ts → kit/state/Store.ts.',
  ]);
});
