declare module '@generated/lessons/default/home.json' {
  const home: import('../../../protocol/course/map').HomeData;
  export default home;
}

declare module '@generated/lessons/default/search.json' {
  const pages: import('../../../protocol/course/search').SearchPage[];
  export default pages;
}
