import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { combineReducers, createStore } from 'redux';
import { reducer as formReducer } from 'redux-form';
import ProductForm from './ProductForm';

const store = createStore(
  combineReducers({ form: formReducer }),
);

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <ProductForm onSubmit={(values) => console.log(values)} />
  </Provider>,
);
