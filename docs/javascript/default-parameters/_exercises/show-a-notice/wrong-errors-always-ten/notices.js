let lastId = 0;

function nextId() {
  lastId += 1;
  return lastId;
}

export function notice(
  text,
  level = 'info',
  seconds = 3,
  id = nextId(),
) {
  if (level === 'error') seconds = 10;
  return {
    type: 'notices/show',
    text: text,
    level: level,
    seconds: seconds,
    id: id,
  };
}
