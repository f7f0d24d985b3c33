let mistakes = 0;

export default {
  'POST /api/session': ({ body }, res) => {
    const isRight = body.password === 'secret';
    if (!isRight) mistakes += 1;
    if (mistakes >= 3) res.sendStatus(423);
    else if (isRight) res.json({ name: 'Mei' });
    else res.sendStatus(401);
  },
};
