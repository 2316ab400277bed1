"use client";
import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from "react";
import type { AxisTheme } from "../axis/props/axisProps.js";
import { mergeThemes } from "../axis/props/theme.js";

const ThemeContext = /* @__PURE__ */ createContext<AxisTheme | undefined>(undefined);

/** `theme` on top of the provider's. */
export const useTheme = (theme: AxisTheme | undefined): AxisTheme | undefined =>
  mergeThemes(useContext(ThemeContext), theme);

export interface AxisThemeProviderProps {
  /** A Vega config, merged over that of any provider further out. @default none */
  theme?: AxisTheme;
  /** The tree whose axes take the theme. @default none */
  children?: ReactNode;
}

/** Gives a theme to every axis below it. */
export function AxisThemeProvider({ theme, children }: AxisThemeProviderProps): ReactElement {
  const outer = useContext(ThemeContext);
  const merged = useMemo(() => mergeThemes(outer, theme), [outer, theme]);
  return <ThemeContext.Provider value={merged}>{children}</ThemeContext.Provider>;
}
