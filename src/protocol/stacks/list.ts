import { dva3 } from './dva3';
import type { Stack } from './stack';

/** To add a stack, write its file and name it here. */
export const STACKS = [dva3];

export type StackId = (typeof STACKS)[number]['id'];

/** What a program, a link or a saved edit runs on if it names no stack. Stored work depends on it. */
export const DEFAULT_STACK: Stack<StackId> = dva3;

export const isStackId = (value: unknown): value is StackId => STACKS.some(({ id }) => id === value);

/** An id from outside goes through `isStackId` first, so that the reader is told in their own language. */
export function stackOf({ stack: wanted = DEFAULT_STACK.id }: { stack?: string }): Stack<StackId> {
  const stack = STACKS.find(({ id }) => id === wanted);
  if (!stack)
    throw new Error(
      `There is no stack "${wanted}". The stacks are: ${STACKS.map(({ id }) => id).join(', ')}.`,
    );
  return stack;
}

export const byStack = <Value>(make: (stack: Stack<StackId>) => Value): Record<StackId, Value> =>
  Object.fromEntries(STACKS.map((stack) => [stack.id, make(stack)])) as Record<StackId, Value>;
