let lastId = 0;

function nextId() {
  lastId += 1;
  return lastId;
}

export function notice(
  text,
  level = 'info',
  seconds = level === 'error' ? 10 : 3,
  id = nextId(),
) {
  return {
    type: 'notices/show',
    text: text,
    level: level,
    seconds: seconds,
    id: id,
  };
}
