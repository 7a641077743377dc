// The files that count as images. No other is published, whatever an `<img>` names.
import { extensionOf } from './page-path.js';

const IMAGE_TYPES: ReadonlyMap<string, string> = new Map([
  ...['apng', 'avif', 'bmp', 'gif', 'jpeg', 'png', 'webp'].map((name) => [name, `image/${name}`] as const),
  ['jpg', 'image/jpeg'],
  ['ico', 'image/x-icon'],
  ['svg', 'image/svg+xml'],
]);

/** The media type that a file's name gives it. */
export function imageType(file: string): string | undefined {
  return IMAGE_TYPES.get(extensionOf(file));
}
