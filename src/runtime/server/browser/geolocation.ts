import { fact } from '../../../protocol/sentences/fact';
import { tell } from '../core/words';

const FIRST_FIX_DELAY = 100;
const STEP_INTERVAL = 1000;

/** A walk along the shore of West Lake in Hangzhou, and back. */
const WALK = [
  [30.2587, 120.1519],
  [30.2579, 120.1508],
  [30.2568, 120.1494],
  [30.2556, 120.1478],
  [30.2545, 120.1461],
  [30.2556, 120.1478],
  [30.2568, 120.1494],
  [30.2579, 120.1508],
] as const;

function positionAt(step: number) {
  const [latitude, longitude] = WALK[step % WALK.length] ?? WALK[0];
  const unknown = { altitude: null, altitudeAccuracy: null, heading: null, speed: null };
  return {
    simulated: true,
    coords: { latitude, longitude, accuracy: 15, ...unknown },
    timestamp: Date.now(),
  };
}

type OnPosition = (position: ReturnType<typeof positionAt>) => void;

function createGeolocation(onUse: () => void) {
  const watches = new Map<number, ReturnType<typeof setTimeout>>();
  let lastId = 0;

  return {
    getCurrentPosition(onPosition: OnPosition): void {
      onUse();
      setTimeout(() => onPosition(positionAt(0)), FIRST_FIX_DELAY);
    },
    watchPosition(onPosition: OnPosition): number {
      onUse();
      const id = ++lastId;
      const schedule = (step: number): void => {
        const move = (): void => {
          schedule(step + 1);
          onPosition(positionAt(step));
        };
        watches.set(id, setTimeout(move, step === 0 ? FIRST_FIX_DELAY : STEP_INTERVAL));
      };
      schedule(0);
      return id;
    },
    clearWatch(id: number): void {
      clearTimeout(watches.get(id));
      watches.delete(id);
    },
  };
}

/** Replaces `navigator.geolocation`, and says so in the console on first use. Returns the way to undo it. */
export function simulateGeolocation(): () => void {
  let isLabelled = false;
  const value = createGeolocation(() => {
    if (!isLabelled) tell('info', fact('server.geolocation'));
    isLabelled = true;
  });
  Object.defineProperty(navigator, 'geolocation', { value, configurable: true });
  return () => Reflect.deleteProperty(navigator, 'geolocation');
}
