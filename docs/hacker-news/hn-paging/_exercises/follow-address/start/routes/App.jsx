import { useLocation } from 'dva/router';
import { useEffect } from 'react';
import Layout from '../components/Layout';
import Tabs from '../components/Tabs';

export default function App({ children }) {
  const { pathname } = useLocation();
  useEffect(() => {
    window.scrollTo(0, 0);
  }, [pathname]);

  return <Layout nav={<Tabs />}>{children}</Layout>;
}
