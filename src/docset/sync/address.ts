// The repository that a sync fetches.

export const CREATOR_DOCS_URL = 'https://github.com/Roblox/creator-docs.git';

export function withoutPassword(text: string): string {
  return text.replace(/(\w+:\/\/)[^/@\s]+@/g, '$1');
}
