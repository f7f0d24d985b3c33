import type { Connection, Resource } from '../core/types';
import { cycle } from './support/random';

const CHATTER = [
  ['Omar', 'Is staging up again?'],
  ['Sofia', 'Yes, since ten minutes ago.'],
  ['Kenji', 'I am reviewing the orders model now.'],
  ['Omar', 'Thanks. The tests pass on my side.'],
  ['Sofia', 'Tea in the kitchen, anyone?'],
] as const;

/** Takes `{ text, from }` as JSON, or bare text. */
function readMessage(data: string): { from: string; text: string } {
  try {
    const { from = 'You', text = data } = JSON.parse(data);
    return { from: String(from), text: String(text) };
  } catch {
    return { from: 'You', text: data };
  }
}

export const chat: Resource = () => {
  const members = new Set<Connection>();
  let lastId = 0;
  const message = (from: string, text: string) => ({ id: ++lastId, from, text });

  function join(connection: Connection): void {
    members.add(connection);
    connection.onClose(() => members.delete(connection));
    connection.send(message('Mei', 'Welcome to the team chat!'));

    let said = 0;
    const interval = Number(connection.query.get('every') ?? 1500);
    if (interval > 0) {
      connection.every(interval, () => {
        const [from, text] = cycle(CHATTER, said++);
        connection.send(message(from, text));
      });
    }

    connection.onMessage((data) => {
      const { from, text } = readMessage(data);
      if (text === '/quit') return connection.close(1001, 'The server is going away');
      const sent = message(from, text);
      for (const member of members) member.send(sent);
      connection.after(400, () => connection.send(message('Mei', `Got it: ${text}`)));
    });
  }

  return {
    sockets: {
      '/ws/chat': join,
      '/ws/echo': (connection) => connection.onMessage(connection.send),
    },
  };
};
