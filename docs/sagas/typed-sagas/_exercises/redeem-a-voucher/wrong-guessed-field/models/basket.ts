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
    *redeem(
      { payload: code }: With<string>,
      { call, put, select },
    ) {
      const voucher = yield call(checkVoucher, code);
      const { basket }: RootState = yield select();
      const payload: Partial<BasketState> = {
        discount: 0,
        problem: null,
      };
      if (voucher.kind === 'refused') {
        payload.problem = voucher.reason;
      } else if (voucher.kind === 'amount') {
        payload.discount = voucher.amount;
      } else {
        payload.discount =
          (basket.subtotal * voucher.percent) / 100;
      }
      yield put({ type: 'update', payload });
    },
  },
} satisfies Model;
