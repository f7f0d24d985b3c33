import { isObject } from '../../tracing/isObject';
import { defineDiagnosis } from '../diagnosis';

export const duplicateNamespace = defineDiagnosis({
  id: 'duplicate-namespace',
  topic: 'dynamic',
  messages: {
    twice:
      'The app already has a model named `{namespace}`, so it refused a second one. Register each model once under a namespace of its own, or swap it with `app.replaceModel` after the start.',
  },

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
