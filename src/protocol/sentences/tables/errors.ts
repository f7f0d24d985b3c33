/** Faults in a program’s text, imports and style sheets. */
export const ERRORS = {
  'error.named': '{name}: {message}',
  'error.uncaught': 'Uncaught {value}',
  'error.twoSentences': '{first} {second}',
  'error.otherOrigin': 'The address {url} is on another origin than the app.',

  'compile.noEntry': 'There is no entry file. Add index.js, index.jsx, index.ts or index.tsx.',
  'compile.lookAlike':
    'The character {character} ({code}) only looks like {plain} and is not code. Type {plain} in its place.',
  'compile.invisible': 'This line holds an invisible character ({code}). Delete it, or retype the line.',
  'compile.memberDecorator': 'Decorators work on classes here, but not on their members.',
  'compile.strayYield':
    'yield works only directly inside a generator function (function* or *name), not in a callback or a plain function. In place of forEach or map, write a for...of loop, or yield all(list.map(…)).',
  'compile.snippetStatements':
    'This example takes one element or one component. Put other statements inside the component.',
  'compile.snippetAwait': 'In this example, await works only inside an async function.',

  'import.notFound': "Cannot find '{specifier}', imported by {importer}.",
  'import.didYouMean': "Did you mean '{name}'?",
  'import.otherFiles': 'The other files are: {files}.',
  'import.noOtherFiles': 'There are no other files.',
  'import.libraries': 'The libraries available here are: {libraries}.',
  'import.noDefault': "'{specifier}' has no default export.",
  'import.noName': "'{specifier}' has no export named '{name}'.",
  'import.exports': 'It exports: {names}.',
  'import.exportsAndMore': 'It exports: {names}, …',
  'import.hasDefault': 'It has a default export: import that without braces.',
  'import.libraryLacks': '{file}:{line}: {problem}',
  'import.assigned': "Assignment to constant variable: '{name}' is an import.",
  'import.computedRequire': "require('{specifier}') works here only with the path written out in quotes.",
  'import.requiredAwait': "'{specifier}' has a top-level await, so it cannot be required.",
  'import.sass':
    '{path} is Sass, which is not compiled here. Rename it to .less: nesting is the same, and a variable starts with @ in place of $.',
  'import.unknownType':
    '{path} cannot be imported here. What can: JavaScript, TypeScript, JSON, CSS, Less, pictures, fonts, sounds and plain text.',
  'import.emptyAsset':
    '{path} does not hold a picture or a font, so nothing shows in its place. A file that was too large to bring in is left empty.',

  'style.urlNotFound': "{file}: cannot find '{specifier}', so nothing shows in its place.",
  'style.notFound': "Cannot find '{specifier}'.",
  'style.circle': '{file} and {other} import each other.',
} as const;
