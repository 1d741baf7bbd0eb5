import { playing } from "../../messages/playing";
import { Dialog } from "./Dialog";

export function ShortcutsDialog() {
  const { title, note, groups } = playing.shortcuts;
  return (
    <Dialog title={title}>
      <small>{note}</small>
      <div class="halves">
        {Object.entries(groups).map(([heading, rows]) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <dl class="keys">
              {rows.map(([keys, effect]) => (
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
