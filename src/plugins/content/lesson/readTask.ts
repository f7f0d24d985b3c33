import type { Nodes } from 'mdast';
import * as v from 'valibot';
import { AuthorError } from '../AuthorError';
import { readFrontMatter } from '../mdx/frontMatter';
import { descendants, parseMdx } from '../mdx/parseMdx';
import type { ExerciseData } from '../../../protocol/course/exercise';
import { text } from '../validate';

const FRONT_MATTER = {
  title: text,
  kind: v.optional(v.picklist(['build', 'fix'], 'must be build or fix'), 'build'),
  addedLater: v.optional(v.boolean('must be true or false')),
};

const isTag = (node: Nodes, name: string): boolean => 'name' in node && node.name === name;

export function readTask(file: string): Pick<ExerciseData, 'title' | 'kind' | 'addedLater' | 'hints'> {
  const frontMatter = readFrontMatter(file, FRONT_MATTER);
  const nodes = descendants(parseMdx(file));
  if (nodes.filter((node) => isTag(node, 'Explanation')).length !== 1) {
    throw new AuthorError(file, 'A task needs one <Explanation>, which is shown with the solution.');
  }
  return { ...frontMatter, hints: nodes.filter((node) => isTag(node, 'Hint')).length };
}
