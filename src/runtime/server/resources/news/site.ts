import { cycle, seededRandom } from '../support/random';
import * as words from './words';

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const DEEPEST_REPLY = 3;

/** The fields are those of the public Hacker News API. `time` is in seconds. */
export interface Item {
  id: number;
  type: 'story' | 'job' | 'comment';
  by: string;
  time: number;
  kids: number[];
  title?: string;
  url?: string;
  text?: string;
  score?: number;
  descendants?: number;
  parent?: number;
}

export interface Story extends Item {
  title: string;
  score: number;
  descendants: number;
}

export type NewsSite = ReturnType<typeof createSite>;

const slug = (title: string): string => title.toLowerCase().split(/\W+/).slice(0, 5).join('-');

/** Times count back from `now`, so that "3 hours ago" reads the same on any day. */
export function createSite(now: number) {
  const random = seededRandom(2016);
  const items = new Map<number, Item>();
  let lastStoryId = 100;
  let lastCommentId = 1000;

  function addStory(type: Item['type'], title: string, content: Pick<Item, 'url' | 'text'>): Story {
    const id = ++lastStoryId;
    const time = now - random.between(12, 22 * 60) * MINUTE;
    const appeal = title.includes('HN:') ? 18 : 24;
    const score = type === 'job' ? 1 : random.between(2, appeal) ** 2 + random.between(0, 9);
    const by = random.pick(words.HANDLES);
    const story: Story = { id, type, title, ...content, by, time, score, descendants: 0, kids: [] };
    items.set(id, story);
    return story;
  }

  function addComment(story: Story, parent: Item, time: number): Item {
    const id = ++lastCommentId;
    const text = cycle(parent === story ? words.REMARKS : words.REPLIES, story.id * 3 + story.descendants);
    const by = random.pick(words.HANDLES.filter((handle) => handle !== parent.by));
    const comment: Item = { id, type: 'comment', by, time, text, parent: parent.id, kids: [] };
    items.set(id, comment);
    parent.kids.push(id);
    story.descendants += 1;
    return comment;
  }

  function discuss(story: Story, parent: Item, depth: number): void {
    const count =
      depth === 0 ? Math.min(6, Math.floor(story.score / 60)) : random.between(0, depth > 1 ? 1 : 2);
    for (let index = 0; index < count; index++) {
      const wait = Math.floor(((now - parent.time) * random.between(10, 50)) / 100);
      const comment = addComment(story, parent, parent.time + wait);
      if (depth < DEEPEST_REPLY) discuss(story, comment, depth + 1);
    }
  }

  const link = (title: string) => ({ url: `https://${random.pick(words.SITES)}.example/${slug(title)}` });
  const plain = words.STORY_TITLES.map((title) => addStory('story', title, link(title)));
  const show = words.SHOW_TITLES.map((title) => addStory('story', `Show HN: ${title}`, link(title)));
  const ask = words.QUESTIONS.map((title, index) =>
    addStory('story', `Ask HN: ${title}`, { text: cycle(words.QUESTION_TEXTS, index) }),
  );
  const job = words.POSITIONS.flatMap((_position, round) =>
    words.COMPANIES.map((company, index) =>
      addStory('job', `${company} is hiring ${cycle(words.POSITIONS, round + index)}`, {
        url: `https://${company.toLowerCase()}.example/jobs`,
      }),
    ),
  );
  const stories = [...plain, ...show, ...ask];
  for (const story of stories) discuss(story, story, 0);

  const heat = ({ score, time }: Story): number => score / ((now - time) / HOUR + 6);
  const hottest = (list: Story[]): Story[] => [...list].sort((a, b) => heat(b) - heat(a));
  const newest = (list: Story[]): Story[] => [...list].sort((a, b) => b.time - a.time);
  const lists = {
    top: hottest(stories).slice(0, 60),
    new: newest(stories),
    show: hottest(show),
    ask: hottest(ask),
    job: newest(job),
  };

  const users = words.HANDLES.map((id, index) => ({
    id,
    created: now - random.between(200, 4000) * DAY,
    karma: random.between(8, 120) ** 2,
    about: cycle(words.ABOUTS, index),
    submitted: newest(stories.filter(({ by }) => by === id)).map((story) => story.id),
  }));

  return { items, lists, users, addComment };
}
