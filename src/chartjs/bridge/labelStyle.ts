import { scaleLinear, scalePoint, scaleUtc } from "d3-scale";
import type { AxisExtension } from "../../layout/axisExtension.js";
import type { Styling } from "../../marks/styling.js";
import { createTypesetter } from "../../marks/typesetter.js";
import type { AxisOptions } from "../../options/axisProps.js";
import type { AnyScale } from "../../scales/shape.js";
import { isObject } from "../../shared/objects.js";
import { isHorizontal } from "../../shared/sides.js";
import type { MeasureText } from "../../text/measure.js";
import type { ScaleClass } from "../base/mergeOptions.js";
import type { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { TimeScale } from "../builtins/TimeScale.js";
import { CHART_FONT, parseFont, type FontOptions, type LabelStyle } from "../canvas/font.js";
import type { Site } from "../chart/host.js";

/** A scale of the class's kind, so that props such as a date format mean what they will on the real one. */
function standIn({ prototype }: ScaleClass): { range(pixels: number[]): object } {
  const isA = (base: typeof Scale): boolean =>
    prototype === base.prototype || prototype instanceof base;
  if (isA(CategoryScale)) return scalePoint();
  return isA(TimeScale) ? scaleUtc() : scaleLinear();
}

/** The props that `ticks.font` amounts to, so that a class which draws labels and one which leaves them to the axis agree. */
export function fontProps(font: unknown): AxisOptions {
  const { family, size, style, weight } = (isObject(font) ? font : {}) as Partial<FontOptions>;
  return { labelFont: family, labelFontSize: size, labelFontStyle: style, labelFontWeight: weight };
}

/** Lays out an axis with no ticks, since only a layout reveals what the props, the theme and the page say of fonts. */
export function findLabelStyle(type: ScaleClass, site: Site, props: AxisOptions): LabelStyle {
  let styling!: Styling;
  const axiskit: AxisExtension = {
    options: { ...props, values: [] },
    finish: (_, placement) => (styling = placement.styling),
  };
  const length = isHorizontal(site.orient) ? site.width : site.height;
  site.layout(Object.assign(standIn(type).range([0, length]), { axiskit }) as unknown as AnyScale);

  // A typeface tells its font only to the function that measures in it.
  let shorthand = "";
  const noteFont: MeasureText = (_, given) => {
    shorthand = given;
    return 0;
  };
  const { face } = createTypesetter({ ...styling, measure: noteFont }, "labels");
  face.width(" ");
  const { fill } = styling.props.label;
  return {
    shorthand,
    font: parseFont(shorthand) ?? CHART_FONT,
    color: typeof fill === "string" ? fill : "currentColor",
    measure: styling.measure,
  };
}
