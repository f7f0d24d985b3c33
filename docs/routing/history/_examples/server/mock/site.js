const page =
  '<div id="root"></div><script src="/app.js"></script>';

const files = {
  '/': page,
  '/app.js': 'app.start("#root");',
};

function serve(req, res) {
  const file = files[req.path];
  if (file) return res.send(file);

  // return res.send(page);
  res.status(404).send('Not Found');
}

export default { 'GET /': serve, 'GET /*': serve };
