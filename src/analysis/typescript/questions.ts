import type { Program } from '../../protocol/program';

export interface TypeProblem {
  from: number;
  to: number;
  message: string;
  code: number;
}

export interface TypeInfo {
  from: number;
  to: number;
  signature: string;
  documentation: string;
}

export interface Member {
  name: string;
  /** TypeScript's word for it, such as `method` or `property`. */
  kind: string;
}

export interface Place {
  program: Program;
  path: string;
  position: number;
}

export interface Answers {
  problems: TypeProblem[];
  info: TypeInfo | null;
  members: Member[];
}

export type Topic = keyof Answers;

export type TypeService = { [T in Topic]: (place: Place) => Answers[T] };

export type WorkerRequest = { declarations: Uint8Array } | { topic: Topic; place: Place };
export type WorkerReply = { answer: Answers[Topic] } | { error: string };
