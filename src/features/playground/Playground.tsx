import { useHistory } from '@docusaurus/router';
import { translate } from '@docusaurus/Translate';
import { useCallback, useMemo, useRef, type ReactNode } from 'react';
import { forecastShows } from '../../analysis/shows';
import { forecastAssets } from '../../analysis/skim/forecastAssets';
import type { Example } from '../../protocol/course/example';
import type { Files } from '../../protocol/program';
import type { SharedProgram } from '../../workbench/sandbox/share/link';
import { linkNameOf } from '../../workbench/sandbox/share/linkName';
import { BrokenLink } from './BrokenLink';
import { Desk } from './Desk';
import { fileToOpen } from './replace/Project';
import { STARTER } from './templates';
import { useLink } from './useLink';

const exampleOf = (name: string, { open, ...program }: SharedProgram): Example => ({
  ...program,
  id: `playground/${name}`,
  title: translate({ id: 'playground.title', message: 'Playground' }),
  open: open ?? fileToOpen(program.files),
  assets: forecastAssets(program),
  shows: { ...forecastShows(program), store: true },
});

/** The reader's own playground, or the link in the address. Each link keeps its edits under an id of its own. */
export function Playground(): ReactNode {
  const link = useLink();
  const history = useHistory();
  const carried = useRef<Files>(undefined);
  const program = link === 'none' ? undefined : link?.program;
  const example = useMemo(
    () =>
      program
        ? exampleOf(linkNameOf(program), program)
        : exampleOf('own', { kind: 'project', files: STARTER }),
    [program],
  );

  const leaveLink = useCallback(
    (files?: Files) => {
      carried.current = files;
      history.push(history.location.pathname);
    },
    [history],
  );

  if (!link) return null;
  if (link !== 'none' && link.fault) return <BrokenLink fault={link.fault} />;
  return <Desk key={example.id} example={example} carried={carried} onLeaveLink={program && leaveLink} />;
}
