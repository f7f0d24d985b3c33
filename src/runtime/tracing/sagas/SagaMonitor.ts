import type { SagaEdition } from '../../../protocol/stacks/stack';
import type { Dispatches } from '../stores/Dispatches';
import type { Tracer } from '../Tracer';
import type { Instruction, Outcome, TracedStep, Yield } from '../types';
import { isWatchingHelper, libraryNameOf } from './functionNames';
import { readInstruction } from './readInstruction';
import type { Runs } from './Runs';
import { argumentsOf, callFacts, type Scope, startHelper } from './scopes';
import { type SagaTask, whenTaskEnds } from './whenTaskEnds';

interface Triggered {
  effectId: number;
  parentEffectId: number;
  label?: string;
  effect: unknown;
  root?: boolean;
}

interface Pending {
  step?: TracedStep;
  scope?: Scope;
  /** A fork or a root saga: it resolves at once with a task, and its scope lasts as long as that. */
  isTask: boolean;
}

/** Turns redux-saga's tree of effects into runs and their steps. */
export class SagaMonitor {
  private readonly pending = new Map<number, Pending>();

  constructor(
    private readonly tracer: Tracer,
    private readonly runs: Runs,
    private readonly dispatches: Dispatches,
    private readonly edition: SagaEdition,
  ) {}

  actionDispatched(action: unknown): void {
    this.dispatches.noteCopy(action);
  }

  rootSagaStarted({ effectId, saga, args }: { effectId: number; saga: object; args: unknown[] }): void {
    const scope: Scope = this.runs.plumbing.has(saga)
      ? { kind: 'plumbing' }
      : { kind: 'run', run: this.runs.start(callFacts({ fn: saga, args }, this.edition)) };
    this.pending.set(effectId, { scope, isTask: true });
  }

  effectTriggered({ effectId, parentEffectId, label = '', effect, root }: Triggered): void {
    if (root) return this.rootSagaStarted({ effectId, ...(effect as { saga: object; args: unknown[] }) });

    const body = this.runs.claimBody(effect);
    const written = this.runs.claimYield(effect);
    if (body) return void this.pending.set(effectId, { scope: { kind: 'run', run: body }, isTask: false });

    const instruction = readInstruction(effect, this.edition);
    const outer = this.scopeOf(parentEffectId, written);
    const isTask = instruction.kind === 'fork';
    if (outer.kind !== 'run' && outer.kind !== 'branches') {
      return void this.pending.set(effectId, { scope: this.hiddenScope(outer, instruction), isTask });
    }

    const parent = outer.kind === 'branches' ? outer.step : undefined;
    const run = outer.kind === 'branches' ? outer.step.run : outer.run;
    const location = parent ? parent.location : written?.location;
    const id = this.tracer.nextId();
    const step: TracedStep = { id, run, parent, label, effect, location, outcome: 'running', ...instruction };
    if (step.kind === 'put' && !step.payload.channel) {
      const cause = { kind: 'effect', name: run.name, step } as const;
      this.dispatches.expectPut(step.payload.action, { cause, location });
    }
    this.tracer.tell('stepStarted', step);
    this.pending.set(effectId, { step, scope: this.scopeInside(step), isTask });
  }

  effectResolved(effectId: number, result: unknown): void {
    const pending = this.pending.get(effectId);
    if (!pending?.isTask) return this.settle(effectId, 'done', result);
    this.endStep(pending.step, 'done', result);
    whenTaskEnds(result as SagaTask, (outcome, value) => this.settle(effectId, outcome, value));
  }

  effectRejected(effectId: number, error: unknown): void {
    this.settle(effectId, 'failed', error);
  }

  effectCancelled(effectId: number): void {
    // A fork cannot be cancelled. It is only left unresolved when its task fails in its first steps.
    this.settle(effectId, this.pending.get(effectId)?.isTask ? 'failed' : 'cancelled', undefined);
  }

  private settle(effectId: number, outcome: Outcome, result: unknown): void {
    const pending = this.pending.get(effectId);
    this.pending.delete(effectId);
    if (pending?.scope?.kind === 'run') this.runs.end(pending.scope.run, outcome, result);
    this.endStep(pending?.step, outcome, result);
  }

  private endStep(step: TracedStep | undefined, outcome: Outcome, result: unknown): void {
    if (step?.outcome !== 'running') return;
    step.outcome = outcome;
    this.tracer.tell('stepEnded', step, result);
  }

  private scopeOf(effectId: number, written: Yield | undefined): Scope {
    const pending = this.pending.get(effectId);
    if (pending?.scope?.kind === 'call') {
      const { name = written?.within || 'anonymous', ...facts } = pending.scope.facts;
      pending.scope = { kind: 'run', run: this.runs.start({ name, ...facts }) };
    }
    return pending?.scope ?? { kind: 'plumbing' };
  }

  private scopeInside(step: TracedStep): Scope | undefined {
    const { kind, payload } = step;
    if (kind === 'all' || kind === 'race' || libraryNameOf(payload.fn) === 'retry') {
      return { kind: 'branches', step };
    }
    if (kind === 'fork' && isWatchingHelper(payload.fn)) return startHelper(this.tracer, step);
    if (kind === 'iterator')
      return { kind: 'call', facts: { edition: this.edition, args: [], startedBy: step } };
    const facts = { ...callFacts(payload, this.edition), startedBy: step };
    if (kind === 'fork') return { kind: 'run', run: this.runs.start(facts) };
    return kind === 'call' ? { kind: 'call', facts } : undefined;
  }

  private hiddenScope(outer: Scope, { kind, payload }: Instruction): Scope {
    const runsFunction = (kind === 'fork' || kind === 'call') && !libraryNameOf(payload.fn);
    if (outer.kind === 'helper' && runsFunction) {
      const run = this.runs.start({ ...callFacts(payload, this.edition), watcher: outer.watcher });
      return { kind: 'run', run };
    }
    const name = outer.kind === 'plumbing' ? outer.name : undefined;
    if (kind === 'put') this.dispatches.expectPut(payload.action, { cause: { kind: 'effect', name } });
    const action = argumentsOf(payload).at(-1);
    return { kind: 'plumbing', name: this.tracer.recordOf(action)?.type ?? name };
  }
}
