let lastId = 0;

function nextId() {
  lastId += 1;
  return lastId;
}

export function notice(text, level, seconds, id) {
  return {
    type: 'notices/show',
    text: text,
    level: level,
    seconds: seconds,
    id: id,
  };
}
