import type { NetworkCommand } from '../../protocol/network';
import {
  isMockCode,
  MOCK_HELPER_PACKAGES,
  NORMAL_NETWORK,
  usesPracticeServer,
} from '../../protocol/practiceServer';
import type { ModuleExports, Run } from '../run';
import type { Connected } from './connect';

const COMMANDS = ['set-network', 'prepare-answer', 'push-to-sockets'] as const;

/** Loads the server before the entry of a program that looks as if it needs it, and otherwise on first use. */
export function installPracticeServer(run: Run): void {
  let server: Connected | undefined;
  let loading: Promise<Connected> | undefined;
  const load = (): Promise<Connected> =>
    (loading ??= run
      .importModule('part:server')
      .then((part) => (server = (part as typeof import('./connect')).connect(run))));

  const { network } = run.options;
  if (network) run.emit({ type: 'network-conditions', conditions: { ...NORMAL_NETWORK, ...network } });

  // A method keeps its name when it is minified, and the timeline shows that name for `call(fetch, …)`.
  const { fetch } = {
    fetch(input: RequestInfo | URL, init?: RequestInit) {
      return server ? server.fetch(input, init) : load().then((loaded) => loaded.fetch(input, init));
    },
  };
  // Libraries such as dva keep the `fetch` that they find when they load, so this one stays for the whole run.
  run.setGlobal('fetch', fetch);

  for (const type of COMMANDS) {
    run.onCommand(type, (command: NetworkCommand) => {
      if (server) return server.obey(command);
      load()
        .then((loaded) => loaded.obey(command))
        .catch((error: unknown) => run.reportError(error));
    });
  }

  // Provided at once, since the program itself may import a mock file's data.
  const helpers = async (): Promise<ModuleExports> => ({ defineMock: (await load()).defineMock });
  for (const name of MOCK_HELPER_PACKAGES) run.provideModule(name, helpers, isMockCode);

  if (usesPracticeServer(run.program.files)) run.beforeEntry(async () => (await load()).loadMocks());
}
