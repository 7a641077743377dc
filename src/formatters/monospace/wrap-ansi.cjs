// wrap-ansi starts a Unicode segmenter, so it is loaded by the first text that needs one.
exports.loadWrapAnsi = () => require('wrap-ansi').default;
