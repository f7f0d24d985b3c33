# What the course teaches, in groups. A lesson's `covers` names some of these, or none.
start:
  - data-flow
javascript:
  - const-let
  - template-literals
  - default-parameters
  - arrow-functions
  - modules
  - destructuring
  - object-literals
  - spread-rest
  - promises
  - generators
react:
  - components
  - jsx
  - lists
  - props
  - prop-types
  - state-and-context
  - css-modules
  - classnames
models:
  - redux
  - models
  - reducers
  - nested-state
  - connect
effects:
  - put-call-select
  - requests
  - loading
  - waiting
  - effect-types
  - cancellation
  - retry
errors:
  - on-error
  - try-catch
  - server-errors
  - interceptors
  - uncaught
subscriptions:
  - subscriptions
  - sources
  - route-data
routing:
  - routes
  - route-components
  - navigation
  - history
  - dynamic
configuration:
  - middleware
  - plugins
  - tooling
  - versions
sagas:
  - saga-basics
  - thunk-or-saga
  - saga-crud
  - api-layer
  - typed-sagas
  - typed-actions
  - zoro
testing:
  - test-models
  - test-errors
  - test-retry
hacker-news:
  - hacker-news
