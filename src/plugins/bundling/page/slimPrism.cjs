/**
 * A loader for prism-react-renderer, which every page carries. It comes with twenty themes and with grammars
 * for Swift, Rust and the like. The site has its own theme, and names its grammars in `additionalLanguages`.
 * @param {string} source
 */
module.exports = function slimPrism(source) {
  const grammarsAndThemes = /^Prism\.languages\.markup = [^]*?(?=^\/\/ src\/index\.ts$)/m;
  if (!grammarsAndThemes.test(source))
    throw new Error('prism-react-renderer has changed. Update this loader.');
  return source.replace(grammarsAndThemes, 'var themes_exports = {}, vsDark_default;\n');
};
