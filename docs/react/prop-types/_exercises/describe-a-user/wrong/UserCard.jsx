import PropTypes from 'prop-types';

export default function UserCard({ user, tags = [] }) {
  return (
    <>
      <h3>
        {user.name} <small>{user.role}</small>
      </h3>
      <p>{tags.join(', ')}</p>
    </>
  );
}

UserCard.propTypes = {
  user: PropTypes.shape({
    name: PropTypes.string.isRequired,
    role: PropTypes.oneOf(['admin', 'editor']),
  }),
  tags: PropTypes.arrayOf(PropTypes.string),
};
