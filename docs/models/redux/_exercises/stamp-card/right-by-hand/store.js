import { createStore } from 'redux';
import { stamps } from './stamps';
import { wallet } from './wallet';

export default createStore((state = {}, action) => ({
  wallet: wallet(state.wallet, action),
  stamps: stamps(state.stamps, action),
}));
