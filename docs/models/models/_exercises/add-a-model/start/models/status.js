export default {
  // namespace, state and reducers go here.
};
