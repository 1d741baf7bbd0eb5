import { shortcuts } from "messages:shortcuts";
import { Dialog } from "./Dialog";

export function ShortcutsDialog() {
  const { title, note, groups } = shortcuts;
  return (
    <Dialog title={title}>
      <small>{note}</small>
      <div class="halves">
        {Object.values(groups).map(({ title: heading, rows }) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <dl class="keys">
              {Object.values(rows).map(({ keys, effect }) => (
                <div key={keys}>
                  <dt>
                    <kbd>{keys}</kbd>
                  </dt>
                  <dd>{effect}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
