import { LIMITS } from '../../protocol/limits';
import type { NetworkCommand } from '../../protocol/network';
import { findMockFiles } from '../../protocol/practiceServer';
import type { Words } from '../../protocol/sentences/fact';
import type { Run } from '../run';
import { createFetch } from './browser/fetch';
import { simulateGeolocation } from './browser/geolocation';
import { createWebSocket } from './browser/webSocket';
import { createXMLHttpRequest } from './browser/xhr';
import { defineMock } from './core/mockFile';
import { PracticeServer } from './core/PracticeServer';
import type { NetworkEvent } from './core/types';

export interface Connected {
  fetch: typeof fetch;
  defineMock: typeof defineMock;
  obey(command: NetworkCommand): void;
  loadMocks(): Promise<void>;
}

const cut = <Text extends Words | undefined>(text: Text): Text | string =>
  typeof text === 'string' && text.length > LIMITS.reportedBody
    ? `${text.slice(0, LIMITS.reportedBody)}…`
    : text;

function shorten(event: NetworkEvent): NetworkEvent {
  if (event.type === 'network-conditions') return event;
  if (event.type === 'socket') return { ...event, data: cut(event.data) };
  return Object.assign({}, event, { body: cut(event.body) });
}

/** Joins a new practice server to a run. This file is the entry of the on-demand part. */
export function connect(run: Run): Connected {
  const server = new PracticeServer({
    report: (event) => run.emit(shorten(event)),
    onMockError: (error) => run.reportError(error),
  });
  server.conditions = { ...server.conditions, ...run.options.network };

  if (!run.ended) {
    run.setGlobal('XMLHttpRequest', createXMLHttpRequest(server));
    run.setGlobal('WebSocket', createWebSocket(server));
    run.onEnd(simulateGeolocation());
  }

  return {
    fetch: createFetch(server),
    defineMock,
    obey(command) {
      if (command.type === 'set-network') return server.setConditions(command.conditions);
      if (command.type === 'prepare-answer') return server.prepared.add(command.route, command.answer);
      for (const socket of server.openSockets) if (socket.path === command.path) socket.push(command.data);
    },
    // One broken mock file is shown, and leaves the program and the other routes running.
    async loadMocks() {
      for (const path of findMockFiles(run.program.files)) {
        try {
          server.addMockFile(await run.importModule(`./${path}`));
        } catch (error) {
          run.reportError(error);
        }
      }
    },
  };
}
