import { connect } from 'dva';
import Placeholder from '../components/Placeholder';
import Profile from '../components/Profile';
import StoryList from '../components/StoryList';

function UserPage({ user, stories }) {
  if (!user) return <Placeholder />;
  return (
    <Profile user={user}>
      {stories.every(Boolean) ? (
        <StoryList stories={stories} />
      ) : (
        <Placeholder rows={stories.length} />
      )}
    </Profile>
  );
}

function mapStateToProps({ items, users }, { match }) {
  const { id } = match.params;
  // Anyone can type /user/constructor.
  const user = Object.hasOwn(users, id) ? users[id] : null;
  const stories = user?.submitted.map((story) => items[story]);
  return { user, stories };
}

export default connect(mapStateToProps)(UserPage);
