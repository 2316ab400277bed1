import { Component, type ReactNode } from "react";

interface Props {
  /** A new value is a new attempt to draw the children. */
  input: unknown;
  children: ReactNode;
}

interface State {
  input?: unknown;
  error?: Error;
}

/** Shows what its children throw in their place. */
export class ShowErrors extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError = (error: Error): State => ({ error });
  static getDerivedStateFromProps = ({ input }: Props, state: State): State =>
    input === state.input ? state : { input, error: undefined };

  override render() {
    const { error } = this.state;
    return error ? <p role="alert">{error.message}</p> : this.props.children;
  }
}
