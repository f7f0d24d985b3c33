import { CANCEL } from 'redux-saga';
import { request } from './client';

export function searchCities(q) {
  const answer = request({ url: '/search', params: { q } });
  const cities = answer.then(({ results }) => results);
  cities[CANCEL] = answer[CANCEL];
  return cities;
}
