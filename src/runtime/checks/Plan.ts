import type { FreshStart } from '../../protocol/check';
import type { NetworkConditions, PreparedAnswer } from '../../protocol/network';
import type { Files } from '../../protocol/program';
import { fact } from '../../protocol/sentences/fact';
import { authored, Failure } from './messages/Failure';

export interface RequirementOptions {
  /** Milliseconds that the requirement may take. */
  timeout?: number;
  /** Start the program anew for this requirement alone. Each option below implies it. */
  fresh?: boolean;
  address?: string;
  network?: Partial<NetworkConditions>;
  answers?: Record<string, PreparedAnswer | PreparedAnswer[]>;
  /** New text for files, or a function that changes the text that they have. */
  files?: Record<string, string | ((source: string) => string)>;
  /** Like a function in `files`, but it gets the text that the exercise gave, whatever the reader did to it. */
  given?: Record<string, (source: string) => string>;
}

type Body = () => unknown;

export interface Requirement {
  title: string;
  timeout: number;
  start?: FreshStart;
  body: Body;
}

const OPTION_NAMES = ['timeout', 'fresh', 'address', 'network', 'answers', 'files', 'given'];
const DEFAULT_TIMEOUT = 10_000;
const LONGEST_TIMEOUT = 30_000;

function changeFiles(files: Files, changes: RequirementOptions['files'] = {}): Files {
  const changed = Object.entries(changes).map(([path, change]) => {
    if (typeof change === 'string') return [path, change];
    const source = files[path];
    const result = source === undefined ? undefined : change(source);
    if (result === source) {
      throw new Failure(fact('check.fileChanged', { path }));
    }
    return [path, result];
  });
  return Object.fromEntries(changed);
}

function changeGiven(program: Files, given: Files, changes: RequirementOptions['given'] = {}): Files {
  const changed = Object.entries(changes).map(([path, change]) => {
    const source = given[path];
    if (source === undefined) throw new Failure(fact('check.faulty.notGiven', { path }));
    return [path, change(source)] as const;
  });
  return Object.fromEntries(changed.filter(([path, text]) => text !== program[path]));
}

/** The start travels through the page, as JSON at times, which has no `Infinity`. */
const asJson = ({ times = 1, ...answer }: PreparedAnswer): PreparedAnswer =>
  JSON.parse(
    JSON.stringify({ ...answer, times: Math.min(times, Number.MAX_SAFE_INTEGER) }),
  ) as PreparedAnswer;

function freshStart(program: Files, givenFiles: Files, options: RequirementOptions): FreshStart | undefined {
  const { fresh, address, network, answers, files, given } = options;
  if (!(fresh || address || network || answers || files || given)) return undefined;
  return {
    address,
    network,
    answers: Object.entries(answers ?? {}).flatMap(([route, list]) =>
      [list].flat().map((answer) => ({ route, answer: asJson(answer) })),
    ),
    files: { ...changeGiven(program, givenFiles, given), ...changeFiles(program, files) },
  };
}

/** Collects the requirements that a check declares while it loads. */
export class Plan {
  private readonly requirements: Requirement[] = [];
  private isClosed = false;

  /** `files` is left out in a fresh run, whose start has been worked out already. */
  constructor(
    private readonly files?: Files,
    private readonly given: Files = {},
  ) {}

  add(title: string, ...rest: [Body] | [RequirementOptions, Body]): void {
    const [options, body] = rest.length === 1 ? [{}, rest[0]] : rest;
    if (typeof title !== 'string' || !title.trim() || typeof body !== 'function') {
      throw new Failure(fact('check.faulty.arguments'));
    }
    if (this.isClosed) throw new Failure(fact('check.faulty.nested', { title: authored(title) }));
    const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
    if (unknown) {
      throw new Failure(fact('check.faulty.option', { name: unknown, options: OPTION_NAMES }));
    }
    const { timeout = DEFAULT_TIMEOUT } = options;
    if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT)) {
      throw new Failure(fact('check.faulty.timeout', { most: LONGEST_TIMEOUT }));
    }

    try {
      this.requirements.push({
        title,
        timeout,
        body,
        start: this.files && freshStart(this.files, this.given, options),
      });
    } catch (error) {
      // It still gets its line, which says why it could not start.
      this.requirements.push({ title, timeout, body: () => Promise.reject(error) });
    }
  }

  close(): Requirement[] {
    this.isClosed = true;
    return this.requirements;
  }
}
