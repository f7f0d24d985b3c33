export { SearchButton as default } from '../../learning/search/SearchButton';
