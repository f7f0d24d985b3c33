import type { DownloadKit } from '../../../protocol/site/downloadKit';
import { sourceRoot, type Files, type Program } from '../../../protocol/program';
import { snippetToModule } from './snippetToModule';
import { survey } from './survey';
import { writeManifest } from './writeManifest';
import { writeReadme } from './writeReadme';
import { writePage, writeStartup } from './writeStartup';

/** At the top of a project these would replace our files, or be taken as settings by Vite. */
const CLASHES =
  /^(package\.json|index\.html|readme\.md|sandbox\/.*|(vite|vitest|postcss)\.config\.\w+|[jt]sconfig\.json)$/i;

const MODEL_FILES = ['show-models.js', 'show-models.css', 'start-models.js', 'dispatch-form.js'];

export interface Download extends Program {
  /** Any text; it becomes the name of the package and its folder. */
  name: string;
  address?: string;
}

export const packageNameOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '') || 'dva-example';

/** A program as the files of a Vite project. */
export function buildProject(program: Download, kit: DownloadKit): Files {
  const name = packageNameOf(program.name);
  const needs = survey(program);
  const hasSourceFolder = sourceRoot(program.files) === 'src/';
  const place = (path: string): string => {
    const prefix = hasSourceFolder ? '' : 'src/';
    const clashes = hasSourceFolder ? CLASHES.test(path) : /^(package|tsconfig)\.json$/.test(path);
    return clashes ? `original/${path}` : prefix + path;
  };

  const project: Files = {};
  for (const [path, text] of Object.entries(program.files)) {
    const isSnippet = path === needs.entry && program.kind !== 'project';
    project[place(path)] = isSnippet ? snippetToModule(text, program.kind === 'snippet') : text;
  }

  const fromKit = (file: string): string => kit.files[file] ?? '';
  const supporting = [
    'plugins.mjs',
    'compiler.mjs',
    'interop.js',
    'node-globals.js',
    'preview.css',
    !needs.draws && 'console.js',
    needs.server && 'practice-server.js',
    ...(needs.models.length > 0 ? MODEL_FILES : []),
    program.kind !== 'project' && 'render.js',
  ].filter((file) => file !== false);
  for (const file of supporting) project[`sandbox/${file}`] = fromKit(file);
  const startup = writeStartup(needs, (path) => `'../${place(path).replaceAll("'", "\\'")}'`);
  for (const [file, text] of Object.entries(startup)) project[`sandbox/${file}`] = text;

  return {
    ...project,
    ...(needs.hasTests && { 'vitest.config.mjs': fromKit('vitest.config.mjs') }),
    'vite.config.mjs': fromKit('vite.config.mjs'),
    'package.json': writeManifest(name, needs, kit, program.files['package.json']),
    'index.html': writePage(name),
    'README.md': writeReadme(name, needs, program.address),
    '.gitignore': 'node_modules\ndist\n',
  };
}
