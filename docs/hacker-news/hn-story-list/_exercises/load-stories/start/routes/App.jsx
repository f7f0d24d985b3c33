import Layout from '../components/Layout';

export default function App({ children }) {
  return <Layout>{children}</Layout>;
}
