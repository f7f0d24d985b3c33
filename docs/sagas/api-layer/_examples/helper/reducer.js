const initial = { report: null, error: null, loading: false };

export default function reducer(state = initial, action) {
  switch (action.type) {
    case 'REPORT_REQUEST':
      return { ...initial, loading: true };
    case 'REPORT_SUCCESS':
      return { ...state, report: action.payload };
    case 'REPORT_FAILURE':
      return { ...state, error: action.message };
    case 'REPORT_DONE':
      return { ...state, loading: false };
    default:
      return state;
  }
}
