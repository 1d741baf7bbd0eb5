import { navigation } from "../../app";
import { lazy } from "../lazy";
import { DropZone } from "./DropZone";

const ImportDialog = lazy(async () => (await import("./ImportDialog")).ImportDialog);
const ExportDialog = lazy(async () => (await import("../export/ExportDialog")).ExportDialog);

export function TransferDialogs() {
  return (
    <>
      <DropZone />
      {navigation.dialog.value === "import" && <ImportDialog />}
      {(navigation.dialog.value === "export" || navigation.dialog.value === "export-list") && <ExportDialog />}
    </>
  );
}
