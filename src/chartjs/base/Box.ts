import { isHorizontal, isOrient, type Orient } from "../../shared/sides.js";
import type { ChartArea } from "../chart/chart.js";
import { Hooks } from "./Hooks.js";

/** The rectangle that a scale takes, in plot coordinates, and the pixels along it. */
export class Box extends Hooks {
  declare options: { position: Orient; axis: string; reverse?: boolean };
  left = 0;
  right = 0;
  top = 0;
  bottom = 0;
  width = 0;
  height = 0;
  /** The most that the scale may take. */
  maxWidth = 0;
  maxHeight = 0;
  /** The size that `fit` asks for. */
  minSize = { width: 0, height: 0 };
  /** The room beyond each end that labels may reach into. */
  margins: ChartArea = { left: 0, right: 0, top: 0, bottom: 0 };
  /** How far labels reach past each end. */
  paddingLeft = 0;
  paddingRight = 0;
  paddingTop = 0;
  paddingBottom = 0;
  // Chart.js keeps these private, yet subclasses read them.
  _startPixel = 0;
  _endPixel = 0;
  _length = 0;
  _reversePixels = false;

  isHorizontal(): boolean {
    const { position, axis } = this.options;
    return isOrient(position) ? isHorizontal(position) : axis === "x";
  }

  getPadding(): ChartArea {
    return {
      left: this.paddingLeft,
      top: this.paddingTop,
      right: this.paddingRight,
      bottom: this.paddingBottom,
    };
  }

  /** @internal Makes the margins hold the paddings. The frame does that. */
  _handleMargins(): void {}

  /** Prepares the mapping to pixels. Runs once there are ticks, and again when the box is final. */
  configure(): void {
    const horizontal = this.isHorizontal();
    [this._startPixel, this._endPixel] = horizontal
      ? [this.left, this.right]
      : [this.top, this.bottom];
    this._length = this._endPixel - this._startPixel;
    this._reversePixels = horizontal === !!this.options.reverse;
  }

  /** The pixel at a share of the way from the scale's minimum to its maximum. */
  getPixelForDecimal(decimal: number): number {
    return this._startPixel + this._length * (this._reversePixels ? 1 - decimal : decimal);
  }

  getDecimalForPixel(pixel: number): number {
    const share = this._length ? (pixel - this._startPixel) / this._length : 0;
    return this._reversePixels ? 1 - share : share;
  }
}
