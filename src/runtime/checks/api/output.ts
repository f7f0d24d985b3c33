import type { SentOf } from '../../../protocol/messages';
import { inEnglish } from '../../../protocol/sentences/inEnglish';
import type { Session } from '../Session';

type Level = SentOf<'console'>['level'];

const textOf = (value: SentOf<'console'>['values'][number]): string =>
  typeof value === 'object' && 'text' in value ? value.text : inEnglish(value);

export function createOutput({ recording }: Session) {
  const rows = (...levels: Level[]): string[] =>
    recording
      .events('console')
      .filter(({ level }) => levels.includes(level))
      .map(({ values }) => values.map(textOf).join(' '));

  return {
    logs: (): string[] => rows('log', 'info'),
    warnings: (): string[] => rows('warn', 'error'),
    errors: (): string[] => recording.events('problem').map(({ message }) => inEnglish(message)),
    diagnoses: (): string[] => recording.events('diagnosis').map(({ id }) => id),
  };
}
