const initial = {
  products: [
    { id: 1, name: 'Green tea', stock: 40 },
    { id: 2, name: 'Clay teapot', stock: 3 },
    { id: 3, name: 'Bamboo tray', stock: 10 },
    { id: 4, name: 'Porcelain cup', stock: 0 },
  ],
  minimum: 10,
  error: null,
};

export default function reducer(state = initial, action) {
  switch (action.type) {
    case 'MINIMUM_CHANGED':
      return { ...state, minimum: action.minimum };
    case 'RESTOCK_PRESSED':
      return { ...state, error: null };
    case 'PRODUCT_SAVED': {
      const products = state.products.map((old) =>
        old.id === action.product.id ? action.product : old,
      );
      return { ...state, products };
    }
    case 'RESTOCK_FAILED':
      return { ...state, error: action.error };
    default:
      return state;
  }
}
