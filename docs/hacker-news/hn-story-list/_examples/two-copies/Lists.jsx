import { useDispatch, useSelector } from 'dva';
import { useEffect } from 'react';

const row = {
  display: 'grid',
  gridTemplateColumns: 'max-content 1fr',
  alignItems: 'center',
};

function List({ name, title }) {
  const stories = useSelector(({ news }) => news[name]);
  const dispatch = useDispatch();
  useEffect(() => {
    dispatch({ type: 'news/load', name });
  }, [dispatch, name]);

  const vote = (id) =>
    dispatch({ type: 'news/vote', name, id });
  return (
    <>
      <h3>{title}</h3>
      {stories.map(({ id, title, score }) => (
        <div key={id} style={row}>
          <button
            aria-label={`Vote for ${title}`}
            onClick={() => vote(id)}
          >
            ▲ {score}
          </button>
          <small>{title}</small>
        </div>
      ))}
    </>
  );
}

export default function Lists() {
  return (
    <>
      <List name="top" title="Top" />
      <List name="show" title="Show" />
    </>
  );
}
