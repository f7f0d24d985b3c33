import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { LIMITS } from '../../../protocol/limits';
import type { RunEvent } from '../../../protocol/messages';
import { Execution, TYPING_PAUSE_MS } from './Execution';
import { Session } from './Session';

const stops: (() => void)[] = [];
beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  stops.splice(0).forEach((stop) => stop());
  vi.useRealTimers();
});

function start(distance = 0) {
  const session = new Session({
    id: 'lesson/name',
    kind: 'project',
    files: { 'index.js': '' },
    open: 'index.js',
    shows: { preview: false, addressBar: false, store: false, consoleRows: 0 },
  });
  const listeners: ((events: RunEvent[]) => void)[] = [];
  const subscribe = (listener: (events: RunEvent[]) => void) => {
    listeners.push(listener);
    return () => undefined;
  };
  const runner = { run: vi.fn(), suspend: vi.fn(), send: vi.fn(), subscribe };
  const stage = { distance: () => distance, isInUse: vi.fn(() => false) };
  stops.push(new Execution(session, runner, stage).start());
  const emit = (...events: RunEvent[]) => listeners.forEach((listener) => listener(events));
  return { session, runner, stage, emit, type: (text: string) => session.workspace.edit('index.js', text) };
}

describe('running a session', () => {
  it('runs once for a burst of keys, with the last text', () => {
    const { runner, type } = start();
    for (const text of ['a', 'ab', 'abc']) {
      type(text);
      vi.advanceTimersByTime(TYPING_PAUSE_MS - 1);
    }
    vi.advanceTimersByTime(1);
    expect(runner.run.mock.calls.map(([program]) => program.files['index.js'])).toEqual(['', 'abc']);
  });

  it('is never ready for code that has since been edited', () => {
    const { session, emit, type } = start();
    type('a');
    emit({ type: 'started' }, { type: 'ready' });
    expect(session.state.status).toBe('running');
    vi.runAllTimers();
    emit({ type: 'started' });
    expect(session.state.status).toBe('running');
    emit({ type: 'ready' });
    expect(session.state.status).toBe('ready');
    type('ab');
    expect(session.state.status).toBe('running');
  });

  it('waits for a composition to end, even one that begins during the pause', () => {
    const { session, runner, type } = start();
    type('a');
    session.workspace.set({ composing: true });
    vi.runAllTimers();
    type('ashu');
    vi.runAllTimers();
    expect(runner.run).toHaveBeenCalledTimes(1);
    session.workspace.set({ composing: false });
    vi.runAllTimers();
    expect(runner.run).toHaveBeenCalledTimes(2);
  });

  it('shows a repeated error once, and a stop after any number of errors', () => {
    const { session, emit } = start();
    const problem = (message: string): RunEvent => ({ type: 'problem', kind: 'runtime', message });
    emit({ type: 'ready' }, ...[...'aabcdefg'].map(problem), {
      type: 'problem',
      kind: 'stopped',
      message: '!',
    });
    expect(session.state.status).toBe('error');
    expect(session.state.problems.map(({ message }) => message).join('')).toBe('abcde!');
  });

  it('tells the frame when the files were replaced, even if a key follows at once', () => {
    const { session, runner, emit, type } = start();
    emit({ type: 'models-started', namespaces: ['cart'], actions: [] });
    type('a');
    vi.runAllTimers();
    expect(session.state.modelActions).toEqual([]);
    session.workspace.replaceFiles({ 'index.js': '(' });
    type('((');
    vi.runAllTimers();
    type('(((');
    vi.runAllTimers();
    expect(runner.run.mock.calls.map(([, options]) => options.isAnotherProgram)).toEqual([
      false,
      false,
      true,
      false,
    ]);
    expect(session.state.modelActions).toBeUndefined();
  });

  it('shows why each lone model failed, and still has room for other errors', () => {
    const { session, emit } = start();
    const problem = (message: string): RunEvent => ({
      type: 'problem',
      kind: 'compile',
      message,
      isAboutModel: true,
    });
    emit(...[...'abcdefgg'].map(problem), { type: 'problem', kind: 'runtime', message: '!' });
    expect(session.state.problems.map(({ message }) => message).join('')).toBe('abcdefg!');
  });

  it('keeps the network conditions for the next run, until Reset', () => {
    const { session, runner, emit } = start();
    const conditions = { delay: 500, failNext: false, offline: true };
    emit({ type: 'network-conditions', conditions });
    session.run();
    session.reset();
    expect(runner.run.mock.calls.map(([, options]) => options.network)).toEqual([
      undefined,
      conditions,
      undefined,
    ]);
  });

  it('runs an edit where the reader navigated to, but not where the program did', () => {
    const { session, runner, stage, emit, type } = start();
    const moveAndEdit = (url: string) => {
      emit({ type: 'ready' }, { type: 'address', url, canGoBack: true, canGoForward: false });
      type(url);
      vi.runAllTimers();
    };
    moveAndEdit('/by-program');
    stage.isInUse.mockReturnValue(true);
    moveAndEdit('/by-reader');
    session.run();
    const addresses = runner.run.mock.calls.map(([, options]) => options.address);
    expect(addresses).toEqual([undefined, undefined, '/by-reader', undefined]);
  });

  it('suspends the furthest frame, and runs it again when it comes back', () => {
    const near = Array.from({ length: LIMITS.liveFrames - 1 }, () => start(100));
    const far = start(5000);
    start();
    expect(near.flatMap(({ runner }) => runner.suspend.mock.calls)).toEqual([]);
    expect([far.runner.suspend.mock.calls.length, far.session.state.status]).toEqual([1, 'idle']);
    far.session.set({ place: 'near' });
    expect(far.runner.run).toHaveBeenCalledTimes(2);
  });

  it('never suspends a frame that is in view', () => {
    const all = Array.from({ length: LIMITS.liveFrames + 2 }, () => start(0));
    expect(all.flatMap(({ runner }) => runner.suspend.mock.calls)).toEqual([]);
  });
});
