import type { FrameMessage, PageMessage } from '../protocol/messages';
import { ActiveRun } from './ActiveRun';
import { hideRejectionMarks } from './errors/rejectionMark';
import { unmuteErrors } from './errors/unmuteErrors';
import { RunEnded } from './Guard';
import { AssetError, AssetStore } from './modules/AssetStore';
import { Outbox } from './Outbox';
import { supplyNewerApis } from './realm/supplyNewerApis';
import { rememberBuiltIns } from './realm/builtIns';
import { hidesEvaluatedCode } from './realm/evaluateNamed';
import { hasLastingChanges, watchLastingChanges } from './realm/lastingChanges';
import { setTheme } from './realm/previewDocument';

/** The frame's entry. `port` is its only way to the page, and no program can reach it. */
export function start(port: MessagePort): void {
  const post: (message: FrameMessage) => void = port.postMessage.bind(port);
  const assets = new AssetStore((names) => post({ type: 'need', names }));
  let current: { id: number; run: ActiveRun } | undefined;

  // Enough to see past React's and redux-saga's frames to the program's.
  Error.stackTraceLimit = 50;
  // WebRTC is the one way to the network that a content security policy does not close.
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) Reflect.deleteProperty(window, name);
  supplyNewerApis();
  if (hidesEvaluatedCode()) unmuteErrors();
  hideRejectionMarks();
  // Cutting a run off is not an error worth the browser's own console.
  addEventListener('error', (event) => event.error instanceof RunEnded && event.preventDefault());
  addEventListener(
    'unhandledrejection',
    (event) => event.reason instanceof RunEnded && event.preventDefault(),
  );
  addEventListener(
    'dragenter',
    (event) => event.isTrusted && event.dataTransfer?.types.includes('Files') && post({ type: 'drag' }),
    true,
  );
  watchLastingChanges();
  const restoreBuiltIns = rememberBuiltIns();

  function run({ runId, program, options }: Extract<PageMessage, { type: 'run' }>): void {
    if (current) {
      // Built-ins first: the clean-ups need them whole.
      const isWhole = restoreBuiltIns();
      current.run.end();
      if (!isWhole || hasLastingChanges()) return post({ type: 'spoiled' });
    }
    post({ type: 'accepted', runId });
    const outbox = new Outbox((events) => post({ type: 'events', runId, events }));
    current = { id: runId, run: new ActiveRun(program, options, outbox, assets) };
    void current.run.start();
  }

  port.onmessage = ({ data: message }: MessageEvent<PageMessage>) => {
    switch (message.type) {
      case 'run':
        return run(message);
      case 'command':
        return message.runId === current?.id && current.run.perform(message.command);
      case 'assets':
        return assets.receive(message.name, message.sources);
      case 'asset-failed':
        // Whoever asked may catch the error, and a check would then blame the program for what is missing.
        if (current?.run.options.check) current.run.reportError(new AssetError(message.reason));
        return assets.fail(message.name, message.reason);
      case 'theme':
        return setTheme(message.theme);
      case 'ping':
        return post({ type: 'pong' });
    }
  };
  post({ type: 'pong' });
}
