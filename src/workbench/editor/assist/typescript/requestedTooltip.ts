import { StateEffect, StateField } from '@codemirror/state';
import { showTooltip, type Tooltip } from '@codemirror/view';

export const requestTooltip = StateEffect.define<Tooltip | null>();

/** A tooltip that was asked for by keyboard. It stays until the caret moves or the text changes. */
export const requestedTooltip = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, transaction) {
    const request = transaction.effects.find((effect) => effect.is(requestTooltip));
    if (request) return request.value;
    return transaction.docChanged || transaction.selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});
