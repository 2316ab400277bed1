import type { AxisText } from "./mark.js";
import type { AxisTheme } from "../options/axisProps.js";

/** Half of a stroke shows beyond the glyphs. */
const HALO = { strokeWidth: 3, strokeOpacity: 0.85, strokeLinejoin: "round", paintOrder: "stroke" };
/** The lightness from which text stands on a dark page. A grey that was chosen for labels may be lighter than body text. */
const LIGHT_TEXT = { inherited: 0.6, chosen: 0.78 };

/** What a halo inherits in a renderer that knows no relative colours. */
export const PLAIN_HALO = "#fff";

/** White behind dark text and near black behind light text. The browser works it out, so it follows a change of theme. */
function contrastTo(fill: unknown): string {
  const light = LIGHT_TEXT[fill === "currentColor" ? "inherited" : "chosen"];
  return `oklch(from ${fill} clamp(0.2, (${light} - l) * 1000, 1) 0 0)`;
}

/** A text outlined in the colour behind it, so that lines and marks stop short of its glyphs. */
export function withHalo<Text extends AxisText>(text: Text, theme: AxisTheme | undefined): Text {
  const { background } = (theme ?? {}) as { background?: unknown };
  const isPainted = typeof background === "string" && !/^(transparent|none|)$/.test(background);
  const stroke = isPainted ? background : contrastTo(text.style.fill);
  return {
    ...text,
    style: { stroke, ...HALO, ...text.style },
    hover: text.hover && withHalo(text.hover, theme),
  };
}
