import { translate } from '@docusaurus/Translate';
import { describeLimit } from '../../../kit/describeLimit';
import { STACKS } from '../../../protocol/stacks/list';
import type { LinkFault } from './link';

const LONGEST_QUOTE = 80;

export function describeLinkFault(fault: LinkFault): string {
  switch (fault.reason) {
    case 'damaged':
      return translate({
        id: 'workbench.link.damaged',
        message:
          'This link is cut off or damaged. Chat and mail programs shorten long links: ask for the whole of it.',
      });
    case 'version':
      return translate(
        {
          id: 'workbench.link.version',
          message: 'This link is in format v{version}, which this version of the site cannot open.',
        },
        { version: fault.version.slice(0, LONGEST_QUOTE) },
      );
    case 'stack':
      return translate(
        {
          id: 'workbench.link.stack',
          message:
            'This link needs the stack {stack}, which this version of the site does not have. It has: {known}.',
        },
        {
          stack: JSON.stringify(fault.stack.slice(0, LONGEST_QUOTE)),
          known: STACKS.map(({ id }) => id).join(', '),
        },
      );
    case 'shape':
      return translate({
        id: 'workbench.link.shape',
        message: 'This link is damaged: it should hold "files", with the text of each file under its path.',
      });
    case 'path':
      return translate(
        {
          id: 'workbench.link.path',
          message:
            'This link was not opened: {path} is not a valid path inside a project, or is there twice.',
        },
        { path: JSON.stringify(fault.path.slice(0, LONGEST_QUOTE)) },
      );
    case 'limit':
      return translate(
        { id: 'workbench.link.limit', message: 'This link was not opened. {limit}' },
        { limit: describeLimit(fault.breach) },
      );
  }
}
