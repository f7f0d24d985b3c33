import { isObject } from '../../tracing/isObject';
import { defineDiagnosis } from '../diagnosis';

export const duplicateNamespace = defineDiagnosis({
  id: 'duplicate-namespace',
  topic: 'dynamic',

  watch({ run, tracing, report }) {
    tracing.observe({
      modelOffered(app, model) {
        if (!isObject(model) || !app._models.some(({ namespace }) => namespace === model.namespace)) return;
        const { namespace } = model;
        report({ form: 'twice', values: { namespace }, location: run.locate(), cause: namespace });
      },
    });
  },
});
