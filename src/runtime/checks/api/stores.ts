import type { AnyAction } from 'redux';
import { fact } from '../../../protocol/sentences/fact';
import { Failure } from '../messages/Failure';
import type { RecordedStore } from '../recording';
import type { Session } from '../Session';

interface DvaApp {
  use(plugin: unknown): void;
  model(model: unknown): void;
  router(render: () => null): void;
  start(): unknown;
}

interface AppOptions extends Record<string, unknown> {
  plugins?: unknown[];
  address?: string;
}

const withoutDvaCallbacks = ({ __dva_resolve, __dva_reject, ...action }: AnyAction): AnyAction =>
  action as AnyAction;

function handleOf(session: Session, find: () => RecordedStore) {
  return {
    getState: (): unknown => find().store.getState(),

    dispatch(action: AnyAction): Promise<unknown> {
      const drawn = Promise.resolve(find().store.dispatch(action)).then(async (result) => {
        await session.clock.letReactDraw();
        return result;
      });
      const what = action.type
        ? fact('check.wait.type', { type: String(action.type) })
        : fact('check.wait.action');
      // Not awaiting is how a check overlaps two runs of an effect.
      return session.track(what, drawn, false);
    },

    actions: (type?: string): AnyAction[] =>
      find()
        .actions.filter((action) =>
          type === undefined ? !String(action.type).includes('@@') : action.type === type,
        )
        .map(withoutDvaCallbacks),
  };
}

export function createStores(session: Session) {
  const { run, recording } = session;

  function programStore(): RecordedStore {
    const recorded = recording.stores.at(-1);
    if (recorded) return recorded;
    throw new Failure(fact('check.noStore'));
  }

  async function createApp(models: unknown, { plugins = [], address = '/', ...options }: AppOptions = {}) {
    const [dva, histories] = await Promise.all([run.importModule('dva'), run.importModule('history')]);
    const history = (histories.createMemoryHistory as (options: object) => unknown)({
      initialEntries: [address],
    });
    const errors: unknown[] = [];
    const app = (dva.default as (options: object) => DvaApp)({ history, ...options });
    app.use({ onError: (error: unknown) => errors.push(error) });
    for (const plugin of plugins) app.use(plugin);
    for (const model of [models].flat()) app.model(model);
    app.router(() => null);

    const programStores = recording.stores.length;
    let own: RecordedStore[];
    try {
      app.start();
    } finally {
      // `store` goes on meaning the program's store.
      own = recording.stores.splice(programStores);
    }
    const unmodel = (namespace: string): void =>
      (app as DvaApp & { unmodel(name: string): void }).unmodel(namespace);
    return {
      ...handleOf(session, () => own[0] as RecordedStore),
      history,
      unmodel,
      errors: () => [...errors],
    };
  }

  return {
    store: handleOf(session, programStore),
    createApp: (models: unknown, options?: AppOptions) =>
      session.track('createApp', createApp(models, options)),
  };
}
