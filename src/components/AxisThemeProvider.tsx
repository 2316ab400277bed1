"use client";
import { useContext, useMemo, type ReactElement, type ReactNode } from "react";
import { ThemeContext } from "../hooks/useTheme.js";
import type { AxisTheme } from "../options/axisProps.js";
import { mergeThemes } from "../options/theme.js";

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
