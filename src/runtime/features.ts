import { installAddress } from './address/installAddress';
import { installChecks } from './checks/install';
import { installConsole } from './console';
import { installDiagnoses } from './diagnoses/installDiagnoses';
import { installManners } from './realm/manners';
import { installStorage } from './realm/storage';
import type { Run } from './run';
import { installPracticeServer } from './server/install';
import { installTracing } from './tracing/installTracing';

/** Gives a new run everything that a program finds around it. */
export function installFeatures(run: Run): void {
  installConsole(run);
  installChecks(run, () => tracing);
  installStorage(run);
  installManners(run);
  installAddress(run);
  installPracticeServer(run);
  const tracing = installTracing(run);
  installDiagnoses(run, tracing);
}
