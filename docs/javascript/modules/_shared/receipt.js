export const SHOP = 'West Lake Tea';

export default function receipt(total) {
  return SHOP + ': ¥' + total;
}
