export { SearchButton as default } from '../../features/search/SearchButton';
