import type { ComponentProps, MouseEvent } from "react";
import { SELECT_STORY } from "storybook/internal/core-events";
import { addons } from "storybook/preview-api";

/** A link to another page of the Storybook, by its path: "story/…" or "docs/…". */
export function StoryLink({ to, ...props }: { to: string } & ComponentProps<"a">) {
  /** Following the address would load the whole Storybook again, on a light page. */
  function select(event: MouseEvent) {
    if (window === parent || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const [viewMode, storyId] = to.split("/");
    addons.getChannel().emit(SELECT_STORY, { storyId, viewMode });
  }
  return <a href={`./?path=/${to}`} onClick={select} {...props} />;
}
