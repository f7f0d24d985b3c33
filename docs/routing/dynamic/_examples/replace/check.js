import { expect, requirement } from 'check';
import dva from 'dva';

requirement('After the start, it also adds a model', () => {
  const app = dva();
  expect([app.replaceModel, app.unmodel], 'both').toEqual([
    undefined,
    undefined,
  ]);
  app.router(() => null);
  app.start();
  app.replaceModel({ namespace: 'coupons', state: 3 });
  expect(app._store.getState().coupons, 'the state').toBe(3);
});
