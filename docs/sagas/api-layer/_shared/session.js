export default { token: null };
