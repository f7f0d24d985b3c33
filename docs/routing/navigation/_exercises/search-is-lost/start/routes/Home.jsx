import { useDispatch } from 'dva';
import { routerRedux } from 'dva/router';
import { useState } from 'react';

export default function Home() {
  const dispatch = useDispatch();
  const [q, setQ] = useState('teapot');
  const type = (event) => setQ(event.target.value);

  function search() {
    const to = { pathname: '/search', query: { q } };
    dispatch(routerRedux.push(to));
  }

  return (
    <>
      <label>
        Product <input value={q} onChange={type} />
      </label>
      <button onClick={search}>Search</button>
    </>
  );
}
