import type { StateView } from '../../../protocol/trace';
import type { dispatchWritten } from '../../autostart/dispatchWritten';
import { defer } from '../../realm/natives';
import type { Run } from '../../run';
import { wordsOf } from '../../values/line';
import { stateRows } from '../state/stateRows';
import type { Dispatches } from '../stores/Dispatches';
import type { Tracer } from '../Tracer';
import { Histories } from '../travel/Histories';
import { Past } from '../travel/Past';
import { TimeTravel } from '../travel/TimeTravel';
import type { TracedAction, TracedStore } from '../types';
import { brief } from './brief';
import { describeAction, describeStore, hasReducer } from './describeAction';
import { findUnheard } from './findUnheard';
import { linkRequests } from './linkRequests';
import { reportRuns } from './reportRuns';
import { TraceBatch } from './TraceBatch';

const PAYLOAD_VALUES = { calm: 150, flood: 10 };
const NO_CHANGES = { changes: [], hasMoreChanges: false };
const FIRST_VIEW: StateView = { open: {}, pages: {} };

/** Feeds the page's panels, and obeys them. */
export function installInspection(run: Run, tracer: Tracer, dispatches: Dispatches): void {
  const { pace } = dispatches;
  const histories = new Histories(tracer);
  const past = new Past(pace, histories);
  const travel = new TimeTravel(tracer, dispatches, past, histories);
  const pending = new TraceBatch();
  const views = new Map<number, StateView>();
  const staleStates = new Set<TracedStore>();
  let isScheduled = false;

  function sendState(store: TracedStore): void {
    const { moment } = travel;
    const changes = moment ? (moment.store === store ? moment.changes : []) : past.lastChange(store);
    const view = views.get(store.id) ?? FIRST_VIEW;
    const rows = stateRows(travel.stateOf(store), changes, view, store.app && run.stack.traits);
    run.emit({ type: 'state', store: store.id, rows });
  }

  function send(): void {
    isScheduled = false;
    if (!pending.isEmpty) run.emit(pending.take());
    if (!pending.isEmpty) return void batch();
    for (const store of staleStates) sendState(store);
    staleStates.clear();
  }

  function batch(): TraceBatch {
    if (!isScheduled && !run.ended) defer(send);
    isScheduled = true;
    return pending;
  }

  function refresh(...stores: TracedStore[]): void {
    for (const store of stores) staleStates.add(store);
    batch();
  }

  const markUnheard = findUnheard(tracer);
  function report(action: TracedAction, result: Parameters<typeof describeAction>[1]): void {
    const sent = describeAction(action, result, PAYLOAD_VALUES[pace.isFlood ? 'flood' : 'calm']);
    if (sent.fate === 'passed') markUnheard(action, sent);
    batch().addAction(sent);
  }
  const announce = (store: TracedStore): void => void batch().stores.set(store.id, describeStore(store));

  tracer.observe({
    storeCreated: announce,
    modelAdded: (app) => tracer.stores.filter((store) => store.app === app).forEach(announce),
    afterReducers(action, before, after) {
      const { changes, hasMoreChanges } = past.add(action);
      const isReduced = changes.length > 0 || !Object.is(before, after) || hasReducer(action);
      report(action, { fate: isReduced ? 'reduced' : 'passed', changes, hasMoreChanges });
      refresh(action.store);
    },
    reducersThrew: (action, error) =>
      report(action, { fate: 'threw', error: wordsOf(brief(error)), ...NO_CHANGES }),
    actionIntercepted: (action) => report(action, { fate: 'intercepted', ...NO_CHANGES }),
  });
  reportRuns(tracer, pace, batch);
  linkRequests(run, tracer, (request, maker) => batch().requests.push({ request, run: maker.id }));

  const reportAddress = (): void => run.emit({ type: 'past-address', url: travel.moment?.url });
  run.observe((event) => event.type === 'address' && (histories.url = event.url));
  // The address bar is a way to use the app, with or without a router.
  for (const type of ['navigate', 'go'] as const) run.onCommand(type, () => travel.comeBack());

  travel.onReturn = () => {
    reportAddress();
    run.emit({ type: 'returned-to-now' });
    refresh(...tracer.stores);
  };
  run.onCommand('travel', ({ after, withBookkeeping }) => {
    refresh(...tracer.stores);
    travel.goTo(after, withBookkeeping);
    reportAddress();
  });
  run.onCommand('view-state', ({ store, view }) => {
    views.set(store, view);
    refresh(...tracer.stores.filter(({ id }) => id === store));
  });
  run.onCommand('dispatch', ({ store, action }) => {
    const target = tracer.stores.find(({ id }) => id === store)?.store;
    try {
      dispatches.claim({ kind: 'reader' }, () => target?.dispatch(action));
    } catch (error) {
      run.reportError(error);
    }
  });
  run.onCommand('dispatch-written', ({ written }) => {
    const target = tracer.stores.findLast(({ app }) => app)?.store;
    run
      .importModule('part:models')
      .then((part) =>
        (part.dispatchWritten as typeof dispatchWritten)(
          written,
          (action) => dispatches.claim({ kind: 'reader' }, () => target?.dispatch(action)),
          (text, isFault) => run.emit({ type: 'dispatch-result', text, isFault }),
        ),
      )
      .catch(run.reportError);
  });
  // When the guard stops a run, what led up to that is what the reader most wants to see.
  let wasStopped = false;
  run.observe((event) => (wasStopped ||= event.type === 'problem' && event.kind === 'stopped'));
  run.onEnd(() => {
    while (wasStopped && (!pending.isEmpty || staleStates.size > 0)) send();
  });
}
