export default {
  title: 'First week',
  columns: [
    {
      id: 'today',
      name: 'Today',
      cards: [
        { id: 1, text: 'Read the handbook', done: true },
        { id: 2, text: 'Write a model', done: false },
      ],
    },
    {
      id: 'later',
      name: 'Later',
      cards: [{ id: 3, text: 'Fix a bug', done: false }],
    },
  ],
};
