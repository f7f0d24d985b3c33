export default function User({ match, location, history }) {
  const query = new URLSearchParams(location.search);
  const facts = {
    path: match.path,
    url: match.url,
    id: match.params.id,
    search: location.search,
    tab: query.get('tab'),
  };
  return (
    <>
      <pre>{JSON.stringify(facts, null, 2)}</pre>
      <button onClick={() => history.goBack()}>Go back</button>
    </>
  );
}
