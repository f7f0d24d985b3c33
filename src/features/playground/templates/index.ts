import { translate } from '@docusaurus/Translate';
import type { Files } from '../../../protocol/program';
import { sameFiles } from '../../../protocol/files/files';
import { counter } from './counter';
import { models } from './models';
import { plain } from './plain';
import { routed } from './routed';
import { typed } from './typed';

export interface Template {
  name: string;
  files: Files;
}

/** What a new playground holds. */
export const STARTER = counter;

export const listTemplates = (): Template[] => [
  { name: translate({ id: 'playground.template.counter', message: 'A dva counter' }), files: counter },
  { name: translate({ id: 'playground.template.routed', message: 'Routes and requests' }), files: routed },
  { name: translate({ id: 'playground.template.models', message: 'Models on their own' }), files: models },
  { name: translate({ id: 'playground.template.typed', message: 'React with TypeScript' }), files: typed },
  { name: translate({ id: 'playground.template.plain', message: 'Plain JavaScript' }), files: plain },
];

/** True for files that hold none of the reader's work. */
export const isTemplate = (files: Files): boolean =>
  listTemplates().some((template) => sameFiles(template.files, files));
