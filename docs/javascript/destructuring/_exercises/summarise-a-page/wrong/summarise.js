export function summarise({ list = [], page = 1 }) {
  const [first = {}] = list;
  const { name = 'nobody' } = first;
  return 'Page ' + page + ' starts with ' + name;
}
