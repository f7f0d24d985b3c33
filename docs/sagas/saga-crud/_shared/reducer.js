const initial = { byId: {}, error: null };

export default function products(state = initial, action) {
  switch (action.type) {
    case 'PRODUCTS_LOADED': {
      const byId = { ...state.byId };
      for (const row of action.rows) byId[row.id] = row;
      return { byId, error: null };
    }
    case 'REQUEST_FAILED':
      return { ...state, error: action.message };
    default:
      return state;
  }
}
