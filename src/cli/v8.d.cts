export function loadV8(): typeof import('node:v8');
