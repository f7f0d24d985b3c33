export function signIn(token) {
  // Store the token.
}
