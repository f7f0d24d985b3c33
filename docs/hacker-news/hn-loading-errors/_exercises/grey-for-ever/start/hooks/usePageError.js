import { useSelector } from 'dva';
import { useLocation } from 'dva/router';

// The message for the open page, if it failed to load.
export default function usePageError() {
  const { pathname } = useLocation();
  return useSelector(({ errors }) => errors[pathname]);
}
