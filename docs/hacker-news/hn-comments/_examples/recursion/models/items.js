export default {
  namespace: 'items',
  state: {
    1: { by: 'tealeaf', text: 'Tabs or spaces?', kids: [2, 4] },
    2: { by: 'meilin', text: 'Ask the formatter.', kids: [3] },
    3: { by: 'tabstop', text: 'It says spaces.', kids: [] },
    4: { by: 'zadler', text: 'Not this again.', kids: [] },
  },
  reducers: {
    reply(state, { to, text }) {
      const id = Object.keys(state).length + 1;
      const parent = state[to];
      return {
        ...state,
        [to]: { ...parent, kids: [...parent.kids, id] },
        [id]: { by: 'you', text, kids: [] },
      };
    },
  },
};
