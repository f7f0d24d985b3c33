/** Why a requirement or a test failed. */
export const CHECKS = {
  'check.crash.program': 'The program threw an error. {error}',
  'check.crash.programAt': 'The program threw an error at {file}:{line}. {error}',
  'check.crash.check':
    'The check could not go on. Your code may not have given it the value that it expected. {error}',
  'check.crash.value': 'It was {value}.',
  'check.neverStarted':
    'The program was still starting after {seconds} seconds. Something that it awaits never finishes.',
  'check.noRequirements': 'This check has no requirements, so nothing can pass it.',
  'check.fileChanged':
    'This needs {path} as the exercise gave it, but it has changed. Put it back and check again.',
  'check.noStore':
    'Expected the program to make a store, with app.start() or createStore(), but it made none.',
  'check.noElement': 'Expected an element for user.{gesture}, but the preview has no such element.',
  'check.didNotHappen': 'Waited for something that did not happen.',
  'check.stillBusy': 'Expected the program to finish its requests and timers, but it was still busy.',
  // `what` is one of `check.wait` or `check.wanted`.
  'check.gaveUp': 'Gave up after {seconds} s of waiting for {what}.',
  'check.wait.unknown': 'a promise that never settles',
  'check.wait.promise': 'a promise to settle',
  'check.wait.subject': '{subject} to settle',
  'check.wait.address': 'the address to change',
  'check.wait.action': 'the action to finish',
  'check.wait.type': '{type} to finish',
  'check.wait.condition': 'a condition to hold',
  'check.wait.settled': 'the program to finish its requests and timers',
  'check.wait.pause': 'a pause of {milliseconds} ms',
  'check.wait.tests': 'the tests to finish',
  // `wanted` is one of `check.wanted`.
  'check.find.others': 'Expected to find {wanted}, but found only {names}.',
  'check.find.text': 'Expected to find {wanted}, but the preview shows {text}.',
  'check.find.noText': 'Expected to find {wanted}, but the preview shows no text.',
  'check.find.textInPart': 'Expected to find {wanted}, but that part of the preview shows {text}.',
  'check.find.noTextInPart': 'Expected to find {wanted}, but that part of the preview shows no text.',
  'check.find.several': 'Expected to find {wanted} once, but found it {count} times.',
  'check.wanted.role': 'a {role}',
  'check.wanted.vowelRole': 'an {role}',
  'check.wanted.namedRole': 'a {role} named {name}',
  'check.wanted.namedVowelRole': 'an {role} named {name}',
  'check.wanted.Text': 'the text {text}',
  'check.wanted.LabelText': 'an element labelled {text}',
  'check.wanted.PlaceholderText': 'a field with the placeholder {text}',
  'check.wanted.DisplayValue': 'a field that holds {text}',
  'check.wanted.AltText': 'a picture described as {text}',
  'check.wanted.Title': 'an element titled {text}',
  'check.wanted.TestId': 'an element with the test id {text}',
  // A check of the reader's own tests.
  'check.tests.failed': 'Expected every test to pass, but {name} failed: {error}',
  'check.tests.none': 'Expected at least one test, but none ran.',
  'check.tests.whenBroken': 'when the code is broken',
  'check.tests.didNotRun': 'Expected a test to fail {when}, but {file} could not run: {error}',
  'check.tests.alwaysFails': '{name} also fails when nothing is broken, so it does not count yet.',
  'check.tests.noneFailed': 'Expected a test to fail {when}, but none did.',
  'test.threw': 'Threw {value}',
  'test.emptyFile': 'This file has no tests yet. Add one with it(name, body).',
  'test.timedOut':
    'The test was still waiting after {milliseconds} ms. Something that it awaits never finishes.',
  'test.assertionCount': 'expected {wanted} assertions, but {made} ran',
  'test.noAssertions': 'expected some assertions, but 0 ran',
  'test.misplaced':
    'describe, it and their hooks belong at the top of a *.test.js file or inside a describe.',
  'test.asyncDescribe': 'describe cannot be async. Make the it inside it async.',
  // Mistakes in check.js itself.
  'check.faulty.notGiven': 'The check is faulty: the exercise gives no {path}.',
  'check.faulty.arguments':
    'The check is faulty: write requirement(title, body) or requirement(title, options, body).',
  'check.faulty.nested': 'The check is faulty: “{title}” is declared inside another requirement.',
  'check.faulty.option': 'The check is faulty: “{name}” is not one of the options {options}.',
  'check.faulty.timeout': 'The check is faulty: a timeout is from 1 to {most} milliseconds.',
  'check.faulty.notAwaited': 'The check is faulty: it does not await {what}.',
  'check.faulty.noAssertion': 'The check is faulty: this requirement asserts nothing.',
  'check.faulty.allow':
    'The check is faulty: allow takes throws, warns and teaches, each a text or a list of texts.',
  'check.faulty.assert': 'The check is faulty: assert needs a message.',
  'check.faulty.matcher': 'The check is faulty: there is no matcher {matcher}.',
} as const;
