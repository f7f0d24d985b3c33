/** Literals that read like prose and stay in English: a path under src/ and, where it has other texts too, which ones. */
export const EXCEPTIONS: [place: string, only?: RegExp][] = [
  // What a browser's console or network would print. Lessons quote these, and programs compare them.
  ['runtime/console.ts', /^(Timer|Assertion failed)/],
  ['runtime/server/browser/', /^(Failed to fetch|Network Error|Timed out|The object's state)/],
  ['runtime/errors/stack.ts', /^\s*at §/],
  ['runtime/checks/time/timers.ts', /^signal timed out$/],

  // A server's data: status texts and response bodies, which programs read and checks compare.
  ['runtime/server/resources/'],
  ['runtime/server/core/failures.ts'],
  ['runtime/server/core/request.ts'],
  ['runtime/server/core/router.ts'],

  // Code, and the names of things in it.
  ['features/playground/files/PathForm.tsx', /\.js$/],
  ['workbench/editor/assist/completion/javascript.ts'],
  ['workbench/editor/assist/completion/', /^[({]|@@end$|^String$/],
  ['workbench/inspector/actions/DispatchForm.tsx', /^(type|payload|\{.*\})$/],
  ['runtime/autostart/ModelStates.tsx', /^(state|loading)\./],
  ['workbench/sandbox/download/', /^vite|^(Block|Identifier)$|export default|```sh|^\/\/ /],
  ['runtime/checks/', /^(Role|Text|Title|Date)$/],
  ['runtime/diagnoses/evidence/HelperCalls.ts', /^put putResolve/],
  ['runtime/diagnoses/', /^(Property|Literal)$/],
  ['analysis/', /^Object$/],
  ['runtime/compile/', /^(Program|§ as default|Error transforming)/],
  ['runtime/modules/namespace.ts', /^Module$/],
  ['runtime/values/describeObject.ts', /^Window$/],
  ['runtime/tracing/report/describeStep.ts', /^(Promise|Generator|Task §)$/],

  // CSS and a content security policy.
  ['kit/look/fonts.ts'],
  ['workbench/editor/assist/theme.ts'],
  ['workbench/host/isolation.ts', /-src /],
  ['runtime/compile/dialect/proposals.ts', /export /],
  ['runtime/compile/native/rewriteImports.ts', / as /],
  ['runtime/compile/native/toNativeModule.ts', /var module/],

  // Thrown only to unwind, or for a bug of ours.
  ['protocol/stacks/list.ts'],
  ['runtime/Guard.ts'],
  ['runtime/compile/readUnit.ts'],
  ['runtime/modules/Libraries.ts'],
  ['workbench/host/FrameConnection.ts', /unknown shape/],
  ['workbench/editor/assist/typescript/worker.ts'],
  ['features/playground/import/zipSources.ts'],
  ['analysis/typescript/listExports.ts'],
];
