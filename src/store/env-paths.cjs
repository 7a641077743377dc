// env-paths asks for the user's home as it loads, and throws where there is none. `require` is the one
// synchronous way to put that off.
exports.loadEnvPaths = () => require('env-paths').default;
