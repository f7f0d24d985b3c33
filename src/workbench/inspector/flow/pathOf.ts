import type { ActionEntry } from '../../../protocol/trace';
import type { LoggedRun, TraceLog } from '../log/TraceLog';

export type Stop = 'view' | 'action' | 'effect' | 'server' | 'reducer' | 'state';
export type Leg =
  'dispatch' | 'enter' | 'start' | 'request' | 'answer' | 'put' | 'reduce' | 'store' | 'render';

export interface Path {
  /** In the order in which they were first taken. */
  legs: Leg[];
  /** Each stop that was reached, with a word on what happened there. */
  stops: Partial<Record<Stop, string>>;
}

const withoutNamespace = (type: string): string => type.slice(type.lastIndexOf('/') + 1);

/** The way that an action took, with all that followed from it through effects. */
export function pathOf(chosen: ActionEntry, { actions, runs }: Pick<TraceLog, 'actions' | 'runs'>): Path {
  const legs = new Set<Leg>();
  const stops: Path['stops'] = { action: chosen.type };
  const allRuns = [...runs.values()];
  const followed = new Set<LoggedRun>();
  const byId = new Map(actions.filter(({ id }) => id > chosen.id).map((action) => [action.id, action]));

  function followAction({ id, type, fate, changes }: ActionEntry): void {
    if (fate === 'reduced' || fate === 'threw') {
      legs.add('reduce');
      stops.reducer = withoutNamespace(type);
    }
    if (changes[0]) {
      legs.add('store').add('render');
      stops.state = changes[0].path.slice(0, 2).join('.');
      stops.view ??= '';
    }
    for (const run of allRuns) {
      const took = [...run.steps.values()].some((step) => step.awaits && step.action === id);
      if (run.trigger !== id && !took) continue;
      legs.add('start');
      stops.effect ??= withoutNamespace(run.name);
      followRun(run, id);
    }
  }

  function followRun(run: LoggedRun, since: number): void {
    if (followed.has(run)) return;
    followed.add(run);
    let mayRequest = run.madeRequest;
    for (const step of run.steps.values()) {
      if (step.id < since) continue;
      // What a watcher does after its next `take` belongs to another action.
      if (step.awaits && run.trigger !== since && step.parent === undefined) break;
      if (mayRequest && (step.verb === 'call' || step.verb === 'yield') && step.subject !== 'delay') {
        legs.add('request');
        if (step.outcome === 'done' || step.outcome === 'failed') legs.add('answer');
        stops.server = step.verb === 'call' ? step.subject : '';
        mayRequest = false;
      }
      const put = step.awaits ? undefined : byId.get(step.action ?? -1);
      if (put) {
        legs.add('put');
        followAction(put);
      }
      for (const child of allRuns) {
        if (child.startedBy?.step === step.id && !put) followRun(child, since);
      }
    }
  }

  const { kind, name = '' } = chosen.cause;
  legs.add(kind === 'component' ? 'dispatch' : kind === 'effect' ? 'put' : 'enter');
  if (kind === 'component') stops.view = chosen.location?.file.split('/').at(-1) ?? '';
  if (kind === 'effect') stops.effect = withoutNamespace(name);
  followAction(chosen);
  return { legs: [...legs], stops };
}
