export function loadEnvPaths(): typeof import('env-paths').default;
