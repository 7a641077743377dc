// A value of rbx-dom's database as a script would write it.

/** Its one key is its type: `{ "Float32": 0.5 }`. */
export type DomValue = Readonly<Record<string, unknown>>;

type Numbers = readonly (number | null)[];
interface Frame {
  readonly position: Numbers;
  readonly orientation: readonly Numbers[];
}
interface Keypoints {
  readonly keypoints: readonly { readonly value?: number; readonly color?: Numbers }[];
}

const LARGEST_FLOAT = 3.4e38;
/** The numbers that occur as defaults. */
const BRICK_COLORS: Readonly<Record<number, string>> = {
  1: 'White',
  21: 'Bright red',
  23: 'Bright blue',
  24: 'Bright yellow',
  25: 'Earth orange',
  26: 'Black',
  37: 'Bright green',
  194: 'Medium stone grey',
  199: 'Dark stone grey',
  200: 'Lemon metalic',
  1009: 'New Yeller',
};

/** JSON has no infinity, so the database has null for it, whatever its sign. */
function number(value: unknown): string {
  if (typeof value !== 'number' || value > LARGEST_FLOAT) return 'math.huge';
  return value < -LARGEST_FLOAT
    ? '-math.huge'
    : String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}

function call(maker: string, values: Numbers): string {
  return `${maker}(${values.map(number).join(', ')})`;
}

function color(channels: Numbers): string {
  const bytes = channels.map((channel) => (channel ?? 0) * 255);
  const isFromBytes =
    bytes.every((byte) => Math.abs(byte - Math.round(byte)) < 0.01) && bytes.some((byte) => byte % 255 !== 0);
  return isFromBytes ? call('Color3.fromRGB', bytes.map(Math.round)) : call('Color3.new', channels);
}

function frame({ position, orientation }: Frame): string {
  const isUpright = orientation.flat().join('') === '100010001';
  if (isUpright && position.every((axis) => axis === 0)) return 'CFrame.identity';
  return call('CFrame.new', isUpright ? position : [...position, ...orientation.flat()]);
}

function sequence(type: string, { keypoints }: Keypoints): string | undefined {
  const values = keypoints.map((point) => (point.color ? color(point.color) : number(point.value)));
  return keypoints.length === 2 ? `${type}.new(${[...new Set(values)].join(', ')})` : undefined;
}

function font({ family, weight, style }: Readonly<Record<string, string>>): string {
  const rest =
    weight === 'Regular' && style === 'Normal' ? '' : `, Enum.FontWeight.${weight}, Enum.FontStyle.${style}`;
  return `Font.new(${JSON.stringify(family)}${rest})`;
}

function content(value: unknown): string {
  return value === 'None'
    ? 'Content.none'
    : `Content.fromUri(${JSON.stringify((value as { Uri: string }).Uri)})`;
}

const items = (maker: string, enumName: string) => (names: readonly string[]) =>
  `${maker}(${names.map((name) => `Enum.${enumName}.${name}`).join(', ')})`;
const vector = (type: string) => (axes: Numbers) =>
  axes.includes(null) ? undefined : call(`${type}.new`, axes);

const WRITERS: Readonly<Record<string, (value: never) => string | undefined>> = {
  Bool: String,
  Int32: number,
  Int64: number,
  Float32: number,
  Float64: number,
  String: JSON.stringify,
  ContentId: JSON.stringify,
  Content: content,
  Vector2: vector('Vector2'),
  Vector3: vector('Vector3'),
  Vector3int16: vector('Vector3int16'),
  NumberRange: (ends: Numbers) => call('NumberRange.new', [...new Set(ends)]),
  UDim: (parts: Numbers) => call('UDim.new', parts),
  UDim2: (axes: readonly Numbers[]) => call('UDim2.new', axes.flat()),
  Rect: (corners: readonly Numbers[]) => call('Rect.new', corners.flat()),
  Color3: color,
  Color3uint8: (bytes: Numbers) => call('Color3.fromRGB', bytes),
  BrickColor: (id: number) => `BrickColor.new(${JSON.stringify(BRICK_COLORS[id] ?? id)})`,
  CFrame: frame,
  OptionalCFrame: (value: Frame | null) => (value ? frame(value) : 'nil'),
  ColorSequence: (value: Keypoints) => sequence('ColorSequence', value),
  NumberSequence: (value: Keypoints) => sequence('NumberSequence', value),
  Font: font,
  PhysicalProperties: (value: unknown) => (value === 'Default' ? 'nil' : undefined),
  Axes: items('Axes.new', 'Axis'),
  Faces: items('Faces.new', 'NormalId'),
  Ray: ({ origin, direction }: Readonly<Record<'origin' | 'direction', Numbers>>) =>
    `Ray.new(${call('Vector3.new', origin)}, ${call('Vector3.new', direction)})`,
};

/** Nothing, for a type that scripts never see. */
export function luauValue(
  value: DomValue,
  enumItem: (number: number) => string | undefined,
): string | undefined {
  const [[type, data] = ['', undefined]] = Object.entries(value);
  return type === 'Enum' ? enumItem(data as number) : WRITERS[type]?.(data as never);
}
