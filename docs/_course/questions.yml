# What newcomers ask. Each shows on the home page once a lesson covers its topic.
- topic: const-let
  text: How much ES6 do I need?
- topic: components
  text: Which way of writing a component?
- topic: reducers
  text: How do I add, change and remove state?
- topic: requests
  text: How do I send a request?
- topic: on-error
  text: How do I handle errors, in one place or locally?
- topic: waiting
  text: How do I coordinate several asynchronous steps?
- topic: routes
  text: How do I set up routes?
