import type { Scale } from "./Scale.js";
import type { HookName } from "./types.js";

function notify(hooks: Hooks, name: HookName): void {
  const scale = hooks as Scale;
  // An older hook with a second parameter has been wrapped by now.
  (scale.options[name] as ((scale: Scale) => void) | undefined)?.(scale);
}

/** The moments before and after each step of an update. Each calls the option of the same name. */
export class Hooks {
  beforeLayout(): void {}
  beforeUpdate(): void {
    notify(this, "beforeUpdate");
  }
  beforeSetDimensions(): void {
    notify(this, "beforeSetDimensions");
  }
  afterSetDimensions(): void {
    notify(this, "afterSetDimensions");
  }
  beforeDataLimits(): void {
    notify(this, "beforeDataLimits");
  }
  afterDataLimits(): void {
    notify(this, "afterDataLimits");
  }
  beforeBuildTicks(): void {
    notify(this, "beforeBuildTicks");
  }
  afterBuildTicks(): void {
    notify(this, "afterBuildTicks");
  }
  beforeTickToLabelConversion(): void {
    notify(this, "beforeTickToLabelConversion");
  }
  afterTickToLabelConversion(): void {
    notify(this, "afterTickToLabelConversion");
  }
  beforeCalculateLabelRotation(): void {
    notify(this, "beforeCalculateLabelRotation");
  }
  afterCalculateLabelRotation(): void {
    notify(this, "afterCalculateLabelRotation");
  }
  afterAutoSkip(): void {}
  beforeFit(): void {
    notify(this, "beforeFit");
  }
  afterFit(): void {
    notify(this, "afterFit");
  }
  afterUpdate(): void {
    notify(this, "afterUpdate");
  }
}
