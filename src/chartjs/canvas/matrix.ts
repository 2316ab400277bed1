/** An affine transform, in the order that both a canvas and SVG use. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];
export type Point = readonly [x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const apply = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [
  a * x + c * y + e,
  b * x + d * y + f,
];

/** The transform that does `inner` first, and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const turn = (x: number, y: number): Point => [a * x + c * y, b * x + d * y];
  return [
    ...turn(inner[0], inner[1]),
    ...turn(inner[2], inner[3]),
    ...apply(outer, [inner[4], inner[5]]),
  ];
}

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y: number): Matrix => [x, 0, 0, y, 0, 0];

export function rotation(radians: number): Matrix {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [cos, sin, -sin, cos, 0, 0];
}

/** Nothing, if the transform flattens the plane. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const area = a * d - b * c;
  if (!area) return undefined;
  return multiply([d / area, -b / area, -c / area, a / area, 0, 0], translation(-e, -f));
}

const PIXEL_DECIMALS = 2;
const MOST_DECIMALS = 20;

/** Rounds lengths under a transform to a hundredth of a pixel on the page: finer ones only lengthen the markup. */
export function rounderFor([a, b, c, d]: Matrix): (length: number) => number {
  const zoom = Math.max(1, Math.hypot(a, b), Math.hypot(c, d));
  const decimals = Math.min(MOST_DECIMALS, PIXEL_DECIMALS + Math.round(Math.log10(zoom)));
  return (length) => +length.toFixed(decimals) + 0;
}
