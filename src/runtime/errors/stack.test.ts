import { describe, expect, it } from 'vitest';
import { describeError } from './describeError';
// Thrown in the frame by Firefox 153 and WebKitGTK 2.50: in an effect on line 5, dispatched on line 6; and on line 7.
import captured from './fixtures/captured.json';
import { reserveLines } from './scriptLines';
import { headStack, locateInStack, sourceName, tidyStack, withHeadedStacks } from './stack';

const FRAMES = '    at load (index.js:5)\n    at index.js:6';
const errorFrom = ({ message, stack }) =>
  Object.assign(new TypeError(message.replace('TypeError: ', '')), { stack });

reserveLines(sourceName('index.js'), 12);

describe.each(Object.entries(captured))('%s', (_, { effect, call }) => {
  it("finds the program's line", () => {
    expect(locateInStack(effect.stack)).toEqual({ file: 'index.js', line: 5 });
    expect(locateInStack(call.stack)).toEqual({ file: 'index.js', line: 7 });
  });

  it("keeps only the program's frames of a logged stack", () => {
    expect(tidyStack(`Failed:\n${effect.stack}`).trim()).toBe(`Failed:\n${FRAMES}`);
  });

  it('puts the message before the frames, once', () => {
    const error = errorFrom(effect);
    headStack(error);
    headStack(error);
    expect(tidyStack(error.stack)).toBe(`${effect.message}\n${FRAMES}`);
  });

  it('keeps the message through the error that dva makes from a stack', () => {
    const error = errorFrom(effect);
    const outer = Object.assign(new Error(), { stack: effect.stack.split('\n').slice(1, 5).join('\n') });
    const rethrow = () => {
      throw Object.assign(outer, { message: error.stack });
    };
    expect(() => withHeadedStacks(error, rethrow)).toThrow(outer);
    expect(tidyStack(outer.stack)).toBe(`Error: ${effect.message}\n${FRAMES}`);
  });

  it('reads its wording', () => {
    expect(describeError(errorFrom(call))).toBe('TypeError: default.nope is not a function');
  });
});

it("leaves V8's stacks, and text that only looks like a frame, as they are", () => {
  const error = new Error('Not an address:\nann@');
  const { stack } = error;
  headStack(error);
  expect(error.stack).toBe(stack);
  expect(tidyStack('ann@\nbob@example.com:80:80')).toBe('ann@\nbob@example.com:80:80');
});

it('gives each file lines of its own in WebKit, and keeps them across edits', () => {
  const cart = reserveLines(sourceName('cart.js'), 10);
  expect(reserveLines(sourceName('cart.js'), 11)).toBe(cart);
  const grown = reserveLines(sourceName('cart.js'), 500);
  expect(locateInStack(`add@about:srcdoc:${cart + 1}:1`)).toEqual({ file: 'cart.js', line: 1 });
  expect(locateInStack(`add@about:srcdoc:${grown + 500}:1`)).toEqual({ file: 'cart.js', line: 500 });
  expect(locateInStack('boot@about:srcdoc:6:1')).toBeUndefined();
});
