export default function headers() {
  return { token: null };
}
