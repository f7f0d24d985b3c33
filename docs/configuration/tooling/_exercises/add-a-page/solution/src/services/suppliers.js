import request from '../utils/request';

export const getSuppliers = (country) =>
  request(`/api/suppliers/${country}`);
