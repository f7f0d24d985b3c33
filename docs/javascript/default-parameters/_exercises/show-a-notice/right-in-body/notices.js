let lastId = 0;

function nextId() {
  lastId += 1;
  return lastId;
}

export function notice(text, level, seconds, id) {
  level = level ?? 'info';
  if (seconds === undefined) {
    seconds = 3;
    if (level === 'error') seconds = 10;
  }
  id = id ?? nextId();
  return {
    type: 'notices/show',
    text: text,
    level: level,
    seconds: seconds,
    id: id,
  };
}
