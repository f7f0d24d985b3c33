import { mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { createSlugger } from '@docusaurus/utils';
import type { Nodes } from 'mdast';
import { copySite, ROOT, run, write } from '../../../bench/sites/copySite';
import { readText } from '../../../src/plugins/content/files';
import { descendants, parseMdx } from '../../../src/plugins/content/mdx/parseMdx';

export const LOCALE = 'en-XA';
export const SITE = path.join(ROOT, '.generated/languages');
const TRANSLATIONS = path.join(SITE, 'i18n', LOCALE);

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';

/** Leaves no plain letter outside placeholders and entities, so whatever still has one was not translated. */
export const pseudo = (text: string): string =>
  text.replace(/\{#?[\w-]+\}|&\w+;|[a-z]/gi, (found) =>
    found.length > 1 ? found : ACCENTED.charAt(PLAIN.indexOf(found)),
  );

const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => pattern.test(name));

function translateMessages(): void {
  for (const name of filesIn(TRANSLATIONS, /\.json$/)) {
    const messages = JSON.parse(readText(path.join(TRANSLATIONS, name)), (key, value) =>
      key === 'message' && typeof value === 'string' ? pseudo(value) : value,
    );
    write(TRANSLATIONS, { [name]: JSON.stringify(messages) });
  }
}

/** Other pages link to a heading by its English. */
function keepAnchors(source: string, nodes: Nodes[]): string {
  const lines = source.split('\n');
  const slugger = createSlugger();
  for (const node of nodes.filter(({ type }) => type === 'heading')) {
    const english = descendants(node)
      .map((part) => ('value' in part ? part.value : ''))
      .join('');
    if (!/\{#|\/\* #/.test(english)) lines[node.position!.start.line - 1] += ` {#${slugger.slug(english)}}`;
  }
  return lines.join('\n');
}

/** A page as a translator would leave it: its prose, its own title and the titles of its boxes are changed. */
function translatePage(file: string, isTask: boolean): string {
  let source = readText(file);
  const lineStarts = [0, ...[...source.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const change = ({ position }: Nodes, pattern: RegExp): void => {
    const [start, end] = [position!.start, position!.end].map(
      ({ line, column }) => lineStarts[line - 1]! + column - 1,
    );
    source = source.slice(0, start) + source.slice(start, end).replace(pattern, pseudo) + source.slice(end);
  };
  const nodes = descendants(parseMdx(file));
  for (const node of nodes) {
    if (node.type === 'text') change(node, /.+/g);
    // An exercise's title is a message, so it is left for write-translations to find.
    if (node.type === 'yaml' && !isTask) change(node, /(?<=^(title|description|sidebar_label):).*(\n .*)*/gm);
    if (node.type === 'mdxJsxFlowElement' && node.name !== 'Example') change(node, /(?<=^<\w+ title=")[^"]*/);
  }
  return keepAnchors(source, nodes);
}

/** The names of a lesson's files, and its programs without their comments. A check.js is not a program. */
export function codeOfLesson(id: string): string {
  const folder = path.join(SITE, 'docs', id);
  const fences = descendants(parseMdx(path.join(folder, 'index.mdx'))).flatMap((node) =>
    node.type === 'code' ? [`${node.meta}`, node.value] : [],
  );
  const files = filesIn(folder, /(?<!check)\.jsx?$/).flatMap((name) => [
    name,
    readText(path.join(folder, name)),
  ]);
  return [id, ...fences, ...files].join('\n').replace(/\/\/ .*/g, '');
}

/** Takes a copy of the site through the handbook's steps for a new language, and builds it in that language. */
export function buildPseudoSite(): void {
  copySite(SITE);
  mkdirSync(TRANSLATIONS, { recursive: true });
  run(SITE, `npx docusaurus write-translations --locale ${LOCALE}`);
  translateMessages();

  const docs = path.join(SITE, 'docs');
  for (const name of filesIn(docs, /\.mdx$/)) {
    const page = translatePage(path.join(docs, name), name.endsWith('task.mdx'));
    write(path.join(TRANSLATIONS, 'docusaurus-plugin-content-docs/current'), { [name]: page });
  }
  run(SITE, `npx docusaurus build --locale ${LOCALE}`);
}
