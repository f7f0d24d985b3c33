const posts = [
  { id: 1, title: 'The new checkout is live' },
  { id: 2, title: 'Notes from the design review' },
];
let requests = 0;

export default {
  'GET /api/feed': (req, res) => {
    requests += 1;
    if (requests % 3 === 0) res.json(posts);
    else res.status(503).json({ message: 'Busy' });
  },
};
