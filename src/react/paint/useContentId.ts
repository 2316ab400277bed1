"use client";
import { useId } from "react";

function hashOf(text: string): string {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return hash.toString(36);
}

/**
 * An id for a gradient, a clip or a `<use>`. Ids from `useId` repeat between separately rendered documents,
 * which may share a page. With a hash of the content in the id, two that collide look the same.
 */
export const contentId = (prefix: string, reactId: string, content: unknown): string =>
  `${prefix}-${reactId.replace(/\W/g, "")}-${hashOf(JSON.stringify(content))}`;

export const useContentId = (prefix: string, content: unknown): string =>
  contentId(prefix, useId(), content);
