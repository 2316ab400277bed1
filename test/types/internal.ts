// Compiled, never run. The checks lie below layout, so they cannot name its types themselves.
import { expectTypeOf } from "vitest";
import type { AxisLayoutProps } from "axiskit";
import type { INTERNAL_PROPS } from "../../src/axis/checks/knownNames.js";
import type { ViewProps } from "../../src/react/props.js";
import type { MarkupProps } from "../../src/axis/steps/title.js";

expectTypeOf<Exclude<keyof ViewProps | keyof MarkupProps, keyof AxisLayoutProps>>().toEqualTypeOf<
  (typeof INTERNAL_PROPS)[number]
>();
