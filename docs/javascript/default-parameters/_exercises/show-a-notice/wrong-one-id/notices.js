let lastId = 0;

function nextId() {
  lastId += 1;
  return lastId;
}

const newId = nextId();

export function notice(
  text,
  level = 'info',
  seconds = level === 'error' ? 10 : 3,
  id = newId,
) {
  return {
    type: 'notices/show',
    text: text,
    level: level,
    seconds: seconds,
    id: id,
  };
}
