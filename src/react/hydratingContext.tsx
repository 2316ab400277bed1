"use client";
import {
  createContext,
  useContext,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from "react";

// React hydrates the content of a <Suspense> boundary after the page around it. By then a frame may
// have measured its container: the server drew a dot at x = 320, and the frame says 500. Hydration
// keeps the server's attribute while React believes that it is 500, so the dot would never move.
// A component that hydrates is therefore given the server's value first, and then the current one.

interface ProviderProps<Value> {
  value: Value;
  children?: ReactNode;
}

/** A context that is safe to read in a `<Suspense>` boundary that hydrates late. */
export interface HydratingContext<Value> {
  Provider: (props: ProviderProps<Value>) => ReactElement;
  /** The value of the nearest provider, if there is one. */
  useValue: () => Value | undefined;
}

/** React's context brings the changes. The store only tells hydration from other renders. */
const subscribeToNothing = () => (): void => {};
/** A getter that is new in each render would have React schedule an effect for each. */
const always = (): boolean => true;

export function createHydratingContext<Value>(): HydratingContext<Value> {
  const Current = createContext<Value | undefined>(undefined);
  // A provider's first render is the one that matches the server's.
  const First = createContext<Value | undefined>(undefined);
  return {
    Provider({ value, children }) {
      const [first] = useState(value);
      return (
        <First.Provider value={first}>
          <Current.Provider value={value}>{children}</Current.Provider>
        </First.Provider>
      );
    },
    useValue() {
      const current = useContext(Current);
      const first = useContext(First);
      const isCurrent = useSyncExternalStore(subscribeToNothing, always, () => first === current);
      return isCurrent ? current : first;
    },
  };
}
