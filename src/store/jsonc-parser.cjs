// Most runs read no settings file, so the parser is started by the first that needs it.
exports.loadJsonc = () => require('jsonc-parser');
