export type HookName =
  | `${"before" | "after"}${"Update" | "SetDimensions" | "DataLimits" | "BuildTicks" | "Fit"}`
  | `${"before" | "after"}${"TickToLabelConversion" | "CalculateLabelRotation"}`;

function notify(scale: Hooks, name: HookName): void {
  const hooks = scale.options as Partial<Record<HookName, (scale: Hooks) => void>>;
  // An older hook with a second parameter has been wrapped by now.
  hooks[name]?.(scale);
}

/** The moments before and after each step of an update. Each calls the option of the same name. */
export class Hooks {
  declare options: object;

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
