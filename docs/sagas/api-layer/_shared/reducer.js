const initial = { cities: [], error: null };

export default function reducer(state = initial, action) {
  switch (action.type) {
    case 'FOUND':
      return { cities: action.cities, error: null };
    case 'FAILED':
      return { cities: [], error: action.message };
    default:
      return state;
  }
}
