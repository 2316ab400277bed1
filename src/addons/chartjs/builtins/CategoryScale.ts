import { range } from "d3-array";
import { checkLimit, MAX_CATEGORIES } from "../../../base/errors.js";
import { clamp } from "../../../base/numbers.js";
import { recordBuiltTicks, Scale, type ScaleDefaults } from "../base/Scale.js";
import type { ScaleTick, TickLabel } from "../chart/chart.js";
import { rawValues } from "../chart/datasets.js";

function labelAt(this: Scale, index: number): TickLabel {
  const labels = this.getLabels();
  return index in labels ? (labels[index] ?? "") : index;
}

/** Labels, evenly spaced. A category's value is its index. Its key is "category". */
export class CategoryScale<Options extends object = object> extends Scale<Options> {
  static override id = "category";
  static override defaults: ScaleDefaults = { ticks: { callback: labelAt } };

  /** The index at the start of the scale, and the span to its end, with any `offset`. */
  _startValue = 0;
  _valueRange = 1;
  #labels: string[] | undefined;
  #indices = new Map<unknown, number>();

  /** The given labels, followed by any further names that the data's points use. */
  override getLabels(): string[] {
    if (this.#labels) return this.#labels;
    const labels = (this.#labels = [...super.getLabels()]);
    checkLimit("data.labels", labels.length, labels.length, MAX_CATEGORIES, "categories");
    labels.forEach((label, i) => this.#indices.has(label) || this.#indices.set(label, i));
    for (const value of rawValues(this, [...labels])) {
      if (typeof value === "string" && !this.#indices.has(value))
        this.#indices.set(value, labels.push(value) - 1);
    }
    return labels;
  }

  override parse(raw: unknown, index?: number): number | null {
    const labels = this.getLabels();
    if (raw == null || !labels.length) return null;
    if (index !== undefined && labels[index] === raw) return index;
    // A subclass may have labels of its own.
    const found =
      labels === this.#labels ? (this.#indices.get(raw) ?? -1) : labels.indexOf(raw as string);
    if (found >= 0) return found;
    return Number.isFinite(raw) ? clamp(Math.round(raw as number), 0, labels.length - 1) : null;
  }

  override determineDataLimits(): void {
    const { min, max, minDefined, maxDefined } = this.getUserBounds();
    const ends = [minDefined ? min : 0, maxDefined ? max : this.getLabels().length - 1];
    [this.min, this.max] = minDefined && maxDefined ? ends.sort((a, b) => a - b) : ends;
  }

  override buildTicks(forOverrides: never): ScaleTick[] | number[] | void;
  override buildTicks<Built extends ScaleTick[] = ScaleTick[]>(): NoInfer<Built>;
  override buildTicks(): ScaleTick[] {
    const ticks = range(this.min, this.max + 1).map((value) => ({ value }));
    return recordBuiltTicks(this, ticks);
  }

  override configure(): void {
    super.configure();
    const room = this.options.offset ? 1 : 0;
    this._startValue = this.min - room / 2;
    this._valueRange = Math.max(1, this.max - this.min + room);
    // Unlike numbers, categories are read from the top down.
    this._reversePixels = !!this.options.reverse;
  }

  override getLabelForValue(value: number, forOverrides: never): TickLabel;
  override getLabelForValue<Label extends string = string>(value: number): NoInfer<Label>;
  override getLabelForValue(value: number): TickLabel {
    return labelAt.call(this, value);
  }

  override getPixelForValue(value: unknown, index?: number): number {
    const at = typeof value === "number" ? value : this.parse(value, index);
    return at === null ? NaN : this.getPixelForDecimal((at - this._startValue) / this._valueRange);
  }

  override getValueForPixel(pixel: number): number {
    return Math.round(this._startValue + this._valueRange * this.getDecimalForPixel(pixel)) + 0;
  }
}
