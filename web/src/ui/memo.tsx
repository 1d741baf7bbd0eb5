import { Component, type ComponentChild, type ComponentClass } from "preact";

/** Renders only when a prop has changed. The one in preact/compat would bring React's event rules with it. */
export function memo<Props extends object>(view: (props: Props) => ComponentChild): ComponentClass<Props> {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      for (const name in next) if (next[name] !== this.props[name]) return true;
      return false;
    }

    render(): ComponentChild {
      return view(this.props);
    }
  };
}
