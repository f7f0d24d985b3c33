// ESLint rules that hold the layers of src/. They are our own because the published ones let a circle of type imports pass.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const SRC = path.join(import.meta.dirname, '../../src');
const ENDINGS = ['', '.ts', '.tsx', '.js', '/index.ts', '/index.tsx'];
const SITE_ONLY = /^@(docusaurus|theme|theme-original|generated)\//;

const SHARED = ['protocol', 'analysis'];
const KIT = [...SHARED, 'kit', 'docusaurus'];
const HOST = [...KIT, 'workbench/host'];
const WORKBENCH = [...KIT, 'workbench'];
const ENTRY = [...WORKBENCH, 'features', 'pages', 'theme'];

/** What each folder may import besides itself. `*` stands for each subfolder on its own. */
const LAYERS = {
  protocol: [],
  analysis: ['protocol'],
  runtime: SHARED,
  kit: KIT,
  'workbench/host': KIT,
  'workbench/editor': HOST,
  'workbench/inspector': HOST,
  'workbench/sandbox': WORKBENCH,
  'features/*': WORKBENCH,
  pages: ENTRY,
  theme: ENTRY,
  plugins: [...SHARED, 'docusaurus'],
};

/** @param {string} file */
const inSource = (file) => path.relative(SRC, file).replaceAll(path.sep, '/');
/** @param {string} file @param {string} folder */
const isIn = (file, folder) => `${file}/`.startsWith(`${folder}/`);
/** @param {string} file */
const statOf = (file) => statSync(file, { throwIfNoEntry: false });

/**
 * Every import of a file, `import type` and `import()` among them. `target` is the path of one of our own files.
 * @param {string} file @param {string} text
 */
function importsOf(file, text) {
  return ts.preProcessFile(text, true, true).importedFiles.map(({ fileName: specifier, pos }) => {
    const written = specifier.replace(/^@site\//, `${SRC}/../`).replace(/\?.*/, '');
    if (!written.startsWith('.') && !path.isAbsolute(written)) return { specifier, pos };
    const base = path.resolve(path.dirname(file), written);
    const found = ENDINGS.map((ending) => path.normalize(base + ending)).find((name) =>
      statOf(name)?.isFile(),
    );
    return { specifier, pos, target: found ?? base };
  });
}

/** @type {Map<string, { changed: number, targets: string[] }>} */
const known = new Map();

/** @param {string} file */
function targetsOf(file) {
  const stat = /\.[jt]sx?$/.test(file) ? statOf(file) : undefined;
  if (!stat) return [];
  if (known.get(file)?.changed !== stat.mtimeMs) {
    const targets = importsOf(file, readFileSync(file, 'utf8')).flatMap(({ target }) => target ?? []);
    known.set(file, { changed: stat.mtimeMs, targets });
  }
  return known.get(file)?.targets ?? [];
}

/** The shortest chain of imports from one file to another. @param {string} from @param {string} to */
function chainBetween(from, to) {
  const chains = new Map([[from, [from]]]);
  // A Map visits what is added to it along the way.
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of targetsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/**
 * @param {(file: string, imported: { specifier: string, target?: string }) => string | undefined} faultOf
 * @returns {import('eslint').Rule.RuleModule}
 */
const ruleFor = (faultOf) => ({
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const imported of importsOf(filename, sourceCode.text)) {
        const message = faultOf(filename, imported);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(imported.pos), message });
      }
    },
  }),
});

const direction = ruleFor((filename, { specifier, target }) => {
  const file = inSource(filename);
  const layer = Object.entries(LAYERS)
    .map(([name, allowed]) => ({ folder: name.replace('*', file.split('/')[1] ?? ''), allowed }))
    .find(({ folder }) => file.startsWith(`${folder}/`));
  if (!layer) return `This file is in no layer. Move it to one of: ${Object.keys(LAYERS).join(', ')}.`;
  const wanted = target ? inSource(target) : SITE_ONLY.test(specifier) && 'docusaurus';
  if (!wanted || [layer.folder, ...layer.allowed].some((folder) => isIn(wanted, folder))) return undefined;
  return `${layer.folder} cannot import ${wanted}. It may import: ${layer.allowed.join(', ') || 'nothing else'}.`;
});

const noCircle = ruleFor((file, { target }) => {
  const chain = target && chainBetween(target, file);
  return chain && `These files import each other: ${[file, ...chain].map(inSource).join(' → ')}.`;
});

export const layers = { rules: { direction, 'no-circle': noCircle } };
