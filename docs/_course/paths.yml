# The onboarding paths. Readers' progress keeps the id, so do not change it.
- id: new-to-javascript
  title: New to modern JavaScript
  description: From const and arrow functions, through React, to a finished dva app.
  areas:
    - start
    - javascript
    - react
    - models
    - effects
    - errors
    - subscriptions
    - routing
    - hacker-news
  lessons:
    - tooling
    - test-models

- id: knows-react
  title: Knows React
  description: Generators and Redux first, then models, effects and routes.
  areas:
    - start
    - models
    - effects
    - errors
    - subscriptions
    - routing
    - hacker-news
  lessons:
    - generators
    - tooling
    - test-models

- id: knows-redux
  title: Knows Redux, joining a dva codebase
  description: What dva adds, where it fails silently, and how to read its older versions.
  areas:
    - start
    - errors
    - configuration
  lessons:
    - generators
    - models
    - put-call-select
    - requests
    - loading
    - waiting
    - effect-types
    - subscriptions
    - route-data
    - routes
    - navigation
    - dynamic
    - test-models
