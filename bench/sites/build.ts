import path from 'node:path';
import { devDependencies } from '../../package.json';
import { copy, copySite, ROOT, run, write } from './copySite';
import { COUNTER, DVA_APP } from './programs';

export const FOLDERS = {
  baseline: path.join(ROOT, '.generated/bench/baseline'),
  ours: path.join(ROOT, '.generated/bench/ours'),
};
export const EXAMPLES = { few: 5, many: 50 };

const fence = (options = ''): string => `\`\`\`jsx live${options}\n${COUNTER}\n\`\`\`\n`;

/** Stock Docusaurus, at our version and with our bundler, installed apart from the project. */
export function buildBaseline(): void {
  const docusaurus = ['core', 'faster', 'preset-classic', 'theme-live-codeblock'];
  const shared = ['@mdx-js/react', 'react', 'react-dom'] as const;
  const dependencies = Object.fromEntries([
    ...docusaurus.map((name) => [`@docusaurus/${name}`, devDependencies['@docusaurus/core']]),
    ...shared.map((name) => [name, devDependencies[name]]),
  ]);
  const config = {
    title: 'Baseline',
    url: 'http://localhost',
    baseUrl: '/',
    trailingSlash: true,
    future: { v4: { removeLegacyPostBuildHeadAttribute: true }, faster: true },
    presets: [['classic', { docs: { routeBasePath: '/' }, blog: false }]],
    themes: ['@docusaurus/theme-live-codeblock'],
  };
  write(FOLDERS.baseline, {
    'package.json': JSON.stringify({ private: true, dependencies }),
    'docusaurus.config.js': `module.exports = ${JSON.stringify(config)};`,
    'docs/index.mdx': '# Home\n',
    'docs/bench/counter.mdx': `# Counter\n\n${fence()}`,
  });
  // Both sites are served by the same server.
  copy(FOLDERS.baseline, ['bin']);
  run(FOLDERS.baseline, 'npm install --no-audit --no-fund --loglevel error');
  run(FOLDERS.baseline, 'npx docusaurus build');
}

const lesson = (title: string, body: string): string =>
  `---\ntitle: ${title}\ndescription: A page to measure.\nrequires: []\nminutes: 1\n---\n\n${body}`;

const counters = (count: number): string =>
  Array.from({ length: count }, (_, index) => fence(` id=counter-${index}`)).join('\n');

/** A copy of the whole site, with the pages to measure added as lessons. */
export function buildOurs(): void {
  const folder = FOLDERS.ours;
  copySite(folder);
  write(path.join(folder, 'docs/bench'), {
    '_category_.json': JSON.stringify({ label: 'Bench', description: 'Pages to measure.', position: 999 }),
    'counter/index.mdx': lesson('Counter', counters(1)),
    'few/index.mdx': lesson('Few', counters(EXAMPLES.few)),
    'many/index.mdx': lesson('Many', counters(EXAMPLES.many)),
    'app/index.mdx': lesson('App', '<Example name="app" open="routes/Counter.jsx" panel="actions" />\n'),
  });
  write(path.join(folder, 'docs/bench/app/_examples/app'), DVA_APP);
  run(folder, 'npx docusaurus build');
}
