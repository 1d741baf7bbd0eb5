import { common } from "messages:common";
import { lazy } from "./lazy";

function Waiting() {
  return (
    <p class="placeholder" role="status" style={{ position: "fixed" }}>
      {common.loadingLab}
    </p>
  );
}

export const LazyLab = lazy(async () => (await import("../lab/lab-screen")).LabScreen, Waiting);
