import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { navigation, notices } from "../app";
import { labDoor } from "../messages/lab-door";
import { messages } from "../messages/page";
import { LAB_ADDRESS } from "../stores/navigation";

const loaded = signal<FunctionComponent | undefined>(undefined);

/** The lab, whose code is fetched when it is first opened. */
export function LazyLab() {
  useEffect(() => {
    import("../lab/lab-screen").then(({ LabScreen }) => (loaded.value = LabScreen), reportFailure);
  }, []);
  const Loaded = loaded.value;
  if (Loaded) return <Loaded />;
  return (
    <p class="placeholder" role="status" style={{ position: "fixed" }}>
      {labDoor.loading}
    </p>
  );
}

function reportFailure(): void {
  navigation.leaveLab();
  notices.show({ text: labDoor.failed, offer: { label: messages.buttons.retry, run: reloadIntoLab } });
}

/** A browser remembers a module that failed until the page is loaded again. */
function reloadIntoLab(): void {
  history.pushState(null, "", LAB_ADDRESS);
  location.reload();
}
