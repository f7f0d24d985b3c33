export default {
  'POST /api/files': (req, res) => {
    res.delay(req.body.name.endsWith('.zip') ? 3000 : 1500);
    res.status(201).json(req.body);
  },
  'POST /api/mail': { status: 'ok' },
};
