import request from '../utils/request';

export async function getSuppliers(country) {
  const { rows } = await request('/api/suppliers/' + country);
  return { list: rows, total: rows.length };
}
