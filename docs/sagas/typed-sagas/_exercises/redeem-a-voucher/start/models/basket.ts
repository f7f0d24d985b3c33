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
    // Your effect goes here.
  },
} satisfies Model;
