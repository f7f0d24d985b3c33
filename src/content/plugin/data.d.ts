declare module '@generated/lessons/default/home.json' {
  const home: import('../map/types').HomeData;
  export default home;
}

declare module '@generated/lessons/default/search.json' {
  const pages: import('../search/types').SearchPage[];
  export default pages;
}
