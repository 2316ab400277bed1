import { scaleLinear } from "d3-scale";
import type { AxisExtension } from "../../layout/extension.js";
import type { Styling } from "../../marks/styling.js";
import { createTypesetter } from "../../marks/typesetter.js";
import type { AnyScale } from "../../scales/shape.js";
import type { MeasureText } from "../../text/measure.js";
import type { Site } from "../chart/host.js";
import type { Lettering } from "../chart/textContext.js";

/** Lays out an axis with no ticks, since only a layout reveals what the props, the theme and the page say of fonts. */
export function findLettering(site: Site): Lettering {
  let styling!: Styling;
  const axiskit: AxisExtension = {
    options: { values: [] },
    finish: (_, placement) => (styling = placement.styling),
  };
  // Nothing is drawn, so a range that is not d3's default is all that the scale needs.
  const blank = Object.assign(scaleLinear([site.width, site.height]), { axiskit });
  site.layout(blank as unknown as AnyScale);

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
