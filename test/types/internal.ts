// Compiled, never run. The checks lie below layout, so they cannot name its types themselves.
import { expectTypeOf } from "vitest";
import type { AxisLayoutProps } from "axiskit";
import type { INTERNAL_PROPS } from "../../src/axis/checks/knownNames.js";
import type { AxisEntry, DomainWidening } from "../../src/frame/options.js";
import type { ViewProps } from "../../src/react/props.js";
import type { MarkupProps } from "../../src/axis/steps/title.js";

/** A nested part tells its axis of its class by a name that is computed from the part's. */
type PartClass = `${"grid" | "title"}Class`;
type Added = keyof ViewProps | keyof MarkupProps | keyof AxisEntry | PartClass;

expectTypeOf<Exclude<Added, keyof AxisLayoutProps | keyof DomainWidening>>().toEqualTypeOf<
  (typeof INTERNAL_PROPS)[number]
>();
