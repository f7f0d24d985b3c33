import type { EventOf } from '../../../protocol/messages';
import type { Session } from '../Session';

type Level = EventOf<'console'>['level'];

export function createOutput({ recording }: Session) {
  const rows = (...levels: Level[]): string[] =>
    recording
      .events('console')
      .filter(({ level }) => levels.includes(level))
      .map(({ values }) => values.map(({ text }) => text).join(' '));

  return {
    logs: (): string[] => rows('log', 'info'),
    warnings: (): string[] => rows('warn', 'error'),
    errors: (): string[] => recording.events('problem').map(({ message }) => message),
    diagnoses: (): string[] => recording.events('diagnosis').map(({ id }) => id),
  };
}
