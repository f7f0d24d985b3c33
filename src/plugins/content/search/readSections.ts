import { createSlugger } from '@docusaurus/utils';
import type { Heading, Nodes, Root } from 'mdast';
import type { Lesson } from '../types';
import { remarkRecap } from '../plugin/remarkRecap';
import type { SearchSection } from '../../../protocol/course/search';

const INLINE_PARENTS = [
  'paragraph',
  'heading',
  'emphasis',
  'strong',
  'link',
  'tableCell',
  'mdxJsxTextElement',
];

const attributeOf = (node: Nodes, name: string): string =>
  node.type === 'mdxJsxFlowElement'
    ? String(node.attributes.find((attribute) => 'name' in attribute && attribute.name === name)?.value ?? '')
    : '';

function textOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  if (!('children' in node)) return '';
  const separator = INLINE_PARENTS.includes(node.type) ? '' : node.type === 'tableRow' ? ' · ' : ' ';
  return [attributeOf(node, 'title'), ...node.children.map(textOf)].filter(Boolean).join(separator);
}

/** Solutions are left out: a search must not give an exercise away. */
function codeOf(node: Nodes, lesson: Lesson | undefined): string[] {
  if (node.type === 'code') return [node.value];
  const name = attributeOf(node, 'name');
  const example = lesson?.examples.find((candidate) => candidate.name === name)?.example;
  if (example) return Object.values(example.files);
  return 'children' in node ? node.children.flatMap((child) => codeOf(child, lesson)) : [];
}

/** A heading's text and the id that Docusaurus gives it. */
function readHeading(node: Heading, slug: (text: string) => string): { heading: string; anchor: string } {
  const text = textOf(node);
  const last = node.children.at(-1);
  const inComment = last?.type === 'mdxTextExpression' ? /#([^\s*]+)/.exec(last.value)?.[1] : undefined;
  const [, heading = text, explicit = inComment] = /^(.*?)\s*\{#(.+)\}$/.exec(text) ?? [];
  return { heading: heading.trim(), anchor: explicit ?? slug(text) };
}

export function readSections(tree: Root, description: string, lesson?: Lesson): SearchSection[] {
  const page = { ...tree, children: [...tree.children] };
  remarkRecap()(page);
  const slugger = createSlugger();
  const seenLines = new Set<string>();
  const isNew = (line: string): boolean => /\w/.test(line) && seenLines.size < seenLines.add(line).size;

  let section: SearchSection = { heading: '', anchor: '', text: description, code: '' };
  const sections = [section];
  for (const node of page.children) {
    if (node.type === 'heading' && node.depth > 1) {
      section = { ...readHeading(node, (text) => slugger.slug(text)), text: '', code: '' };
      sections.push(section);
      continue;
    }
    const exercise = lesson?.exercises.find(({ name }) => name === attributeOf(node, 'name'))?.exercise;
    const lines = codeOf(node, lesson).flatMap((code) => code.split('\n').map((line) => line.trim()));
    section.text = `${section.text} ${exercise?.title ?? textOf(node)}`.replace(/\s+/g, ' ').trim();
    section.code = [section.code, ...lines.filter(isNew)].join('\n').trim();
  }
  return sections;
}
