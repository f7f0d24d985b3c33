import { useSelector } from 'dva';
import { useLocation } from 'dva/router';
import { useEffect } from 'react';
import Layout from '../components/Layout';
import Progress from '../components/Progress';
import Tabs from '../components/Tabs';

export default function App({ children }) {
  const busy = useSelector(
    ({ loading }) => loading.models.lists,
  );
  const { pathname } = useLocation();
  useEffect(() => {
    window.scrollTo(0, 0);
  }, [pathname]);

  return (
    <Layout nav={<Tabs />}>
      {busy && <Progress />}
      {children}
    </Layout>
  );
}
