import dva from 'dva';
import following from './models/following';
import FollowButton from './FollowButton';

const app = dva();
app.model(following);
app.router(() => (
  <>
    <p>
      <FollowButton userId={1} /> Mei Lin
    </p>
    <p>
      <FollowButton userId={2} /> Omar Haddad
    </p>
    <p>
      <FollowButton userId={3} /> Sofia Rossi
    </p>
  </>
));
app.start('#root');
