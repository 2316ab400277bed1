import { scaleLinear, scalePoint, scaleUtc } from "d3-scale";
import type { AxisExtension } from "../../layout/axisExtension.js";
import type { Styling } from "../../marks/styling.js";
import { createTypesetter } from "../../marks/typesetter.js";
import type { AnyScale } from "../../scales/shape.js";
import { isHorizontal } from "../../shared/sides.js";
import type { MeasureText } from "../../text/measure.js";
import type { ScaleClass } from "../base/mergeOptions.js";
import type { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { TimeScale } from "../builtins/TimeScale.js";
import type { Site } from "../chart/host.js";
import type { Lettering } from "../chart/textContext.js";

/** A scale of the class's kind, so that props such as a date format mean what they will on the real one. */
function standIn({ prototype }: ScaleClass): { range(pixels: number[]): object } {
  const isA = (base: typeof Scale): boolean =>
    prototype === base.prototype || prototype instanceof base;
  if (isA(CategoryScale)) return scalePoint();
  return isA(TimeScale) ? scaleUtc() : scaleLinear();
}

/** Lays out an axis with no ticks, since only a layout reveals what the props, the theme and the page say of fonts. */
export function findLettering(type: ScaleClass, site: Site): Lettering {
  let styling!: Styling;
  const axiskit: AxisExtension = {
    options: { values: [] },
    finish: (_, placement) => (styling = placement.styling),
  };
  const length = isHorizontal(site.orient) ? site.width : site.height;
  site.layout(Object.assign(standIn(type).range([0, length]), { axiskit }) as unknown as AnyScale);

  // A typeface tells its font only to the function that measures in it.
  let font = "";
  const noteFont: MeasureText = (_, given) => {
    font = given;
    return 0;
  };
  const { face } = createTypesetter({ ...styling, measure: noteFont }, "labels");
  face.width(" ");
  return { font, size: face.size, measure: styling.measure };
}
