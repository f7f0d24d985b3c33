import { assert, requirement, vi } from 'check';
import PropTypes from 'prop-types';
import UserCard from './UserCard';

function complaintAbout(props) {
  const error = vi
    .spyOn(console, 'error')
    .mockImplementation(() => {});
  PropTypes.resetWarningCache();
  PropTypes.checkPropTypes(
    UserCard.propTypes,
    props,
    'prop',
    'UserCard',
  );
  const complaint = error.mock.calls[0]?.[0];
  error.mockRestore();
  return complaint;
}

function accepts(props) {
  const complaint = complaintAbout(props);
  assert(!complaint, `Good props were refused. ${complaint}`);
}

const refuses = (props, what) =>
  assert(complaintAbout(props), `The list accepts ${what}.`);

const name = 'Mei Lin';

requirement('Good props pass', () => {
  accepts({ user: { name } });
  accepts({ user: { name, role: 'editor' }, tags: ['search'] });
  accepts({
    user: { name, role: 'admin', id: 1, city: 'Hangzhou' },
  });
});

requirement('A user with a name is required', () => {
  refuses({}, 'a card with no user');
  refuses({ user: {} }, 'a user with no name');
  refuses({ user: { name: 7 } }, 'a number as the name');
});

requirement('The role is admin or editor', () => {
  refuses({ user: { name, role: 'guest' } }, 'the role guest');
});

requirement('Tags are an array of strings', () => {
  refuses(
    { user: { name }, tags: 'search' },
    'a string as tags',
  );
  refuses({ user: { name }, tags: [7] }, 'a number as a tag');
});
