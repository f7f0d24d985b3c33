import request from '../utils/request';

export const getParcel = () => request('/api/parcel');
