/** React's development build calls every component, effect and lifecycle method through this frame. */
const REACT_FRAME = /react[_-]stack[_-]bottom[_-]frame/;
const FORM_EVENTS = new Set(['change', 'input', 'reset', 'submit']);
const STACK_DEPTH = 40;

export function isReactWorking(): boolean {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = STACK_DEPTH;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = limit;
  return REACT_FRAME.test(stack);
}

/** Whether a click, a key or the like is being handled. */
export function isHandlingInput(): boolean {
  const { event } = globalThis as { event?: Event };
  return event !== undefined && (event instanceof UIEvent || FORM_EVENTS.has(event.type));
}
