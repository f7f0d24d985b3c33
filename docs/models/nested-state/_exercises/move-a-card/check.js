import { assert, createApp, expect, requirement } from 'check';
import board from './models/board';

const makeColumns = () => ({
  todo: [4],
  doing: [5, 6, 7],
  done: [8],
});

async function move(id = 6, from = 'doing', to = 'done') {
  const before = { columns: makeColumns(), cards: {} };
  const app = await createApp(board, {
    initialState: { board: before },
  });
  await app.dispatch({
    type: 'board/move',
    id,
    from,
    to,
  });
  return { before, after: app.getState().board };
}

requirement(
  'The id goes to the end of the other column',
  async () => {
    const { after } = await move();
    expect(
      after.columns,
      'the columns after moving 6 to done',
    ).toEqual({ todo: [4], doing: [5, 7], done: [8, 6] });
    expect(
      (await move(4, 'todo', 'doing')).after.columns,
      'the columns after moving 4 to doing',
    ).toEqual({ todo: [], doing: [5, 6, 7, 4], done: [8] });
  },
);

requirement('The old state is left alone', async () => {
  const { before } = await move();
  expect(before.columns, 'the old columns').toEqual(
    makeColumns(),
  );
});

requirement('The cards are shared', async () => {
  const { before, after } = await move();
  assert(
    after.cards === before.cards,
    'cards should be the same object as before.',
  );
});
