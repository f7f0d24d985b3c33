import { existsSync } from 'node:fs';
import path from 'node:path';
import { AuthorError, checkId } from '../AuthorError';
import { DOCS_DIR, readYaml } from '../files';
import { ids, validateValues } from '../validate';

export const TOPICS_FILE = '_course/topics.yml';

/** Lessons that are kept apart from the site (`npm run lesson -- --docs DIR`) may cover the site's topics. */
export function readTopics(docsDir: string): string[] {
  const own = path.join(docsDir, TOPICS_FILE);
  const file = existsSync(own) ? own : path.join(DOCS_DIR, TOPICS_FILE);
  const topics = new Set<string>();
  for (const [group, members] of Object.entries(validateValues(ids, readYaml(file), file))) {
    const place = `${file}, key "${group}"`;
    for (const topic of members) {
      checkId(topic, place);
      if (topics.has(topic))
        throw new AuthorError(place, `The topic "${topic}" is already in another group.`);
      topics.add(topic);
    }
  }
  return [...topics];
}
