/** Each is `diagnosis.ID.FORM`: what happened, then how to fix it. Code goes in backticks. */
export const DIAGNOSES = {
  'diagnosis.unhandled-action.namespace':
    'Nothing handled `{type}`, because outside its own model a type needs the namespace in front. Write `{meant}`.',
  'diagnosis.unhandled-action.spelling':
    'Nothing handled `{type}`, because no reducer, effect or `take` has that type. The nearest is `{meant}`, so check the spelling.',
  'diagnosis.unhandled-action.poll':
    'Nothing handled `{type}`, because a `poll` effect does not answer to its plain name. Dispatch `{type}-start`, and later `{type}-stop`.',

  'diagnosis.missing-yield.unyielded':
    '`{helper}(…)` only describes a step, and this one was never yielded, so it did not happen. Write `yield {helper}(…)`, in the generator itself and not in a callback.',
  'diagnosis.missing-yield.byHand':
    'This `{helper}(…)` was yielded by a generator that dva is not running, so it never reached dva and did not happen. Start the generator from the effect with `yield call(…)`, and wait with `yield call(delay, ms)` in place of a timer.',
  'diagnosis.missing-yield.async':
    'The effect `{effect}` is an async function, so dva carries out none of its `put`, `call` or `select`. Make it a generator (`*{name}`) and write `yield` in place of `await`.',

  'diagnosis.called-too-early.named':
    '`{helper}` needs a function, but `{fn}(…)` ran first and it was given the result. Pass the function and its arguments apart: `{helper}({fn}, …)`.',
  'diagnosis.called-too-early.result':
    '`{helper}` needs a function, but it was given the result of one that had already been called. Pass the function itself, with any arguments after it.',

  'diagnosis.self-dispatch.sharedName':
    '`{type}` names both a reducer and an effect, so each `put` that is meant for the reducer starts the effect again. Give the reducer a name of its own, and put that.',
  'diagnosis.self-dispatch.ownType':
    'The effect for `{type}` keeps putting `{type}`, and so starts itself again without end. Put another type, or add a pause and a condition that ends it.',

  'diagnosis.mutated-state.inReducer':
    'The reducer for `{type}` changed `{path}` in place, so components that compare it with its old self see no change. Return a copy that holds the change, such as `[...list, item]` or `{ ...object, key: value }`.',
  'diagnosis.mutated-state.elsewhere':
    '`{path}` was changed in place outside any reducer, so the store does not know of the change. Copy what you select before you sort or change it, and let a reducer save the result.',

  'diagnosis.no-state-returned.action':
    'The reducer for `{type}` returned `undefined`, which cannot be a state. Return the next state on every path, or the old one when nothing changes.',
  'diagnosis.no-state-returned.modelState':
    'The model `{slice}` has no `state`, so its reducer returned `undefined` at the start. Give it one, even if it is `null`.',
  'diagnosis.no-state-returned.start':
    'The reducer of `{slice}` returned `undefined` for an action that it does not know. Give its state a default value, and end it with `return state`.',

  'diagnosis.waits-forever.reducer':
    '`{type}` is a reducer, and only effects put an `@@end`, so this `take` can never finish. Remove it: a reducer has already run when its `put` comes back.',
  'diagnosis.waits-forever.failed':
    '`{type}` failed, and a failed effect puts no `@@end`, so this `take` is still waiting. Use `yield put.resolve(…)`, which throws the error here, or race the `take` against a failure action.',
  'diagnosis.waits-forever.silenced':
    '`{type}` failed, and a failed effect puts no `@@end`, so this `take` is still waiting. Use `yield put.resolve(…)` and take `preventDefault()` out of `onError`, since it leaves `put.resolve` waiting too.',

  'diagnosis.effects-stopped.noHook':
    '`{effect}` threw and the app has no `onError` hook, so every effect of `{namespace}` has stopped for good. Pass `onError` to `dva()`, or catch the error inside the effect.',
  'diagnosis.effects-stopped.hookThrew':
    '`{effect}` threw and so did the `onError` hook, so every effect of `{namespace}` has stopped for good. Handle the error in the hook without throwing.',

  'diagnosis.wrong-saga-version.newEffect':
    "This effect was made by redux-saga 1.x, but dva runs 0.16, which handed it straight back and did nothing. Use the helpers in the effect's second argument, and `delay` from `dva/saga`, not those of `redux-saga/effects`.",
  'diagnosis.wrong-saga-version.oldEffect':
    "This effect was made by dva's redux-saga 0.16, but this store runs 1.x, which did nothing with it. Import the helpers from `redux-saga/effects`.",
  'diagnosis.wrong-saga-version.delay':
    'dva runs redux-saga 0.16, which has no `delay` among its effect helpers. Import `delay` from `dva/saga` and write `yield call(delay, ms)`.',
  'diagnosis.wrong-saga-version.retry':
    'dva runs redux-saga 0.16, which has no `retry`. Write a loop around `try { return yield call(…) }`.',
  'diagnosis.wrong-saga-version.debounce':
    'dva runs redux-saga 0.16, which has no `debounce`. Make the effect `takeLatest`, and begin it with `yield call(delay, ms)`.',
  'diagnosis.wrong-saga-version.putResolve':
    'dva runs redux-saga 0.16, which has no `putResolve`. Write `put.resolve` in its place.',
  'diagnosis.wrong-saga-version.takeLeading':
    'dva runs redux-saga 0.16, which has no `takeLeading`. Write a watcher that loops over `yield take(…)` and `yield call(…)`.',
  'diagnosis.wrong-saga-version.takeMaybe':
    'dva runs redux-saga 0.16, which has no `takeMaybe`. Use `effects.take.maybe` from `dva/saga` in its place.',

  'diagnosis.query-ignored.query':
    "`routerRedux.{method}` was given a `query`, which never reaches the address. Pass a string as `search` instead: `search: '?{search}'`.",

  'diagnosis.duplicate-namespace.twice':
    'The app already has a model named `{namespace}`, so it refused a second one. Register each model once under a namespace of its own, or swap it with `app.replaceModel` after the start.',

  'diagnosis.outdated-api.propTypes':
    "`PropTypes` is no longer part of React. Write `import PropTypes from 'prop-types'`.",
  'diagnosis.outdated-api.createClass':
    '`createClass` is no longer part of React. Write a function component, or import `create-react-class`.',
  'diagnosis.outdated-api.factory': '`{name}` is no longer part of React. Write the element as JSX.',
  'diagnosis.outdated-api.root':
    '`{name}` is no longer part of react-dom. Use `createRoot(container)` from `react-dom/client`, which has `render` and `unmount`.',
  'diagnosis.outdated-api.findDOMNode':
    '`findDOMNode` is no longer part of react-dom. Put a `ref` on the element and read that.',
  'diagnosis.outdated-api.history':
    '`{name}` belongs to the router of dva 1, and is `undefined` now. Call `createBrowserHistory()` or `createHashHistory()` from `history`, and pass the result to `dva()` as `history`.',
  'diagnosis.outdated-api.indexRoute':
    '`{name}` belongs to the router of dva 1, and is `undefined` now. Use `Route`, `Redirect` or `NavLink` with the `exact` prop.',
  'diagnosis.outdated-api.pathToRegexp':
    "path-to-regexp no longer has a default export. Write `import { match } from 'path-to-regexp'` and call `match(pattern)(pathname)`.",

  'diagnosis.lost-this.call':
    '`call({object}.{method})` runs the method without its object, so it has no `this`. Pass both: `call([{object}, "{method}"], …)`.',

  'diagnosis.missing-return.service':
    '`{fn}` started a request but returned nothing, so the effect got `undefined` in place of the response. Add `return` in front of the request, or of the data that it gives.',

  'diagnosis.generator-as-callback.list':
    'This generator never runs, because `{taker}` only calls it and nothing takes its steps. Write a `for...of` loop in the effect itself, or `yield all(list.map(…))`.',
  'diagnosis.generator-as-callback.later':
    'This generator never runs, because `{taker}` only calls it and nothing takes its steps. Wait in the effect itself with `yield call(…)`, and write the steps after that.',

  'diagnosis.timer-without-function.step':
    '`{timer}` needs a function and cannot put off a step of an effect, so it delayed nothing. Import `delay` from `dva/saga`, and write `yield call(delay, ms)` before the step.',
  'diagnosis.timer-without-function.called':
    '`{timer}` needs a function, but `{fn}(…)` ran at once and it was given the result. Write `{timer}(() => {fn}(…), ms)`.',

  'diagnosis.misspelt-model-key.key':
    'This model has `{key}` where dva reads `{meant}`, so dva ignores it. Rename it to `{meant}`.',

  'diagnosis.missing-loading-plugin.read':
    '`loading.{flag}` was read, but the state has no `loading`, which the dva-loading plugin adds. Import `createLoading` from `dva-loading`, and call `app.use(createLoading())` before `app.start`.',

  'diagnosis.undispatched-action.router':
    '`routerRedux.{method}(…)` only makes an action, and this one was never dispatched, so the URL did not change. Write `dispatch(routerRedux.{method}(…))`, or `yield put(routerRedux.{method}(…))` in an effect.',

  'diagnosis.dispatch-loop.remount':
    '`{type}` keeps coming from one component, which is unmounted while the effect runs and dispatches again each time it mounts. Keep the component mounted and show the spinner beside or inside it, or dispatch from a subscription.',
  'diagnosis.dispatch-loop.everyRender':
    '`{type}` keeps coming from one component, because its hook has no dependency list and runs again after each render. Give the hook a second argument, such as `[dispatch]`.',

  'diagnosis.bad-cleanup.value':
    'The function given to `{hook}` returned something that is not a function, and React will fail when it calls that as the cleanup. Put braces around its body, as in `() => { dispatch(…); }`, and return only a function or nothing.',
  'diagnosis.bad-cleanup.async':
    'The function given to `{hook}` is async, so it returned a promise, and React will fail when it calls that as the cleanup. Declare the async function inside a plain one, and call it there.',
} as const;
