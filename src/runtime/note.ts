import type { SentOf } from '../protocol/messages';
import type { Fact } from '../protocol/sentences/fact';

/** A key of the run's console, where every part of the runtime can reach it. */
export const NOTE = Symbol.for('dva-knowledge-map.note');

export type Note = (level: SentOf<'console'>['level'], fact: Fact) => void;

/** Writes a row of the preview's own in the console. */
export const note: Note = (level, fact) => (console as { [NOTE]?: Note })[NOTE]?.(level, fact);
