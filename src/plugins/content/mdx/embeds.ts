import { createHash } from 'node:crypto';
import type { Code, Nodes, Root } from 'mdast';
import type { MdxJsxFlowElement } from 'mdast-util-mdx';
import * as v from 'valibot';
import { DIAGNOSIS_IDS } from '../../../protocol/diagnosis';
import { PANELS } from '../../../protocol/course/example';
import type { Program } from '../../../protocol/program';
import { AuthorError, checkId } from '../AuthorError';
import { text, validate } from '../validate';
import { descendants } from './parseMdx';

const flag = v.optional(v.literal(true, 'takes no value'));
const splitAt = (separator: string) =>
  v.transform((value: string) => value.split(separator).flatMap((part) => part.trim() || []));
const oneOf = <Choices extends readonly string[]>(choices: Choices) =>
  v.picklist(choices, ({ received }) => `is ${received}, but must be one of ${choices.join(', ')}`);

const NOT_A_COUNT = 'must be a whole number from 1 to 99';
const count = v.optional(
  v.pipe(v.string(NOT_A_COUNT), v.regex(/^[1-9]\d?$/, NOT_A_COUNT), v.transform(Number)),
);

const COMMON_OPTIONS = {
  title: v.optional(text),
  open: v.optional(text),
  panel: v.optional(oneOf(PANELS)),
  address: v.optional(v.pipe(text, v.startsWith('/', 'must start with /'))),
  throws: v.optional(text),
  warns: v.optional(v.pipe(text, splitAt('|'))),
  teaches: v.optional(v.pipe(text, splitAt(','), v.array(oneOf(DIAGNOSIS_IDS)))),
  typeErrors: flag,
  consoleRows: count,
  messageLines: count,
  testRows: count,
};
const FENCE_OPTIONS = { ...COMMON_OPTIONS, live: flag, id: v.optional(text), noInline: flag };
const TAG_OPTIONS = { ...COMMON_OPTIONS, name: text, from: v.optional(text) };

export type EmbedOptions = v.InferOutput<v.ObjectSchema<typeof COMMON_OPTIONS, undefined>>;

/** A live fence, an `<Example>` or an `<Exercise>`, as it is written in a page. */
export interface Embed {
  kind: 'example' | 'exercise';
  name: string;
  node: Nodes;
  /** `file:line` */
  place: string;
  options: EmbedOptions;
  /** The code of a fence. */
  program?: Program;
  /** The exercise whose solution this one starts from. */
  from?: string;
}

function parseMeta(meta: string): Record<string, string | true> {
  const words = meta.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g);
  return Object.fromEntries([...words].map(([, key, ...values]) => [key, values.find(Boolean) ?? true]));
}

function readFence(node: Code, place: string): Embed | undefined {
  const meta = parseMeta(node.lang === 'live' ? 'live' : (node.meta ?? ''));
  if (!('live' in meta || 'id' in meta || 'noInline' in meta)) return undefined;
  if (!('live' in meta))
    throw new AuthorError(place, 'This fence has the options of a live one. Add "live".');
  const { id, noInline, live, ...options } = validate(FENCE_OPTIONS, meta, place, 'option');
  const language = node.lang ?? '';
  if (!/^[jt]sx?$/.test(language)) {
    throw new AuthorError(place, `A live fence is js, ts, jsx or tsx, not "${language}".`);
  }
  const isSnippet = language.endsWith('x');
  if (noInline && !isSnippet) throw new AuthorError(place, '"noInline" is only for jsx and tsx fences.');
  const snippetKind = noInline ? 'snippet-no-inline' : 'snippet';
  return {
    kind: 'example',
    name: id ?? createHash('sha256').update(node.value).digest('hex').slice(0, 8),
    node,
    place,
    options,
    program: { kind: isSnippet ? snippetKind : 'project', files: { [`index.${language}`]: node.value } },
  };
}

function readTag(node: MdxJsxFlowElement, place: string): Embed {
  if (node.children.length > 0) throw new AuthorError(place, `<${node.name} /> takes no children.`);
  const attributes = Object.fromEntries(
    node.attributes.map((attribute) => {
      if (attribute.type !== 'mdxJsxAttribute' || (attribute.value && typeof attribute.value !== 'string')) {
        throw new AuthorError(place, 'Write options as plain text in quotes, not in braces.');
      }
      return [attribute.name, attribute.value ?? true];
    }),
  );
  const { name, from, ...options } = validate(TAG_OPTIONS, attributes, place, 'option');
  return { kind: node.name === 'Example' ? 'example' : 'exercise', name, node, place, options, from };
}

function readEmbed(node: Nodes, place: string): Embed | undefined {
  if (node.type === 'code') return readFence(node, place);
  if (!('name' in node) || (node.name !== 'Example' && node.name !== 'Exercise')) return undefined;
  if (node.type === 'mdxJsxFlowElement') return readTag(node, place);
  throw new AuthorError(place, `<${node.name} /> must stand on a line of its own.`);
}

export function findEmbeds(tree: Root, file: string): Embed[] {
  const embeds = descendants(tree).flatMap(
    (node) => readEmbed(node, `${file}:${node.position?.start.line}`) ?? [],
  );
  for (const embed of embeds) {
    checkId(embed.name, embed.place);
    const first = embeds.find(({ name }) => name === embed.name);
    if (first !== embed) {
      const line = first?.node.position?.start.line;
      throw new AuthorError(embed.place, `The id "${embed.name}" is already used on line ${line}.`);
    }
  }
  return embeds;
}
