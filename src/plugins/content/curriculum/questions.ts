import path from 'node:path';
import { checkKnown } from '../AuthorError';
import { readYaml } from '../files';
import { text, validateList } from '../validate';
import type { Outline } from './readOutline';

export interface Question {
  /** Names its translation: the topic, and a number from the topic's second question on. */
  id: string;
  text: string;
  /** Of the lesson that answers it. */
  url: string;
}

/** The questions of the home page. One whose topic has no lesson yet is left out. */
export function readQuestions(docsDir: string, { lessons, topics }: Outline): Question[] {
  const file = path.join(docsDir, '_course/questions.yml');
  const entries = validateList({ topic: text, text }, readYaml(file), file);
  return entries.flatMap(({ topic, text, place }, index) => {
    checkKnown([topic], [...topics, ...lessons.map(({ id }) => id)], 'topic or lesson', 'topic', place);
    const answer =
      lessons.find(({ covers }) => covers.includes(topic)) ?? lessons.find(({ id }) => id === topic);
    const earlier = entries.slice(0, index).filter((entry) => entry.topic === topic).length;
    return answer ? { id: earlier === 0 ? topic : `${topic}.${earlier + 1}`, text, url: answer.url } : [];
  });
}
