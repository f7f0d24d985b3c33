export default { token: 'token-mei' };
