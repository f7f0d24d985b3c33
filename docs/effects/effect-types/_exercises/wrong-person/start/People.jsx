import { connect } from 'dva';

const PEOPLE = [
  { id: 1, name: 'Mei' },
  { id: 2, name: 'Omar' },
  { id: 3, name: 'Sofia' },
];

function People({ chosenId, details, dispatch }) {
  const show = (id) => dispatch({ type: 'person/show', id });
  return (
    <>
      {PEOPLE.map(({ id, name }) => (
        <button
          key={id}
          aria-pressed={id === chosenId}
          onClick={() => show(id)}
        >
          {name}
        </button>
      ))}
      {details && (
        <>
          <h3>{details.name}</h3>
          <p>
            {details.email}, {details.city}
          </p>
        </>
      )}
    </>
  );
}

export default connect(({ person }) => person)(People);
