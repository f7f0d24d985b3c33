import { useSelector } from 'dva';
import { useLocation } from 'dva/router';
import { useEffect } from 'react';
import Layout from '../components/Layout';
import Problem from '../components/Problem';
import Progress from '../components/Progress';
import Tabs from '../components/Tabs';
import usePageError from '../hooks/usePageError';

export default function App({ children }) {
  const busy = useSelector(({ loading }) => loading.global);
  const error = usePageError();
  const { pathname } = useLocation();
  useEffect(() => {
    window.scrollTo(0, 0);
  }, [pathname]);

  return (
    <Layout nav={<Tabs />}>
      {busy && <Progress />}
      {error && <Problem message={error} pathname={pathname} />}
      {children}
    </Layout>
  );
}
