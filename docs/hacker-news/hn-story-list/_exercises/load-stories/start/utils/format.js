const UNITS = [
  ['y', 365 * 24 * 60 * 60],
  ['d', 24 * 60 * 60],
  ['h', 60 * 60],
  ['m', 60],
];

export const count = (number, noun) =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

export const hostOf = (url) => new URL(url).hostname;

// The server gives times in seconds.
export function timeAgo(time) {
  const age = Date.now() / 1000 - time;
  const unit = UNITS.find(([, seconds]) => age >= seconds);
  if (!unit) return 'just now';
  const [name, seconds] = unit;
  return `${Math.floor(age / seconds)}${name} ago`;
}
