import { useSelector } from 'dva';
import { useLocation } from 'dva/router';
import { useEffect } from 'react';
import Layout from '../components/Layout';
import Live from '../components/Live';
import Problem from '../components/Problem';
import Progress from '../components/Progress';
import Tabs from '../components/Tabs';
import usePageError from '../hooks/usePageError';

export default function App({ children }) {
  const busy = useSelector(({ loading }) => loading.global);
  const live = useSelector((state) => state.live);
  const error = usePageError();
  const { pathname } = useLocation();
  useEffect(() => {
    window.scrollTo(0, 0);
  }, [pathname]);

  return (
    <Layout
      nav={<Tabs />}
      status={<Live connected={live.connected} />}
    >
      {busy && <Progress />}
      {error && <Problem message={error} pathname={pathname} />}
      {children}
    </Layout>
  );
}
