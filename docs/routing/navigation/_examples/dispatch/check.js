import { requirement, screen, user } from 'check';

async function payAndGoBack() {
  for (const name of ['Go to the basket', 'Pay', 'Go back']) {
    await user.click(await screen.findByText(name));
  }
}

requirement('Back skips the replaced step', async () => {
  await payAndGoBack();
  await screen.findByText('Go to the basket');
});

const files = {
  'routes/Steps.jsx': (code) =>
    code.replace('.replace', '.push'),
};

requirement(
  'With push, Back returns to the basket',
  { files },
  async () => {
    await payAndGoBack();
    await screen.findByText('Pay');
  },
);
