import { connect } from 'dva';
import { memo } from 'react';

function Row({ story }) {
  console.log('drawing', story.id);
  return (
    <li>
      {story.title} <small>{story.score} points</small>
    </li>
  );
}

const Story = memo(Row);

function Stories({ stories, dispatch }) {
  const { id, score } = stories[1];
  const payload = { id, score: score + 1 };
  const send = () =>
    dispatch({ type: 'items/update', payload });
  return (
    <>
      <button onClick={send}>Send an update</button>
      <ol>
        {stories.map((story) => (
          <Story key={story.id} story={story} />
        ))}
      </ol>
    </>
  );
}

export default connect(({ items }) => ({
  stories: [103, 104, 129].map((id) => items[id]),
}))(Stories);
