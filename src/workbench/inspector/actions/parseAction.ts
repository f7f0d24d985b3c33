import { translate } from '@docusaurus/Translate';
import JSON5 from 'json5';

export type Parsed = { action: Record<string, unknown> } | { fault: string };

function read(text: string): { value: unknown } | { fault: string } {
  try {
    return { value: JSON5.parse(text) };
  } catch (error) {
    const reason = (error as Error).message.replace('JSON5: ', '');
    return {
      fault: translate(
        {
          id: 'inspector.dispatch.unreadable',
          message: 'That is not a plain value ({reason}). Put text in quotes, as in {example}.',
        },
        { reason, example: "{ title: 'Milk' }" },
      ),
    };
  }
}

/** Reads the dispatch form. `type` is an action's type, or a whole action in braces. */
export function parseAction(type: string, payload: string): Parsed {
  const head = type.trim().startsWith('{') ? read(type) : { value: { type: type.trim() } };
  if ('fault' in head) return head;
  const action = head.value as Record<string, unknown>;
  if (typeof action.type !== 'string' || action.type === '') {
    return { fault: translate({ id: 'inspector.dispatch.noType', message: 'An action needs a type.' }) };
  }
  if (payload.trim() === '') return { action };
  const body = read(payload);
  return 'fault' in body ? body : { action: { ...action, payload: body.value } };
}
