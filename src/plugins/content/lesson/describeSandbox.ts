import type { Example } from '../../../protocol/course/example';
import { findEntry, isTestFile, type Program } from '../../../protocol/program';
import { AuthorError, suggest } from '../AuthorError';
import type { Embed } from '../mdx/embeds';
import type { Expectations } from '../types';
import { forecastShows } from '../../../analysis/shows';
import { forecastAssets } from '../../../analysis/skim/forecastAssets';
import { inTabOrder } from './tabOrder';

export function describeSandbox(lessonId: string, embed: Embed, program: Program): Example {
  const files = inTabOrder(program.files);
  const paths = Object.keys(files);
  if (!findEntry(files) && !paths.some((file) => isTestFile(file) || /(^|\/)models\//.test(file))) {
    throw new AuthorError(embed.place, `"${embed.name}" has no index.js, .jsx, .ts or .tsx to start from.`);
  }
  const { title, panel, address, warns = [], open = paths[0] ?? '' } = embed.options;
  if (!paths.includes(open)) {
    throw new AuthorError(embed.place, `There is no file "${open}" to open.${suggest(open, paths)}`);
  }
  const shows = forecastShows(program);
  const { consoleRows = Math.max(shows.consoleRows, warns.length), messageLines, testRows } = embed.options;
  return {
    id: `${lessonId}/${embed.name}`,
    title,
    kind: program.kind,
    files,
    open,
    panel,
    address,
    assets: forecastAssets(program),
    shows: {
      ...shows,
      addressBar: shows.addressBar || address !== undefined,
      store: shows.store || (panel !== undefined && panel !== 'console' && panel !== 'network'),
      consoleRows,
      messageLines,
      testRows,
    },
  };
}

export function expectationsOf({ options }: Embed): Expectations {
  const { throws, warns = [], teaches = [], typeErrors = false } = options;
  return { throws, warns, teaches, typeErrors };
}
