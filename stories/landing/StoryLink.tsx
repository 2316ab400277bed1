import type { ComponentProps } from "react";

/** A link that leaves the story's iframe, for another page of the Storybook. */
export const StoryLink = ({ to, ...props }: { to: string } & ComponentProps<"a">) => (
  <a href={`./?path=/${to}`} target="_top" {...props} />
);
