import { useDispatch } from 'dva';
import { createElement, useState } from 'react';
import { DispatchForm } from './dispatch-form.js';
import './show-models.css';
import { dispatchWritten, say, startModels } from './start-models.js';

const WORDS = {
  form: 'Dispatch an action',
  type: 'Action type',
  payload: 'Payload',
  others: 'Other fields of the action',
  dispatch: 'Dispatch',
};

function Form({ actions }) {
  const dispatch = useDispatch();
  const [result, setResult] = useState();
  if (actions.length === 0) return createElement('p', null, 'There are no reducers or effects yet.');
  return createElement(DispatchForm, {
    words: WORDS,
    offer: { actions },
    result,
    classes: { form: 'dispatch-form' },
    onDispatch: (written) =>
      dispatchWritten(written, dispatch, (fact, isFault) => setResult({ text: say(fact), isFault })),
  });
}

/** Starts the models in `modules` (exports by path), and shows their state under a dispatch form. */
export function showModels(modules, { immer }) {
  startModels(modules, { immer, Form, onError: console.error, onFault: (fact) => console.error(say(fact)) });
}
