import { notFound } from '../core/failures';
import type { Resource } from '../core/types';
import { cycle, seededRandom, type Random } from './support/random';

const WIDTH = 480;
const HEIGHT = 300;

/** A title, the sky's top and bottom, the sun, and four ridges from far to near. */
const SCENES = [
  ['Dawn over the hills', 'f9b9a0', 'fdeccb', 'fffaf0', 'e5a3a0', 'b9798f', '7d5680', '433a5e'],
  ['Tea terraces', 'a9dbe8', 'f1f8e4', 'fffbe0', 'a5cfb0', '6fb28a', '3f8c68', '1f5c4a'],
  ['Desert noon', '6db9e3', 'fbeed2', 'ffffff', 'f1cf96', 'e6ac69', 'cf8148', '9c5433'],
  ['Moonrise', '141b41', '4a5899', 'f4f1de', '46518c', '313a6e', '202750', '111530'],
  ['Autumn ridge', 'f6d186', 'fdf3dc', 'e8603c', 'e9b072', 'd9814b', 'ac4f35', '64302b'],
  ['First snow', '8fb4d6', 'eef4fa', 'fffdf5', 'f7fafd', 'cfdeee', '9db7d3', '5b7ba3'],
  ['Lavender dusk', '5b4b9a', 'f4b6c2', 'ffe9d1', 'bd8fc0', '8f6bab', '61498b', '352a5c'],
  ['Sea fog', 'b7d3d6', 'f3f1e7', 'f7c873', 'b0cacb', '83abb1', '548591', '2c5867'],
] as const;

function ridge(random: Random, depth: number, colour: string): string {
  const height = (): number => 150 + depth * 36 + random.between(-30, 22);
  const steps = 5 - Math.floor(depth / 2);
  const step = WIDTH / steps;
  let path = `M0 ${height()}`;
  for (let index = 1; index <= steps; index++) {
    const y = height();
    path += `S${index * step - step / 2} ${y} ${index * step} ${y}`;
  }
  return `<path d="${path}V${HEIGHT}H0z" fill="#${colour}"/>`;
}

function pictureAt(index: number) {
  const [title, top, bottom, sun, ...ridges] = cycle(SCENES, index);
  const random = seededRandom(index * 7919 + 11);
  const centre = `cx="${random.between(90, 390)}" cy="${random.between(65, 105)}" fill="#${sun}"`;
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}">` +
    `<linearGradient id="sky" x2="0" y2=".7"><stop stop-color="#${top}"/><stop offset="1" stop-color="#${bottom}"/></linearGradient>` +
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="url(#sky)"/>` +
    `<circle ${centre} r="46" opacity=".25"/><circle ${centre} r="30"/>` +
    `${ridges.map((colour, depth) => ridge(random, depth, colour)).join('')}</svg>`;
  return {
    id: index + 1,
    title,
    width: WIDTH,
    height: HEIGHT,
    url: `data:image/svg+xml;base64,${btoa(svg)}`,
  };
}

export const pictures: Resource = () => {
  let drawn = 0;
  const all = () => SCENES.map((_scene, index) => pictureAt(index));

  return {
    routes: {
      'GET /api/pictures': (_request, response) => response.json(all()),
      // Steps of three visit all eight in an order that looks shuffled.
      'GET /api/pictures/random': (_request, response) => response.delay(400).json(cycle(all(), 3 * drawn++)),
      'GET /api/pictures/:id': ({ params }, response) => {
        const picture = all().find(({ id }) => String(id) === params.id);
        if (!picture) throw notFound(`Picture ${params.id}`);
        response.json(picture);
      },
    },
  };
};
