/** Takes the place of qs's dependency `side-channel`, which is 13 KB of fallbacks for engines with no WeakMap. */
module.exports = () => new WeakMap();
