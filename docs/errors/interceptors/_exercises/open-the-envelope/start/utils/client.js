import axios from 'axios';
import { getToken } from './token';

export const client = axios.create({ baseURL: '/api' });

// Add the interceptors here.
