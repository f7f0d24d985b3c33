import { createRoot } from 'react-dom/client';
import LikeClass from './LikeClass';
import LikeCreateClass from './LikeCreateClass';
import LikeFunction from './LikeFunction';

createRoot(document.getElementById('root')).render(
  <>
    <LikeFunction label="Function" />
    <LikeClass label="Class" />
    <LikeCreateClass label="createClass" />
  </>,
);
