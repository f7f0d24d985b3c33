import type { Resource } from '../core/types';

const CITIES =
  `Amsterdam, Athens, Bangkok, Barcelona, Beijing, Beirut, Belgrade, Bergen, Berlin, Bern, Bogotá,
Boston, Cairo, Chengdu, Chennai, Chicago, Delhi, Dublin, Hamburg, Hangzhou, Hanoi, Havana, Lagos, Lima, Lisbon,
London, Los Angeles, Lyon, Madrid, Manila, Melbourne, Nairobi, Osaka, Oslo, Palermo, Panama City, Paris, Parma,
Perth, Porto, Prague, Rome, San Diego, San Francisco, Santiago, Seattle, Seoul, Shanghai, Sharjah, Sheffield,
Shenzhen, Singapore, Sydney, Tokyo, Toronto, Vienna`.split(/,\s/);

/** Shorter queries take longer, so the answers to quick typing arrive in reverse order. */
const delayFor = (query: string): number => Math.max(100, 1100 - 200 * query.length);

export const search: Resource = () => ({
  routes: {
    'GET /api/search': (request, response) => {
      const query = String(request.query.q ?? '');
      const start = query.trim().toLowerCase();
      const results = start ? CITIES.filter((city) => city.toLowerCase().startsWith(start)) : [];
      response.delay(start ? delayFor(query) : 100).json({ query, results });
    },
  },
});
