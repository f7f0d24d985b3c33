export function summarise(answer) {
  return 'Page ? starts with ?';
}
