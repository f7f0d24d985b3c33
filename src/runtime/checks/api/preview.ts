import { userEvent } from '@testing-library/user-event';
import type { Command } from '../../../protocol/messages';
import { fact } from '../../../protocol/sentences/fact';
import { Failure } from '../messages/Failure';
import type { Session } from '../Session';
import { createQueries, visibleText } from './queries';

const GESTURES = [
  'click',
  'dblClick',
  'hover',
  'unhover',
  'type',
  'clear',
  'keyboard',
  'tab',
  'paste',
  'selectOptions',
  'deselectOptions',
] as const;

type Gesture = (typeof GESTURES)[number];

const NEEDS_NO_ELEMENT: Gesture[] = ['keyboard', 'tab', 'paste'];

/** As in a browser, a move in the history takes a task, and its `hashchange` another. */
async function letPreviewCatchUp({ clock }: Session): Promise<void> {
  await clock.sleep(0);
  await clock.sleep(0);
  await clock.letReactDraw();
}

function createUser(session: Session): Record<string, unknown> {
  const perform = async (gesture: Gesture, args: unknown[]): Promise<void> => {
    if (!NEEDS_NO_ELEMENT.includes(gesture) && !(args[0] instanceof Element)) {
      throw new Failure(fact('check.noElement', { gesture }));
    }
    await (userEvent[gesture] as (...args: unknown[]) => Promise<unknown>)(...args);
    await letPreviewCatchUp(session);
  };
  return Object.fromEntries(
    GESTURES.map((gesture) => [
      gesture,
      (...args: unknown[]) => session.track(`user.${gesture}`, perform(gesture, args)),
    ]),
  );
}

export function createPreview(session: Session) {
  function move(command: Command): Promise<void> {
    session.run.perform(command);
    return session.track(fact('check.wait.address'), letPreviewCatchUp(session));
  }

  return {
    screen: createQueries(session, () => document.body),
    within: (element: HTMLElement) => createQueries(session, () => element),
    user: createUser(session),
    text: (element: Element = document.body): string => visibleText(element),
    texts: (selector: string): string[] => [...document.querySelectorAll(selector)].map(visibleText),

    address: (): string =>
      session.recording.events('address').at(-1)?.url ?? session.run.options.address ?? '/',
    navigate: (url: string) => move({ type: 'navigate', url }),
    back: () => move({ type: 'go', delta: -1 }),
    forward: () => move({ type: 'go', delta: 1 }),
  };
}
