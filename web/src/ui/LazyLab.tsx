import { common } from "messages:common";
import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { navigation, notices } from "../app";
import { Problem } from "../game/problem";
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
      {common.loadingLab}
    </p>
  );
}

function reportFailure(): void {
  navigation.leaveLab();
  notices.show({ cause: new Problem("labFailed"), offer: { label: common.buttons.retry, run: reloadIntoLab } });
}

/** A browser remembers a module that failed until the page is loaded again. */
function reloadIntoLab(): void {
  history.pushState(null, "", LAB_ADDRESS);
  location.reload();
}
