import { combineReducers, createStore } from 'redux';
import { wallet } from './wallet';

export default createStore(combineReducers({ wallet }));
