import { combineReducers, createStore } from 'redux';
import { stamps } from './stamps';
import { wallet } from './wallet';

export default createStore(combineReducers({ wallet, stamps }));
