/** The part of a page from one heading to the next. */
export interface SearchSection {
  /** Empty for the part before the first heading. */
  heading: string;
  anchor: string;
  text: string;
  /** Lines of code, but for those that the page has already shown. */
  code: string;
}

export interface SearchPage {
  /** With the site's base URL. */
  url: string;
  title: string;
  /** The lesson's area, or the folder of a page that is not a lesson. */
  group: string;
  sections: SearchSection[];
}
