import { createContext, useContext, useEffect } from "react";
import { SNIPPET_RENDERED } from "storybook/internal/docs-tools";
import { addons } from "storybook/preview-api";

export const StoryId = createContext("");

/** The parameters of a story that fills its Code tab itself. */
export const OWN_CODE = { docs: { source: { type: "code", language: "tsx" } } };

/** Shows `source` in the Code tab, which by itself follows only the controls. */
export function useCodeTab(source: string) {
  const id = useContext(StoryId);
  useEffect(() => void addons.getChannel().emit(SNIPPET_RENDERED, { id, source }), [id, source]);
}
