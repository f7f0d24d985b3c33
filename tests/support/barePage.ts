// The page's half of bareFrame.ts: runners, and nothing else of the site.
import { inEnglish } from '../../src/protocol/sentences/inEnglish';
import { FrameAssets } from '../../src/workbench/host/FrameAssets';
import { Runner } from '../../src/workbench/host/Runner';

const assets = new FrameAssets(window.manifest, '/');
window.runners = {};
window.addRunner = (id) => {
  const host = document.body.appendChild(document.createElement('div'));
  host.id = id;
  host.style.cssText = 'float: left; width: 420px; height: 340px';
  const runner = (window.runners[id] = new Runner(host, assets, { title: id, say: inEnglish }));
  runner.subscribe((events) => window.onRunEvents(id, runner.runId, JSON.stringify(events)));
};
