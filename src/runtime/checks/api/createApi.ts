import type { Allowances } from '../../../protocol/check';
import { fact } from '../../../protocol/sentences/fact';
import type { ModuleExports } from '../../run';
import { authored, Failure } from '../messages/Failure';
import type { Plan } from '../Plan';
import type { Session } from '../Session';
import { createExpect } from './expect';
import { createOutput } from './output';
import { createPreview } from './preview';
import { createReaderTests } from './readerTests';
import { createServer } from './server';
import { createStores } from './stores';
import { createWaiting } from './waiting';

/** The `check` module. Lessons everywhere depend on it: add to it, and rename nothing. */
export function createApi(session: Session, plan: Plan): ModuleExports {
  return {
    requirement: plan.add.bind(plan),
    allow(allowed: Partial<Record<keyof Allowances, string | string[]>>): void {
      for (const [kind, texts] of Object.entries(allowed)) {
        const list = Object.hasOwn(session.allowances, kind) && session.allowances[kind as keyof Allowances];
        if (!list || [texts].flat().some((text) => typeof text !== 'string' || !text)) {
          throw new Failure(fact('check.faulty.allow'));
        }
        list.push(...[texts].flat());
      }
    },
    expect: createExpect(session),
    assert(condition: unknown, message: string): void {
      session.assertions++;
      if (!condition) throw new Failure(message ? authored(message) : fact('check.faulty.assert'));
    },
    vi: session.matchers.vi,
    ...createWaiting(session),
    ...createPreview(session),
    ...createStores(session),
    ...createOutput(session),
    server: createServer(session),
    tests: createReaderTests(session),
  };
}
