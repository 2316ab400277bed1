import { apply, IDENTITY, invert, multiply, rotation, type Matrix } from "./layers.js";

/** The transform of a `DOMMatrix`, or of any object with some of its six members. */
export const readMatrix = ({
  a = 1,
  b = 0,
  c = 0,
  d = 1,
  e = 0,
  f = 0,
}: DOMMatrix2DInit = {}): Matrix => [a, b, c, d, e, f];

/**
 * What `getTransform` gives: the flat part of a `DOMMatrix`, which a server does not have. A class
 * uses it to turn a pixel back into its own coordinates, as in `inverse().transformPoint(point)`.
 */
export class RecordedMatrix {
  a: number;
  b: number;
  c: number;
  d: number;
  e: number;
  f: number;
  readonly is2D = true;

  constructor(matrix: Matrix) {
    [this.a, this.b, this.c, this.d, this.e, this.f] = matrix;
  }

  get isIdentity(): boolean {
    return readMatrix(this).every((value, i) => value === IDENTITY[i]);
  }

  /** As in a browser, a transform that cannot be undone has an inverse full of NaN. */
  inverse(): RecordedMatrix {
    return new RecordedMatrix(invert(readMatrix(this)) ?? [NaN, NaN, NaN, NaN, NaN, NaN]);
  }

  invertSelf(): this {
    return Object.assign(this, this.inverse());
  }

  multiply(other?: DOMMatrix2DInit): RecordedMatrix {
    return new RecordedMatrix(multiply(readMatrix(this), readMatrix(other)));
  }

  translate(x = 0, y = 0): RecordedMatrix {
    return this.multiply({ e: x, f: y });
  }

  scale(x = 1, y = x): RecordedMatrix {
    return this.multiply({ a: x, d: y });
  }

  rotate(degrees = 0): RecordedMatrix {
    return this.multiply(new RecordedMatrix(rotation((degrees * Math.PI) / 180)));
  }

  transformPoint({ x = 0, y = 0 }: DOMPointInit = {}): Required<DOMPointInit> {
    const [newX, newY] = apply(readMatrix(this), [x, y]);
    return { x: newX, y: newY, z: 0, w: 1 };
  }
}
