import type { TracedAction } from '../../tracing/types';
import { defineDiagnosis } from '../diagnosis';
import { caseLabels } from '../evidence/code/actionTypes';
import { hasReducer } from '../evidence/models';

/** `combineReducers` calls the reducers itself, so its error is the only witness. */
const SLICE_WAS_UNDEFINED =
  /reducer for key "(.*?)" returned undefined( during initialization| when probed)?/;

export const noStateReturned = defineDiagnosis({
  id: 'no-state-returned',
  topic: 'reducers',

  watch({ tracing, source, report }) {
    function reportAction({ store, type, location: dispatched }: TracedAction): void {
      const isModel = hasReducer(store.app, type);
      const declared = isModel
        ? source.findMember('reducers', type)
        : caseLabels(source).find((label) => label.type === type)?.location;
      report({ form: 'action', values: { type }, location: declared ?? dispatched, cause: type });
    }

    tracing.observe({
      reducersThrew(action, error) {
        const [, slice, atStart] = (error instanceof Error && SLICE_WAS_UNDEFINED.exec(error.message)) || [];
        if (slice === undefined) return;
        if (!atStart) return reportAction(action);
        const model = action.store.app?._models.find(({ namespace }) => namespace === slice);
        const location = source.findModel(slice)?.location;
        report({
          form: model && model.state === undefined ? 'modelState' : 'start',
          values: { slice },
          location,
        });
      },
      // A store that only carries sagas never has a state, and is no mistake.
      afterReducers(action, before, after) {
        if (after === undefined && before !== undefined) reportAction(action);
      },
    });
  },
});
