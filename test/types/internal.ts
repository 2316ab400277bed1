// Compiled, never run. The checks lie below layout, so they cannot name its types themselves.
import { expectTypeOf } from "vitest";
import type { AxisLayoutProps } from "axiskit";
import type { INTERNAL_PROPS } from "../../src/checks/knownNames.js";
import type { InternalProps } from "../../src/layout/props.js";

expectTypeOf<Exclude<keyof InternalProps, keyof AxisLayoutProps>>().toEqualTypeOf<
  (typeof INTERNAL_PROPS)[number]
>();
