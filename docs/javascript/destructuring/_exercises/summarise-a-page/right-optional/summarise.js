export function summarise(answer) {
  const name = answer?.list?.[0]?.name ?? 'nobody';
  return `Page ${answer?.page ?? 1} starts with ${name}`;
}
