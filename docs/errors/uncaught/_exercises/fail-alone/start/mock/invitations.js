export default {
  'POST /api/invitations': (req, res) => {
    if (req.body.email.endsWith('@example.com')) {
      res.delay(800);
      res.status(201).json(req.body);
    } else {
      res.status(422).json({ message: 'No such mailbox' });
    }
  },
};
