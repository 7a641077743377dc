// node:v8 takes milliseconds to load, and a lookup never needs it.
exports.loadV8 = () => require('node:v8');
