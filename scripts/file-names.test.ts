import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';

const FOLDERS = ['bench', 'bin', 'docs', 'scripts', 'src', 'static', 'tests'];
const REFUSED = /[<>:"|?*\\]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/i;
/** Windows allows 260 characters, and the clone's own path needs some of them. */
const LONGEST_PATH = 160;

const paths = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
    (file) => `${folder}/${file.replaceAll(path.sep, '/')}`,
  ),
);

it('no file has a name that Windows refuses', () => {
  expect(paths.filter((file) => REFUSED.test(file) || file.length > LONGEST_PATH)).toEqual([]);
});

it('no two files, or imports without their endings, differ only in case', () => {
  const stems = new Set(paths.map((file) => file.replace(/\.[jt]sx?$/, '')));
  const seen = new Set<string>();
  const twins = [...stems].filter((stem) => seen.size === seen.add(stem.toLowerCase()).size);
  expect(twins).toEqual([]);
});
