import type { Model } from 'dva';
import { checkVoucher } from '../api';

export interface BasketState {
  subtotal: number;
  discount: number;
  problem: string | null;
}

export interface RootState {
  basket: BasketState;
}

type With<Payload> = { payload: Payload };

function* wait<T>(promise: Promise<T>): Generator<unknown, T> {
  return yield promise;
}

const initial: BasketState = {
  subtotal: 120,
  discount: 0,
  problem: null,
};

export default {
  namespace: 'basket',
  state: initial,
  reducers: {
    update: (
      state: BasketState,
      { payload }: With<Partial<BasketState>>,
    ) => ({ ...state, ...payload }),
  },
  effects: {
    *redeem(action: With<string>, { put, select }) {
      const subtotal: number = yield select(
        (state: RootState) => state.basket.subtotal,
      );
      const voucher = yield* wait(checkVoucher(action.payload));
      let discount = 0;
      if ('yuan' in voucher) discount = voucher.yuan;
      if ('percent' in voucher)
        discount = (subtotal * voucher.percent) / 100;
      const problem =
        'reason' in voucher ? voucher.reason : null;
      yield put({
        type: 'update',
        payload: { discount, problem },
      });
    },
  },
} satisfies Model;
