export default function reducer(state = { note: '' }, action) {
  switch (action.type) {
    case 'SIGN_IN_FAILURE':
    case 'PROFILE_FAILURE':
      return { note: action.message };
    case 'PROFILE_SUCCESS':
      return { note: `Hello, ${action.payload.name}` };
    default:
      return state;
  }
}
